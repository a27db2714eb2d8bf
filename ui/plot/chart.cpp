#include "ui/plot/chart.h"

#include "ui/common/text.h"
#include "ui/plot/plot_style.h"

#include <QBuffer>
#include <QSvgGenerator>
#include <qcustomplot.h>

namespace diapason {
namespace {

/// A longer legend would hide the curves.
constexpr int mostEntries = 8;

/// Rewrites `Time [s]`, or a bare unit, and returns the factor on its values.
double convertTitle(QString& title) {
    const QString symbol = title.section('[', -1).remove(']');
    const ShownUnit unit = shownUnit(symbol.toStdString());
    title.replace(title.lastIndexOf(symbol), symbol.size(), unit.symbol);
    return unit.factor;
}

/// In the display units, with the title of its pane as its unit.
Curve shownCurve(Curve curve, double alongFactor, UnitSystem units) {
    double factor = 1;
    if (!curve.unit.isEmpty()) {
        factor = convertTitle(curve.unit);
    } else if (curve.quantity == Quantity::Strain) {
        curve.unit = QObject::tr("strain");
    } else {
        const ShownUnit unit = shownUnit(curve.quantity, units);
        curve.unit = unit.symbol;
        factor = unit.factor;
    }
    for (auto& [along, value] : curve.points) {
        along *= alongFactor;
        value *= factor;
    }
    return curve;
}

QCPLegend* legendOf(QCPAxisRect& pane) {
    return qobject_cast<QCPLegend*>(pane.insetLayout()->elementAt(0));
}

QCPAxisRect* addPane(QCustomPlot& plot, QCPMarginGroup* margins, const QString& title) {
    auto* pane = new QCPAxisRect(&plot);
    plot.plotLayout()->addElement(plot.plotLayout()->elementCount(), 0, pane);
    pane->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
    pane->setMinimumMargins({4, 7, 16, 3});
    pane->setMinimumSize(50, 20);
    QFont font = plot.font();
    font.setPointSizeF(0.9 * font.pointSizeF());
    for (QCPAxis* axis : pane->axes()) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
        axis->setSubTicks(false);
        axis->setNumberFormat("g");
        axis->setTickLabelFont(font);
        axis->setLabelFont(font);
        axis->setLabelPadding(1);
        axis->setPadding(1);
    }
    pane->axis(QCPAxis::atLeft)->setLabel(title);

    pane->axis(QCPAxis::atBottom)->setTickLabels(false);

    auto* legend = new QCPLegend;
    pane->insetLayout()->addElement(legend, Qt::AlignTop | Qt::AlignRight);
    legend->setLayer("legend");
    legend->setFont(font);

    legend->setVisible(false);
    return pane;
}

void makeLogarithmic(QCPAxis& axis) {
    axis.setScaleType(QCPAxis::stLogarithmic);
    axis.setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    axis.setNumberPrecision(4);
}

QCPItemText* addText(QCPGraph& graph, const Point2& at, const QString& text, const QColor& colour,
                     Qt::Alignment alignment) {
    auto* item = new QCPItemText(graph.parentPlot());
    item->setClipAxisRect(graph.keyAxis()->axisRect());
    item->position->setType(QCPItemPosition::ptPlotCoords);
    item->position->setAxes(graph.keyAxis(), graph.valueAxis());
    item->position->setCoords(at[0], at[1]);
    item->setPositionAlignment(alignment);
    item->setFont(graph.keyAxis()->tickLabelFont());
    item->setColor(colour);
    item->setText(text);
    return item;
}

void makeGuide(QCPGraph& graph, const Curve& curve) {
    const QColor grey(0x85, 0x85, 0x85);
    graph.setPen(QPen(grey, 1, Qt::DashLine));
    if (!curve.points.empty()) {
        addText(graph, curve.points.back(), curve.name, grey, Qt::AlignRight | Qt::AlignVCenter)
            ->setPadding({0, 0, 12, 0});
    }
}

/// QCustomPlot draws at most a few points for each column of pixels, the highest and lowest among
/// them.
void addGraph(QCustomPlot& plot, QCPAxisRect& pane, const Curve& curve, const QColor& colour) {
    QCPGraph* graph = plot.addGraph(pane.axis(QCPAxis::atBottom), pane.axis(QCPAxis::atLeft));
    QVector<QCPGraphData> data(std::ssize(curve.points));
    std::ranges::transform(curve.points, data.begin(),
                           [](const Point2& point) { return QCPGraphData(point[0], point[1]); });
    graph->data()->set(data, true);
    graph->setName(curve.name);
    // A wider pen is many times slower on a dense curve.
    graph->setPen(QPen(colour, curve.points.size() < 2000 ? 1.4 : 1));
    if (curve.markers) {
        graph->setLineStyle(curve.joined ? QCPGraph::lsLine : QCPGraph::lsNone);
        graph->setScatterStyle({QCPScatterStyle::ssCircle, QPen(colour, 1.5), Qt::NoBrush, 6});
    }
    for (qsizetype index = 0; index < curve.labels.size(); ++index) {
        addText(*graph, curve.points[static_cast<std::size_t>(index)], curve.labels[index], colour,
                Qt::AlignLeft | Qt::AlignTop)
            ->setPadding({4, 2, 0, 0});
    }
    if (curve.logarithmic) {
        makeLogarithmic(*graph->valueAxis());
    }
    if (curve.guide) {
        makeGuide(*graph, curve);
    } else {
        graph->addToLegend(legendOf(pane));
    }
}

void fitValues(QCPAxisRect& pane) {
    const bool logarithmic = pane.axis(QCPAxis::atLeft)->scaleType() == QCPAxis::stLogarithmic;
    std::optional<QCPRange> values;
    for (const QCPGraph* graph : pane.graphs()) {
        bool found = false;
        if (const QCPRange own =
                graph->getValueRange(found, logarithmic ? QCP::sdPositive : QCP::sdBoth,
                                     pane.axis(QCPAxis::atBottom)->range());
            found) {
            values = values.value_or(own).expanded(own);
        }
    }
    if (values && logarithmic) {
        pane.axis(QCPAxis::atLeft)
            ->setRange(std::max(values->lower, 1e-8 * values->upper) / 1.5, 1.5 * values->upper);
    } else if (values) {
        const double size = std::max(values->size(), 1e-6 * std::abs(values->center()));
        const double margin = size > 0 ? 0.08 * size : 1;
        pane.axis(QCPAxis::atLeft)->setRange(values->lower - margin, values->upper + margin);
    }
}

} // namespace

