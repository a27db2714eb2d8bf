#include "ui/results/stress_map.h"

#include "ui/common/text.h"
#include "ui/render/overlay.h"

#include <QMouseEvent>
#include <QPainter>

#include <numbers>

namespace diapason {

StressMap::StressMap() {
    setMouseTracking(true);
    setMinimumHeight(150);
}

void StressMap::setShape(const Shape& shape) {
    if (std::exchange(m_shape, shape) != shape) {
        fit(extentOf(shape), {12, 44, legendWidth, 26});
    }
}

void StressMap::setValues(std::vector<Fibre> fibres, std::vector<double> values, UnitSystem units) {
    m_fibres = std::move(fibres);
    m_values = std::move(values);
    m_size = shownUnit(Quantity::Length, units);
    const ShownUnit unit = shownUnit(Quantity::Stress, units);
    m_legend = {unit.after(tr("Stress")), m_values.empty() ? 0 : std::ranges::min(m_values),
                m_values.empty() ? 0 : std::ranges::max(m_values), unit};
    update();
}

void StressMap::mouseMoveEvent(QMouseEvent* event) {
    PlaneView::mouseMoveEvent(event);
    m_pointer = event->position();
    update();
}

void StressMap::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), colours::background);
    if (m_values.empty()) {
        return;
    }
    QPainterPath outline;
    for (const Region& region : regionsOf(m_shape)) {
        outline.addPath(toScreen(region));
    }
    // A uniform stress must not have its round-off spread over the colours.
    const double range = m_legend.high - m_legend.low;
    const bool uniform = range <= 1e-9 * std::abs(m_legend.high);
    std::optional<std::size_t> pointed;
    painter.setClipPath(outline);
    for (std::size_t index = 0; index < m_fibres.size(); ++index) {
        const Fibre& fibre = m_fibres[index];
        const QColor colour =
            m_legend.colourAt(uniform ? 0.5 : (m_values[index] - m_legend.low) / range);
        const double radius = std::max(4.0, std::sqrt(fibre.area / std::numbers::pi) / pixelSize());
        const QRectF box = fibre.cell.isEmpty()
                               ? QRectF(toScreen(fibre.at) - QPointF(radius, radius),
                                        QSizeF(2 * radius, 2 * radius))
                               : toScreen(fibre.cell);
        pointed = box.contains(m_pointer) ? index : pointed;
        if (fibre.cell.isEmpty()) {
            // The bars come last, and may lie outside the patches.
            painter.setClipping(false);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(Qt::white);
            painter.setBrush(colour);
            painter.drawEllipse(box);
        } else {
            painter.fillRect(box.toAlignedRect(), colour);
        }
    }
    painter.setClipping(false);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.strokePath(outline, QPen(colours::ink, 1));
    paintLegend(painter, size(), m_legend);
    painter.drawText(rect().adjusted(6, 4, -6, -4), Qt::AlignBottom,
                     !pointed ? tr("y to the right, z up")
                              : tr("%1 at y %2, z %3")
                                    .arg(withUnit(m_values[*pointed], m_legend.unit),
                                         withUnit(m_fibres[*pointed].at.x(), m_size),
                                         withUnit(m_fibres[*pointed].at.y(), m_size)));
}

} // namespace diapason
