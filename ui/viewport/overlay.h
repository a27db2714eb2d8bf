#pragma once

// The flat part of the viewport, painted by Qt for sharp text.

#include "ui/viewport/camera.h"

class QPainter;

namespace diapason {

/// The title, the labels, the colour legend and the axis triad. `scale` is the factor on motions.
void paintOverlay(QPainter& painter, QSize size, const Drawing& drawing, const Camera& camera,
                  double scale);

/// Along the right edge.
void paintLegend(QPainter& painter, QSize size, const Legend& legend);
inline constexpr int legendWidth = 110;

/// The part of the screen that the title and the legend leave for the model.
QRectF freeArea(QSize size, const Drawing& drawing);

} // namespace diapason
