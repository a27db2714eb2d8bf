#include "ui/scene/camera.h"
#include "solver/model/geometry/local_axes.h"

#include <QtMath>

namespace diapason {

Matrix3 Camera::axes() const {
    const double azimuth = qDegreesToRadians(m_direction.azimuth);
    const double elevation = qDegreesToRadians(m_direction.elevation);
    const Vector3 right(-std::sin(azimuth), std::cos(azimuth), 0);
    const Vector3 toEye(std::cos(azimuth) * std::cos(elevation),
                        std::sin(azimuth) * std::cos(elevation), std::sin(elevation));
    return toMatrix({toPoint(right), toPoint(toEye.cross(right)), toPoint(toEye)});
}

QPointF Camera::project(const Vector3& point, QSizeF screen) const {
    const Vector3 seen = axes() * (point - m_focus) / m_pixelSize;
    return {screen.width() / 2 + seen.x(), screen.height() / 2 - seen.y()};
}

void Camera::restore(const SavedView& view, double pixels) {
    m_direction = {view.azimuth, view.elevation};
    if (view.height) {
        m_focus = toVector(view.centre);
        m_pixelSize = *view.height / pixels;
    }
}

void Camera::orbit(QPointF drag) {
    constexpr double degreesPerPixel = 0.4;
    m_direction.azimuth -= degreesPerPixel * drag.x();
    m_direction.elevation =
        std::clamp(m_direction.elevation + degreesPerPixel * drag.y(), -90.0, 90.0);
}

void Camera::pan(QPointF drag) {
    m_focus -= m_pixelSize * axes().transpose() * Vector3(drag.x(), -drag.y(), 0);
}

void Camera::zoom(double factor, QPointF fromCentre) {
    pan(-fromCentre);
    m_pixelSize /= factor;
    pan(fromCentre);
}

void Camera::fit(const Drawing& drawing, double scale, const QRectF& area, QSizeF screen) {
    const Matrix3 toScreen = axes();
    Eigen::AlignedBox3d seen;
    const auto take = [&](const Mesh& mesh) {
        for (std::size_t point = 0; point < mesh.points.size(); ++point) {
            for (const double factor : {drawing.oscillates ? -scale : 0, scale}) {
                seen.extend(toScreen * (mesh.points[point] + factor * mesh.motions[point]));
            }
        }
    };
    take(drawing.envelope);
    for (const Layer& layer : drawing.layers) {
        take(layer.mesh);
    }
    if (seen.isEmpty() || area.isEmpty() || !std::isfinite(seen.diagonal().norm())) {
        return;
    }
    m_focus = toScreen.transpose() * seen.center();
    // A beam seen end on, or a lone node, has no extent of its own to fill the screen with.
    const double needed =
        std::max({seen.sizes().x() / area.width(), seen.sizes().y() / area.height(),
                  0.05 * seen.sizes().z() / area.height()});
    m_pixelSize = needed > 0 ? needed : m_pixelSize;
    pan(area.center() - QPointF(screen.width(), screen.height()) / 2);
}

} // namespace diapason
