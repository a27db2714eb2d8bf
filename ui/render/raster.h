#pragma once

// Pictures of a drawing without OpenGL, for thumbnails, reports and displays that have none.

#include "ui/render/sight.h"

#include <QImage>

namespace diapason {

struct PictureStyle {
    QSize size; ///< In points; the image has `sharpness` pixels to each.
    Camera::Direction from = Camera::oblique;
    bool annotated = true; ///< With its title, labels, legend and axes.
    double sharpness = 2;
    const SavedView* view = nullptr; ///< Sets the camera, if there is one.
};

/// With `pixels` to each point, and `lineScale` of them to a thin line.
QImage rasterOf(const Sight& sight, double pixels, double lineScale);

/// Fitted, with its motions at their natural scale.
QImage pictureOf(const Drawing& drawing, const PictureStyle& style);

} // namespace diapason