Chart::Chart() : m_plot(new QCustomPlot) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_plot);
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    setFocusPolicy(Qt::ClickFocus);
    m_plot->setAutoAddPlottableToLegend(false);
    m_plot->setLocale(QLocale::c());
    m_plot->setMinimumSize(50, 30); // It cannot paint into an empty buffer.
    m_plot->plotLayout()->setRowSpacing(0);
    setCurves({}, "", {});
}

QColor Chart::colourOf(std::size_t curve) {
    // Okabe and Ito's palette, which colour-blind readers can tell apart, less its yellow, and with
    // grey for black.
    static constexpr std::array<QRgb, 7> palette{0x0072b2, 0xd55e00, 0x009e73, 0x858585,
                                                 0xcc79a7, 0xe69f00, 0x56b4e9};
    return palette[curve % palette.size()];
}

void Chart::setCurves(const std::vector<Curve>& curves, const QString& axisTitle,
                      UnitSystem units) {
    m_curves = curves;
    m_axisTitle = axisTitle;
    m_units = units;
    m_plot->clearItems();
    m_plot->clearPlottables();
    m_plot->plotLayout()->clear();
    m_cursors.clear();
    qDeleteAll(m_plot->findChildren<QCPMarginGroup*>());
    auto* margins = new QCPMarginGroup(m_plot);

    QString shownTitle = axisTitle;
    m_factor = axisTitle == QObject::tr("Period [s]") ? 1 : convertTitle(shownTitle);
    std::map<QString, QCPAxisRect*> panes;
    std::optional<QCPRange> whole;
    for (std::size_t index = 0; index < curves.size(); ++index) {
        const Curve& curve = curves[index];
        const Curve shown = shownCurve(curve, m_factor, units);
        QCPAxisRect*& pane = panes[shown.unit];
        pane = pane != nullptr ? pane : addPane(*m_plot, margins, shown.unit);
        addGraph(*m_plot, *pane, shown, colourOf(index));
        if (!curve.points.empty()) {
            const QCPRange own(curve.points.front()[0], curve.points.back()[0]);
            whole = whole.value_or(own).expanded(own);
        }
    }
    if (!curves.empty() && curves.back().guide &&
        legendOf(*m_plot->axisRect())->itemCount() <= mostEntries) {
        // Guides fill the pane, so the legend stands beside it.
        QCPAxisRect& pane = *m_plot->axisRect();
        pane.setMinimumMargins(
            {4, 7, 60 + fontMetrics().horizontalAdvance(curves.front().name), 3});
        pane.insetLayout()->setInsetPlacement(0, QCPLayoutInset::ipFree);
        pane.insetLayout()->setInsetRect(0, {1.01, 0, 0, 0});
        legendOf(pane)->setRowSpacing(0);
    }
    if (panes.empty()) {
        addPane(*m_plot, margins, "");
    }
    QCPAxis* shared = m_plot->axisRect(m_plot->axisRectCount() - 1)->axis(QCPAxis::atBottom);
    shared->setTickLabels(true);
    shared->setLabel(shownTitle);
    m_whole = whole ? Interval{whole->lower, whole->size() > 0 ? whole->upper : whole->lower + 1}
                    : Interval{0, 1};
    if (!curves.empty() && curves.front().joined) {
        // The first and the last marker must show whole.
        m_whole = {std::lerp(m_whole[0], m_whole[1], -0.03),
                   std::lerp(m_whole[0], m_whole[1], 1.03)};
    }
    showLegends(m_legends);
    applyColours(*m_plot);
    showRange(m_zoomed ? m_range : m_whole);
}

