#include "ui/section_editor/plane_view.h"

#include <QMouseEvent>

namespace diapason {

Eigen::AlignedBox2d extentOf(const Shape& shape) {
    Eigen::AlignedBox2d box = boundsOf(regionsOf(shape));
    if (const auto* fibres = std::get_if<FibreShape>(&shape)) {
        for (const Bar& bar : fibres->bars) {
            box.extend(toVector(bar.at));
        }
    }
    return box;
}

QPointF PlaneView::toScreen(const Vector2& point) const {
    // Clamped, since a painter labours over coordinates far off the screen.
    const Vector2 pixels = ((point - m_origin) / m_pixelSize).cwiseMax(-1e7).cwiseMin(1e7);
    return {pixels.x(), -pixels.y()};
}

Vector2 PlaneView::toPlane(QPointF pixel) const {
    return m_origin + m_pixelSize * Vector2(pixel.x(), -pixel.y());
}

QRectF PlaneView::toScreen(const Eigen::AlignedBox2d& box) const {
    return QRectF(toScreen(box.min()), toScreen(box.max())).normalized();
}

QPainterPath PlaneView::toScreen(const Region& region) const {
    QPainterPath path;
    for (const Points& ring : region.rings) {
        QPolygonF polygon;
        for (const Point2& point : ring) {
            polygon.append(toScreen(toVector(point)));
        }
        path.addPolygon(polygon);
        path.closeSubpath();
    }
    return path;
}

void PlaneView::fit(const Eigen::AlignedBox2d& box, QMargins margins) {
    m_fitted = box;
    m_margins = margins;
    const QRectF area = rect().marginsRemoved(margins);
    if (!box.isEmpty() && area.isValid()) {
        const double needed =
            std::max(box.sizes().x() / area.width(), box.sizes().y() / area.height());
        m_pixelSize = needed > 1e-40 && needed < 1e40 ? needed : m_pixelSize;
        m_origin += box.center() - toPlane(area.center());
    }
    update();
}

void PlaneView::mousePressEvent(QMouseEvent* event) {
    m_grabbed = toPlane(event->position());
}

void PlaneView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testAnyFlags(Qt::RightButton | Qt::MiddleButton)) {
        m_origin += m_grabbed - toPlane(event->position());
        m_fitted.setEmpty();
        update();
    }
}

void PlaneView::wheelEvent(QWheelEvent* event) {
    const Vector2 pivot = toPlane(event->position());
    m_pixelSize *= std::pow(0.8, event->angleDelta().y() / 120.0);
    m_origin += pivot - toPlane(event->position());
    m_fitted.setEmpty();
    update();
}

void PlaneView::resizeEvent(QResizeEvent* /*event*/) {
    fit(m_fitted, m_margins);
}

} // namespace diapason
