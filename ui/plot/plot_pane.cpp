#include "ui/plot/plot_pane.h"

#include "solver/io/text/text_file.h"
#include "solver/model/fields/references.h"
#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/document/new_items.h"
#include "ui/inputs/csv_export.h"
#include "ui/inputs/dialogs.h"
#include "ui/inputs/points_import.h"
#include "ui/plot/chart.h"
#include "ui/plot/curve_picker.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QInputDialog>
#include <QMenu>
#include <QSplitter>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace diapason {
namespace {

using Kind = CurveSource::Kind;

bool isTransient(const SharedResult& result) {
    return result && result->solution->history() != nullptr;
}

/// Up to twice the frequency past which every curve stays under 1 % of its peak.
Interval livelyBand(const std::vector<Curve>& spectra) {
    double top = 0;
    for (const Curve& curve : spectra) {
        double peak = 0;
        for (const auto& [frequency, amplitude] : curve.points) {
            peak = std::max(peak, amplitude);
            top = amplitude > 0.01 * peak ? std::max(top, frequency) : top;
        }
    }
    return {0, top > 0 ? 2 * top : std::numeric_limits<double>::max()};
}

} // namespace

PlotPane::PlotPane(Document& document, Clock& clock)
    : m_document(document), m_clock(clock), m_chart(new Chart), m_readOut(new QTreeWidget),
      m_spectrum(toolButton("spectrum", tr("Spectrum"),
                            tr("Show the frequency spectra of the times in view"))) {
    m_chart->setObjectName("plot");
    m_chart->setToolTip(
        tr("Drag to move the cursor, scroll to zoom, right-drag to pan, double-click to see all."));
    m_readOut->setObjectName("readOut");
    m_readOut->setRootIsDecorated(false);
    m_readOut->setColumnCount(2);
    m_readOut->setIconSize({10, 10});
    m_readOut->setTextElideMode(Qt::ElideMiddle);
    m_readOut->header()->setStretchLastSection(false);
    m_readOut->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_readOut->setColumnWidth(1, fontMetrics().horizontalAdvance("-0.08888 m/s") + 8);
    m_readOut
        ->addAction(icon("delete"), tr("Remove curve"), QKeySequence::Delete, this,
                    &PlotPane::removeCurrent)
        ->setShortcutContext(Qt::WidgetShortcut);
    m_readOut->setContextMenuPolicy(Qt::ActionsContextMenu);

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addLayout(createButtons());
    column->addWidget(m_readOut);
    auto* splitter = new QSplitter;
    splitter->addWidget(m_chart);
    splitter->addWidget(side);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({600, 220});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(splitter);

    connect(m_chart, &Chart::pointedAt, this,
            [this](double x) { m_spectrum->isChecked() ? moveCursor(x) : m_clock.scrubTo(x); });
    connect(&clock, &Clock::timeChanged, this, [this] {
        if (!m_spectrum->isChecked()) {
            moveCursor(m_clock.time());
        }
    });
    connect(&document, &Document::wasReset, this, [this] { m_choices.clear(); });
    connect(&document, &Document::changed, this, &PlotPane::rebuild);
}

