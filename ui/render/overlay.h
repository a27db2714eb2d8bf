#pragma once

// The flat part of the viewport, painted by Qt for sharp text.

#include "ui/render/picking.h"

class QPainter;

namespace diapason {

/// The title, the labels, the colour legend and the axis triad. `scale` is the factor on motions.
void paintOverlay(QPainter& painter, QSize size, const Drawing& drawing, const Camera& camera,
                  double scale);

/// What follows the mouse, over a drawing that stays as it is.
struct Marks {
    std::vector<Grip> selected;
    std::vector<Grip> hovered;
    std::optional<Label> note;
    std::vector<Facet> faces; ///< Of a solid at rest, that a click would pick.
};

void paintMarks(QPainter& painter, const Sight& sight, const Marks& marks);

/// Along the right edge.
void paintLegend(QPainter& painter, QSize size, const Legend& legend);
inline constexpr int legendWidth = 110;

/// The part of the screen that the title and the legend leave for the model.
QRectF freeArea(QSize size, const Drawing& drawing);

/// Where a click is on the legend.
QRectF legendArea(QSize size);

} // namespace diapason
