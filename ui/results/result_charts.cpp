#include "ui/results/result_charts.h"

#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/inputs/csv_export.h"
#include "ui/plot/chart.h"
#include "ui/plot/point_chart.h"
#include "ui/plot/response_chart.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace diapason {

ResultCharts::ResultCharts(Document& document)
    : m_diameters(new PointChart), m_columns(new Chart), m_response(new ResponseChart),
      m_axis(new QComboBox), m_export(toolButton("export", tr("Curves as CSV…"),
                                                 tr("Export the plot's curves, a column each"))) {
    m_diameters->setObjectName("diameters");
    m_columns->setObjectName("studyChart");
    m_columns->showLegends(true);
    m_axis->setObjectName("spectrumAxis");
    m_axis->addItems({tr("Against period"), tr("Against frequency")});
    m_export->setObjectName("exportCurves");

    auto* bar = new QHBoxLayout;
    bar->addWidget(m_axis);
    bar->addStretch();
    bar->addWidget(m_export);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(bar);
    for (QWidget* chart : std::initializer_list<QWidget*>{m_diameters, m_columns, m_response}) {
        layout->addWidget(chart, 1);
    }

    connect(m_diameters, &PointChart::picked, this, &ResultCharts::modePicked);
    connect(m_response, &ResponseChart::picked, this, &ResultCharts::frequencyPicked);
    connect(m_axis, &QComboBox::currentIndexChanged, this, &ResultCharts::plotColumns);
    connect(m_export, &QToolButton::clicked, this, [this, &document] {
        exportCsv(this, document,
                  m_columns->isHidden() ? m_response->toTable() : m_columns->toTable());
    });
}

void ResultCharts::setResult(const SharedResult& result) {
    m_result = result;
    const bool isWheel = result && result->solution->wheel() != nullptr;
    const bool isHarmonic = result && result->solution->frequencyResponse() != nullptr;
    m_diameters->setVisible(isWheel);
    if (isWheel) {
        m_diameters->setModes(result->solution->labels());
    }
    m_response->setVisible(isHarmonic);
    m_response->setResult(isHarmonic ? result : nullptr);
    plotColumns();
    m_axis->setVisible(result && !result->solution->plottedColumns().modes.empty());
    m_export->setVisible(isHarmonic || !m_columns->isHidden());
    setVisible(isWheel || !m_export->isHidden());
}

void ResultCharts::plotColumns() {
    const auto [curves, axis] =
        m_result ? tableCurves(*m_result, m_axis->currentIndex() == 0) : TableCurves{};
    m_columns->setVisible(!curves.empty());
    if (!curves.empty()) {
        m_columns->setCurves(curves, axis, {});
        m_columns->resetZoom();
    }
}

void ResultCharts::mark(int index) {
    if (!m_diameters->isHidden()) {
        m_diameters->mark(index);
    } else if (!m_response->isHidden()) {
        m_response->mark(index);
    }
}

void ResultCharts::plotNode(const QString& name) {
    m_response->showNode(name);
}

} // namespace diapason