void Chart::setCursorAt(double x) {
    const bool isNew = m_cursors.empty();
    for (int pane = 0; isNew && pane < m_plot->axisRectCount(); ++pane) {
        QCPItemStraightLine* line = m_cursors.emplace_back(new QCPItemStraightLine(m_plot));
        QCPAxisRect* rect = m_plot->axisRect(pane);
        line->setLayer("overlay");
        line->setPen(QPen(QColor(0x85, 0x85, 0x85), 1));
        line->setClipAxisRect(rect);
        for (QCPItemPosition* end : line->positions()) {
            end->setType(QCPItemPosition::ptPlotCoords);
            end->setAxes(rect->axis(QCPAxis::atBottom), rect->axis(QCPAxis::atLeft));
            end->setAxisRect(rect);
            end->setTypeY(QCPItemPosition::ptAxisRectRatio);
        }
    }
    for (QCPItemStraightLine* line : m_cursors) {
        line->point1->setCoords(m_factor * x, 0);
        line->point2->setCoords(m_factor * x, 1);
    }
    // That layer has its own buffer, so the curves are not drawn again.
    if (isVisible()) {
        m_plot->layer("overlay")->replot();
    }
}

Interval Chart::range() const {
    return m_range;
}

void Chart::zoomTo(Interval range) {
    const double whole = m_whole[1] - m_whole[0];
    const double width = std::clamp(range[1] - range[0], 1e-8 * whole, whole);
    const double from = std::max(m_whole[0], std::min(range[0], m_whole[1] - width));
    m_zoomed = width < whole;
    showRange({from, from + width});
}

void Chart::resetZoom() {
    m_zoomed = false;
    showRange(m_whole);
}

void Chart::showRange(Interval range) {
    m_range = range;
    for (QCPAxisRect* pane : m_plot->axisRects()) {
        pane->axis(QCPAxis::atBottom)->setRange(m_factor * range[0], m_factor * range[1]);
        pane->axis(QCPAxis::atLeft)
            ->ticker()
            ->setTickCount(std::clamp((height() - 40) / m_plot->axisRectCount() / 32, 2, 4));
        fitValues(*pane);
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

double Chart::pixelOf(double x) const {
    return m_plot->axisRect()->axis(QCPAxis::atBottom)->coordToPixel(m_factor * x);
}

double Chart::placeOf(QPointF pixel) const {
    return m_plot->axisRect()->axis(QCPAxis::atBottom)->pixelToCoord(pixel.x()) / m_factor;
}

void Chart::mousePressEvent(QMouseEvent* event) {
    m_grabbed = placeOf(event->position());
    mouseMoveEvent(event);
}

void Chart::mouseMoveEvent(QMouseEvent* event) {
    const double place = placeOf(event->position());
    if (event->buttons() == Qt::LeftButton) {
        Q_EMIT pointedAt(std::clamp(place, m_range[0], m_range[1]));
    } else {
        zoomTo({m_range[0] + m_grabbed - place, m_range[1] + m_grabbed - place});
    }
}

void Chart::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    resetZoom();
}

void Chart::wheelEvent(QWheelEvent* event) {
    const double pivot = placeOf(event->position());
    const double factor = std::pow(0.75, event->angleDelta().y() / 120.0);
    zoomTo({std::lerp(pivot, m_range[0], factor), std::lerp(pivot, m_range[1], factor)});
}

QSize Chart::exportSize() const {
    return {900, 200 + 180 * m_plot->axisRectCount()};
}

void Chart::showLegends(bool shown) {
    m_legends = shown;
    for (QCPAxisRect* pane : m_plot->axisRects()) {

        QCPLegend& legend = *legendOf(*pane);
        legend.setVisible(shown && legend.itemCount() > 0 && legend.itemCount() <= mostEntries);
    }
}

void Chart::resizeEvent(QResizeEvent* /*event*/) {
    showRange(m_range);
}

void Chart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyColours(*m_plot);
    }
}

void Chart::dressedForExport(const std::function<void()>& paint) {
    const bool legends = m_legends;
    m_plot->layer("overlay")->setVisible(false);
    showLegends(true);
    paint();
    m_plot->layer("overlay")->setVisible(true);
    showLegends(legends);
    m_plot->replot();
}

QImage Chart::picture(QSize size) {
    QImage image;
    dressedForExport([&] { image = pictureOf(*m_plot, size); });
    return image;
}

QByteArray Chart::toPng() {
    return pngOf(picture(exportSize()));
}

QByteArray Chart::toSvg() {
    QBuffer file;
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setSize(exportSize());
    svg.setViewBox(QRect({}, exportSize()));
    svg.setResolution(logicalDpiY());
    svg.setTitle("Diapason");
    dressedForExport([&] { paintOnPaper(*m_plot, svg, exportSize(), 1); });
    return file.data();
}

} // namespace diapason
