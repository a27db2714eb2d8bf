#pragma once

#include "ui/scene/camera.h"

#include <QLineF>

namespace diapason {

/// A drawing through a camera, with its motions at some scale. It refers to the drawing.
class Sight {
public:
    Sight(const Drawing& drawing, const Camera& camera, double scale, QSizeF screen)
        : m_drawing(drawing), m_axes(camera.axes()), m_focus(camera.focus()),
          m_pixelSize(camera.pixelSize()), m_scale(scale), m_screen(screen) {}

    [[nodiscard]] const Drawing& drawing() const { return m_drawing; }
    [[nodiscard]] const Matrix3& axes() const { return m_axes; }
    [[nodiscard]] QSizeF screen() const { return m_screen; }

    /// Pixels to the right and down, and the height towards the eye in pixels.
    [[nodiscard]] Vector3 seen(const Vector3& at, const Vector3& motion = Vector3::Zero()) const {
        const Vector3 own = m_axes * (at + m_scale * motion - m_focus) / m_pixelSize;
        return {m_screen.width() / 2 + own.x(), m_screen.height() / 2 - own.y(), own.z()};
    }

    [[nodiscard]] QPointF pixelOf(const Vector3& at,
                                  const Vector3& motion = Vector3::Zero()) const {
        const Vector3 own = seen(at, motion);
        return {own.x(), own.y()};
    }

    [[nodiscard]] QLineF lineOf(const Grip& grip) const {
        return {pixelOf(grip.ends[0], grip.motions[0]), pixelOf(grip.ends[1], grip.motions[1])};
    }

    /// The line of sight through a pixel.
    [[nodiscard]] Eigen::ParametrizedLine<double, 3> lineThrough(QPointF pixel) const {
        return {m_focus + m_pixelSize * m_axes.transpose() *
                              Vector3(pixel.x() - m_screen.width() / 2,
                                      m_screen.height() / 2 - pixel.y(), 0),
                m_axes.row(2)};
    }

private:
    const Drawing& m_drawing;
    Matrix3 m_axes;
    Vector3 m_focus;
    double m_pixelSize;
    double m_scale;
    QSizeF m_screen;
};

} // namespace diapason