QLayout* PlotPane::createButtons() {
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    const auto addMenu = [&](std::string_view name, const QString& text, const QString& tip) {
        QToolButton* button = toolButton(name, text, tip);
        button->setObjectName(toQt(name) + "Plot");
        button->setMenu(new QMenu(this));
        button->setPopupMode(QToolButton::InstantPopup);
        row->addWidget(button);
        return button->menu();
    };
    QMenu* adding =
        addMenu("add", tr("Add"), tr("Add a curve. You can also click a node in the 3D view."));
    adding->addAction(tr("Curve…"), this, &PlotPane::pickCurve)->setObjectName("addCurve");
    adding->addAction(tr("Measurements from a file…"), this, &PlotPane::importMeasurement)
        ->setObjectName("importMeasurement");
    QToolButton* remove = toolButton("delete", "", tr("Remove the selected curve"));
    remove->setObjectName("removeCurve");
    remove->setToolButtonStyle(Qt::ToolButtonIconOnly);
    connect(remove, &QToolButton::clicked, this, &PlotPane::removeCurrent);
    row->addWidget(remove);
    m_spectrum->setCheckable(true);
    m_spectrum->setToolButtonStyle(Qt::ToolButtonIconOnly);
    connect(m_spectrum, &QToolButton::toggled, this, &PlotPane::toggleSpectrum);
    row->addWidget(m_spectrum);

    QMenu* exporting = addMenu("export", tr("Export"), tr("Export the plot"));
    const auto addFormat = [&](const QString& suffix, QByteArray (Chart::*render)()) {
        const auto save = [this, suffix, render] {
            exportFile(this, m_document, "plot", tr("%1 pictures").arg(suffix.toUpper()), suffix,
                       [&](const QString& path) {
                           writeFileAtomically(toPath(path), (m_chart->*render)().toStdString(),
                                               Durability::Buffered);
                       });
        };
        exporting->addAction(suffix.toUpper() + "…", this, save)->setObjectName(suffix);
    };
    addFormat("png", &Chart::toPng);
    addFormat("svg", &Chart::toSvg);
    exporting->addAction("CSV…", this, [this] { exportCsv(this, m_document, m_chart->toTable()); })
        ->setObjectName("csv");
    row->addStretch();
    return row;
}

void PlotPane::setResults(const std::vector<SharedResult>& all, const SharedResult& shown) {
    const bool isNew = m_results.empty() || m_results.front() != shown;
    m_results.clear();
    if (isTransient(shown)) {
        m_results.push_back(shown);
        std::ranges::copy_if(all, std::back_inserter(m_results), [&](const SharedResult& other) {
            return isTransient(other) && other != shown;
        });
        if (!m_choices.contains(shown->analysis)) {
            m_choices[shown->analysis].sources = defaultCurves(*shown);
        }
    }
    if (isNew) {
        const QSignalBlocker blocker(m_spectrum);
        m_spectrum->setChecked(false);
        m_chart->resetZoom();
    }
    setEnabled(!m_results.empty());
    rebuild();
}

void PlotPane::plotNode(const std::string& node) {
    if (!m_results.empty()) {
        add({Kind::Node, m_results.front()->analysis, node,
             mainMotionOf(*m_results.front(), node)});
    }
}

void PlotPane::add(const CurveSource& source) {
    // A run may have ended, and failed, while a dialog was open.
    if (m_results.empty()) {
        return;
    }
    if (std::vector<CurveSource>& sources = m_choices[m_results.front()->analysis].sources;
        std::ranges::count(sources, source) == 0) {
        sources.push_back(source);
        rebuild();
    }
}

void PlotPane::removeCurrent() {
    if (const int row = m_readOut->currentIndex().row(); row >= 0) {
        std::erase(m_choices[m_results.front()->analysis].sources,
                   m_sources[static_cast<std::size_t>(row)]);
        rebuild();
    }
}

void PlotPane::pickCurve() {
    CurvePicker picker(this, m_results, namesIn(m_document.project(), ItemKind::Measurement));
    if (picker.exec() == QDialog::Accepted) {
        add(picker.source());
    }
}

void PlotPane::importMeasurement() {
    Measurement measurement{.analysis = m_results.front()->analysis};
    const QString path = askForColumns(this);
    QStringList quantities;
    std::ranges::transform(measuredNames, std::back_inserter(quantities), toQt);
    bool accepted = false;
    const QString chosen = path.isEmpty()
                               ? ""
                               : QInputDialog::getItem(this, tr("Import"), tr("What was measured?"),
                                                       quantities, 0, false, &accepted);
    if (!accepted) {
        return;
    }
    const Project& project = m_document.project();
    measurement.quantity = static_cast<Measured>(quantities.indexOf(chosen));
    if (std::optional<Points> points =
            pointsFromFile(this, path, quantityOf(measurement.quantity), project.heading.units)) {
        measurement.points = std::move(*points);
        measurement.name = QFileInfo(path).completeBaseName().toStdString();
        if (whyNotNamed(project, {ItemKind::Measurement, project.measurements.size()},
                        measurement.name)) {
            measurement.name = unusedName(project, ItemKind::Measurement, "Measurement ");
        }
        m_document.add(measurement);
    }
}

