#pragma once

#include "solver/sections/polygons.h"

#include <QPainterPath>
#include <QWidget>

namespace diapason {

/// A view of a section's plane, with y to the right and z up. The wheel zooms, and the right or
/// middle button pans.
class PlaneView : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] QPointF toScreen(const Vector2& point) const;
    [[nodiscard]] Vector2 toPlane(QPointF pixel) const;
    [[nodiscard]] QRectF toScreen(const Eigen::AlignedBox2d& box) const;
    [[nodiscard]] QPainterPath toScreen(const Region& region) const;
    [[nodiscard]] double pixelSize() const { return m_pixelSize; }

    /// Shows all of `box`, and goes on doing so as the widget is resized, until the user moves the
    /// view.
    void fit(const Eigen::AlignedBox2d& box, QMargins margins);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Vector2 m_origin = Vector2::Zero(); ///< The point at the top left.
    double m_pixelSize = 1e-3;
    Eigen::AlignedBox2d m_fitted;
    QMargins m_margins;
    Vector2 m_grabbed = Vector2::Zero();
};

/// The box around a shape's regions and bars.
Eigen::AlignedBox2d extentOf(const Shape& shape);

} // namespace diapason
