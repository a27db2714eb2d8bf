#include "ui/plot/response_chart.h"

#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/plot/chart.h"
#include "ui/plot/point_chart.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QStackedWidget>

#include <numbers>

namespace diapason {
namespace {

using std::numbers::pi;

const FrequencyResponse& responseOf(const SharedResult& result) {
    return *result->solution->frequencyResponse();
}

} // namespace

ResponseChart::ResponseChart()
    : m_node(new QComboBox), m_motion(new QComboBox), m_quantity(new QComboBox),
      m_kind(new QComboBox), m_bode(new Chart), m_nyquist(new PointChart) {
    m_motion->addItems(toQtList(std::span(motionNames).first(rigidMotions)));
    m_quantity->addItems({tr("Displacement"), tr("Velocity"), tr("Acceleration"),
                          tr("Total displacement"), tr("Total velocity"),
                          tr("Total acceleration")});
    m_kind->addItems({"Bode", "Nyquist"});
    m_node->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_bode->setObjectName("bode");
    m_bode->setToolTip(tr("Click a point to see its shape"));
    m_nyquist->setObjectName("nyquist");
    auto* choices = new QVBoxLayout;
    choices->setSpacing(3);
    for (const auto& [box, name, tip] :
         {std::tuple(m_kind, "responsePlot", tr("Amplitude and phase, or the complex plane")),
          {m_node, "responseNode", tr("The node plotted. Or click one in the view.")},
          {m_motion, "responseMotion", tr("The motion plotted")},
          {m_quantity, "responseQuantity", tr("Relative to the base, or with its motion")}}) {
        box->setObjectName(name);
        box->setToolTip(tip);
        choices->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &ResponseChart::plot);
    }
    choices->addStretch();
    auto* plots = new QStackedWidget;
    plots->addWidget(m_bode);
    plots->addWidget(m_nyquist);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 0, 0, 0);
    layout->addLayout(choices);
    layout->addWidget(plots, 1);

    connect(m_kind, &QComboBox::currentIndexChanged, plots, &QStackedWidget::setCurrentIndex);
    connect(m_nyquist, &PointChart::picked, this, &ResponseChart::picked);
    connect(m_bode, &Chart::pointedAt, this, [this](double hertz) {
        Q_EMIT picked(static_cast<int>(responseOf(m_result).nearestTo(hertz)));
    });
}

void ResponseChart::setResult(const SharedResult& result) {
    if (result == m_result) {
        plot();
        return;
    }
    const bool again = result && m_result && result->analysis == m_result->analysis;
    const QString shown = m_node->currentText();
    // Nothing is plotted while the choices change.
    m_result = nullptr;
    m_node->clear();
    if (!result) {
        return;
    }
    constexpr std::size_t mostListed = 500;
    const FrequencyResponse& response = responseOf(result);
    const Layout& layout = result->structure->layout();
    for (const std::size_t node : std::span(response.recordedNodes)
                                      .first(std::min(mostListed, response.recordedNodes.size()))) {
        m_node->addItem(toQt(layout.nodeNames()[node]));
    }
    const bool stays = again && layout.findNode(shown.toStdString());
    const FrequencyResponse::Peak peak = response.peak();
    if (!stays) {
        m_motion->setCurrentIndex(static_cast<int>(peak.motion));
    }
    m_result = result;
    m_frequency = 0;
    showNode(stays ? shown : toQt(layout.nodeNames()[peak.node]));
    m_bode->resetZoom();
}

void ResponseChart::showNode(const QString& name) {
    if (m_result && m_result->structure->layout().findNode(name.toStdString())) {
        const QSignalBlocker blocker(m_node);
        if (m_node->findText(name) < 0) {
            m_node->addItem(name);
        }
        m_node->setCurrentText(name);
        plot();
    }
}

void ResponseChart::plot() {
    const std::optional<std::size_t> node =
        m_result ? m_result->structure->layout().findNode(m_node->currentText().toStdString())
                 : std::nullopt;
    if (!node) {
        return;
    }
    const FrequencyResponse& response = responseOf(m_result);
    const auto motion = static_cast<std::size_t>(m_motion->currentIndex());
    const int order = m_quantity->currentIndex() % 3;
    const QString unit = toQt(unitOf(motion < 3 ? Quantity::Length : Quantity::Rotation,
                                     m_result->structure->project().heading.units)) +
                         QStringList{"", "/s", "/s²"}.at(order);
    const QString name = m_node->currentText() + ' ' + m_motion->currentText();
    Curve amplitude{.name = name, .unit = unit, .logarithmic = true};
    Curve phase{.name = tr("Phase"), .unit = tr("Phase") + " [°]"};
    const ShownUnit shown = shownUnit(unit.toStdString());
    QList<QPointF> locus;
    for (const double hertz : response.frequencies) {
        std::complex<double> value = response.at(slotOf(*node, motion), locus.size());
        for (int derivative = 0; derivative < order; ++derivative) {
            value *= std::complex(0.0, 2 * pi * hertz);
        }
        if (m_quantity->currentIndex() >= 3) {
            value = response.totalAt(slotOf(*node, motion), locus.size(), order);
            value = std::isfinite(std::abs(value)) ? value : 0;
        }
        locus.append(shown.factor * QPointF(value.real(), value.imag()));
        if (value != 0.0) {
            amplitude.points.push_back({hertz, std::abs(value)});
            phase.points.push_back({hertz, std::arg(value) * 180 / pi});
        }
    }
    for (Curve* curve : {&amplitude, &phase}) {
        std::ranges::sort(curve->points);
        curve->markers = curve->joined = curve->points.size() < 30;
    }
    m_bode->setCurves({amplitude, phase}, tr("Frequency [Hz]"), {});
    m_nyquist->setLocus(locus, shown.symbol);
    mark(m_frequency);
}

void ResponseChart::mark(int frequency) {
    m_frequency = frequency;
    m_bode->setCursorAt(responseOf(m_result).frequencies.at(static_cast<std::size_t>(frequency)));
    m_nyquist->mark(frequency);
}

Table ResponseChart::toTable() const {
    return m_bode->toTable();
}

QImage ResponseChart::bodePicture(QSize size) {
    return m_bode->picture(size);
}

QImage ResponseChart::nyquistPicture(QSize size) {
    return m_nyquist->picture(size);
}

} // namespace diapason