void PlotPane::toggleSpectrum(bool on) {
    if (on) {
        m_spectrumTimes = m_chart->range();
    }
    rebuild();
    m_chart->zoomTo(on ? livelyBand(m_curves) : m_spectrumTimes);
}

std::optional<Curve> PlotPane::resolve(const CurveSource& source) const {
    const Project& project = m_document.project();
    // Numbers in other units must not share an axis.
    const UnitSystem units = m_results.front()->structure->project().heading.units;
    if (source.kind == Kind::Measurement) {
        const Measurement* measurement = findNamed(project.measurements, source.item);
        return measurement != nullptr && project.heading.units == units
                   ? std::optional(curveOf(*measurement))
                   : std::nullopt;
    }
    const auto result = std::ranges::find(m_results, source.analysis,
                                          [](const SharedResult& each) { return each->analysis; });
    if (result == m_results.end() || (*result)->structure->project().heading.units != units) {
        return std::nullopt;
    }
    std::optional<Curve> curve = curveOf(**result, source);
    if (curve && result != m_results.begin()) {
        const bool current = m_document.sameModelAs((*result)->structure->project());
        curve->name +=
            QString(current ? " (%1)" : tr(" (%1, out of date)")).arg(toQt(source.analysis));
    }
    return curve;
}

void PlotPane::rebuild() {
    m_curves.clear();
    m_sources.clear();
    m_readOut->clear();
    if (m_results.empty()) {
        m_chart->setCurves({}, "", {});
        return;
    }
    const Result& shown = *m_results.front();
    Choice& choice = m_choices[shown.analysis];
    for (const Measurement& measurement : m_document.project().measurements) {
        const CurveSource source{.kind = Kind::Measurement, .item = measurement.name};
        if (measurement.analysis == shown.analysis &&
            choice.offered.insert(measurement.name).second &&
            std::ranges::count(choice.sources, source) == 0) {
            choice.sources.push_back(source);
        }
    }
    const bool spectra = m_spectrum->isChecked();
    for (const CurveSource& source : choice.sources) {
        if (std::optional<Curve> curve = resolve(source)) {
            QPixmap swatch(m_readOut->iconSize());
            swatch.fill(Chart::colourOf(m_curves.size()));
            auto* row = new QTreeWidgetItem(m_readOut, {curve->name});
            row->setIcon(0, swatch);
            row->setToolTip(0, "<p>" + curve->name.toHtmlEscaped() + "</p>");
            row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
            m_curves.push_back(spectra ? spectrumOf(*curve, m_spectrumTimes) : std::move(*curve));
            m_sources.push_back(source);
        }
    }
    m_chart->setCurves(m_curves, spectra ? tr("Frequency [Hz]") : tr("Time [s]"),
                       shown.structure->project().heading.units);
    moveCursor(spectra ? 0 : m_clock.time());
}

void PlotPane::moveCursor(double x) {
    if (m_results.empty()) {
        return;
    }
    const UnitSystem units = m_results.front()->structure->project().heading.units;
    m_chart->setCursorAt(x);
    m_readOut->setHeaderLabels(
        {tr("Curve"),
         withUnit(x, m_spectrum->isChecked() ? Quantity::Frequency : Quantity::Time, units)});
    for (std::size_t index = 0; index < m_curves.size(); ++index) {
        const std::optional<double> value = m_curves[index].valueAt(x, m_clock.step() / 2);
        m_readOut->topLevelItem(static_cast<int>(index))
            ->setText(1, value ? withUnit(*value, m_curves[index].quantity, units) : "");
        const int needed = fontMetrics().horizontalAdvance(
            m_readOut->topLevelItem(static_cast<int>(index))->text(1));
        m_readOut->setColumnWidth(1, std::max(m_readOut->columnWidth(1), needed + 10));
    }
}

} // namespace diapason
