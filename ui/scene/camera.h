#pragma once

#include "ui/scene/drawing.h"

#include <QRectF>

namespace diapason {

/// A parallel view that orbits with Z up. Screen positions are in device-independent pixels.
class Camera {
public:
    /// The eye's direction from the model, in degrees: about Z from X, and above the horizon.
    struct Direction {
        double azimuth;
        double elevation;
    };
    static constexpr Direction oblique{-58, 22};
    static constexpr Direction front{-90, 0};
    static constexpr Direction side{0, 0};
    static constexpr Direction top{-90, 90};

    [[nodiscard]] const Vector3& focus() const { return m_focus; }
    [[nodiscard]] Direction direction() const { return m_direction; }
    [[nodiscard]] double pixelSize() const { return m_pixelSize; }
    /// Rows: to the right, up, and towards the eye.
    [[nodiscard]] Matrix3 axes() const;
    [[nodiscard]] QPointF project(const Vector3& point, QSizeF screen) const;

    void lookFrom(Direction direction) { m_direction = direction; }
    /// Takes the direction of a view; and if that has a height, its centre and that over `pixels`.
    void restore(const SavedView& view, double pixels);
    void orbit(QPointF drag);
    void pan(QPointF drag);
    /// Keeps what is at `fromCentre` on the screen in place.
    void zoom(double factor, QPointF fromCentre);
    /// Brings the drawing into `area` of the screen, with its motions at `scale`, both ways if it
    /// oscillates.
    void fit(const Drawing& drawing, double scale, const QRectF& area, QSizeF screen);

private:
    Direction m_direction = oblique;
    Vector3 m_focus = Vector3::Zero();
    double m_pixelSize = 0.01;
};

} // namespace diapason
