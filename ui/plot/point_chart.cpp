#include "ui/plot/point_chart.h"

#include "solver/results/solution.h"
#include "ui/common/theme.h"
#include "ui/plot/chart.h"
#include "ui/plot/plot_style.h"

#include <qcustomplot.h>

namespace diapason {

PointChart::PointChart() : m_plot(new QCustomPlot) {
    setToolTip(tr("Click a point to see its shape"));
    setCursor(Qt::PointingHandCursor);
    setMinimumWidth(220);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_plot);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setLocale(QLocale::c());
    m_plot->axisRect()->setMinimumMargins({4, 7, 12, 3});
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setSubTicks(false);
        axis->setNumberFormat("g");
        axis->setNumberPrecision(7);
        axis->setLabelPadding(1);
        axis->setPadding(1);
    }
    applyColours(*m_plot);
    connect(m_plot, &QCustomPlot::afterLayout, this, &PointChart::fitLocus);
}

void PointChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyColours(*m_plot);
    }
}

QImage PointChart::picture(QSize size) {
    return pictureOf(*m_plot, size);
}

void PointChart::setModes(const std::vector<StateLabel>& modes) {
    const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
    whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    whole->setTickCount(12);
    m_plot->xAxis->setTicker(whole);
    m_plot->xAxis->setLabel(tr("Nodal diameter"));
    m_plot->yAxis->setLabel(tr("Frequency [Hz]"));
    m_plot->clearPlottables();
    m_points.clear();
    double highest = 0;
    for (const StateLabel& mode : modes) {
        if (mode.number > m_plot->graphCount()) {
            const QColor colour = Chart::colourOf(static_cast<std::size_t>(mode.number - 1));
            QCPGraph* family = m_plot->addGraph();
            family->setPen(QPen(colour, 1.4));
            family->setScatterStyle({QCPScatterStyle::ssDisc, colour, 6});
        }
        m_plot->graph(mode.number - 1)->addData(mode.diameter, mode.value);
        m_points.append(QPointF(mode.diameter, mode.value));
        highest = std::max(highest, mode.value);
    }
    addMark();
    if (!modes.empty()) {
        m_plot->xAxis->setRange(modes.front().diameter - 0.4, modes.back().diameter + 0.4);
        m_plot->yAxis->setRange(-0.06 * highest, highest > 0 ? 1.06 * highest : 1);
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void PointChart::setLocus(const QList<QPointF>& points, const QString& unit) {
    m_plot->clearPlottables();
    m_points = points;
    m_isLocus = true;
    // The margins are set before the ranges, and so before the labels are known.
    m_plot->axisRect()->setMinimumMargins(
        {fontMetrics().horizontalAdvance("-8.88e-08") + 2 * fontMetrics().height(), 7, 24, 3});
    m_plot->xAxis->setLabel(tr("Real [%1]").arg(unit));
    m_plot->yAxis->setLabel(tr("Imaginary [%1]").arg(unit));
    auto* path = new QCPCurve(m_plot->xAxis, m_plot->yAxis);
    path->setPen(QPen(Chart::colourOf(0), 1.4));
    for (const QPointF& point : points) {
        path->addData(point.x(), point.y());
    }
    addMark();
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void PointChart::fitLocus() {
    if (const QRectF area = m_plot->axisRect()->rect(); m_isLocus && !area.isEmpty()) {
        const QRectF box = QPolygonF(m_points + QList{QPointF()}).boundingRect();
        const double needed =
            1.15 * std::max(box.width() / area.width(), box.height() / area.height());
        const double perPixel = needed > 0 ? needed : 1;
        m_plot->xAxis->setRange(box.center().x(), perPixel * area.width(), Qt::AlignCenter);
        m_plot->yAxis->setRange(box.center().y(), perPixel * area.height(), Qt::AlignCenter);
        // The ticks were made for the ranges before.
        m_plot->axisRect()->update(QCPLayoutElement::upPreparation);
    }
}

void PointChart::addMark() {
    m_mark = m_plot->addGraph();
    m_mark->setScatterStyle(
        {QCPScatterStyle::ssCircle, QPen(colours::selection, 2.5), Qt::NoBrush, 14});
}

void PointChart::mark(int point) {
    if (point < m_points.size()) {
        m_mark->setData({m_points[point].x()}, {m_points[point].y()});
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    }
}

QPoint PointChart::pixelOf(int point) const {
    return m_mark->coordsToPixels(m_points[point].x(), m_points[point].y()).toPoint();
}

void PointChart::mousePressEvent(QMouseEvent* event) {
    const auto distance = [&](int point) {
        return QLineF(m_mark->coordsToPixels(m_points[point].x(), m_points[point].y()),
                      event->position())
            .length();
    };
    int nearest = 0;
    for (int point = 1; point < m_points.size(); ++point) {
        nearest = distance(point) < distance(nearest) ? point : nearest;
    }
    if (!m_points.isEmpty()) {
        Q_EMIT picked(nearest);
    }
}

} // namespace diapason
