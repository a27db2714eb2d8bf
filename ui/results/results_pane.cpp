#include "ui/results/results_pane.h"

#include "solver/results/comparison.h"
#include "ui/common/text.h"
#include "ui/plot/chart.h"
#include "ui/plot/point_chart.h"
#include "ui/plot/response_chart.h"
#include "ui/results/csv_export.h"
#include "ui/results/gallery.h"
#include "ui/results/table_view.h"

#include <QComboBox>
#include <QSplitter>
#include <QTabBar>
#include <QTime>
#include <QToolButton>
#include <QVBoxLayout>

namespace diapason {
namespace {

/// Each column whose cells name items, with the kind of those.
constexpr auto itemColumns = std::to_array<std::pair<std::string_view, ItemKind>>(
    {{"node", ItemKind::Node}, {"member", ItemKind::Member}});

const FrequencyResponse* responseIn(const SharedResult& result) {
    return result ? result->solution->frequencyResponse() : nullptr;
}

/// The current tab stays so, if it is still there.
void setTabs(QTabBar& tabs, const QStringList& titles) {
    const QSignalBlocker blocker(tabs);
    const QString shown = tabs.tabText(tabs.currentIndex());
    while (tabs.count() > 0) {
        tabs.removeTab(0);
    }
    for (const QString& title : titles) {
        tabs.addTab(title);
    }
    const QString wanted = titles.contains(shown) ? shown : QObject::tr("Design displacements");
    tabs.setCurrentIndex(std::max(0, static_cast<int>(titles.indexOf(wanted))));
}

} // namespace

ResultsPane::ResultsPane(Document& document)
    : m_document(document), m_analyses(new QComboBox), m_tabs(new QTabBar),
      m_outOfDate(bannerLabel(
          colours::caution,
          tr("Out of date: the model has changed since this run. Press F5 to run again."))),
      m_tooLong(plainLabel(
          tr("Only the first %L1 rows can be shown or copied, unsorted. The CSV file has them all.")
              .arg(TableView::mostRows))),
      m_empty(plainLabel(tr("No results yet. Click Run, or press F5."))), m_content(new QWidget),
      m_table(new TableView), m_diameters(new PointChart), m_gallery(new Gallery),
      m_study(new Chart), m_response(new ResponseChart) {
    m_diameters->setObjectName("diameters");
    m_analyses->setObjectName("analyses");
    m_analyses->setToolTip(tr("The analysis shown"));
    m_analyses->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_analyses->setMaximumWidth(220);
    m_tabs->setObjectName("tables");
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_outOfDate->setObjectName("outOfDate");
    m_study->setObjectName("studyChart");
    m_study->showLegends(true);
    m_empty->setAlignment(Qt::AlignCenter);
    QToolButton* copy =
        toolButton("copy", tr("Copy"),
                   tr("Copy the whole table. Ctrl+C in the table copies the selected rows."));
    QToolButton* save = toolButton("export", tr("CSV…"), tr("Export the table to a CSV file"));

    QToolButton* comparing =
        toolButton("compare", tr("Compare…"), tr("Compare the modes of two runs"));
    m_compare = comparing;

    auto* bar = new QHBoxLayout;
    bar->setSpacing(4);
    bar->addWidget(m_analyses);
    bar->addWidget(m_tabs, 1);
    bar->addWidget(comparing);
    bar->addWidget(copy);
    bar->addWidget(save);
    auto* content = new QVBoxLayout(m_content);
    content->setContentsMargins(0, 0, 0, 0);
    content->setSpacing(2);
    content->addLayout(bar);
    content->addWidget(m_outOfDate);
    content->addWidget(m_tooLong);
    auto* sideBySide = new QSplitter;
    for (QWidget* view :
         std::initializer_list<QWidget*>{m_table, m_gallery, m_diameters, m_study, m_response}) {
        sideBySide->addWidget(view);
    }
    sideBySide->setSizes({420, 520, 400, 400, 700});
    content->addWidget(sideBySide, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->addWidget(m_empty);
    layout->addWidget(m_content);

    connect(comparing, &QToolButton::clicked, this, &ResultsPane::compare);
    connect(copy, &QToolButton::clicked, m_table, &TableView::copyAll);
    connect(save, &QToolButton::clicked, this, &ResultsPane::exportCsv);
    connectViews();
    showResult();
}

void ResultsPane::connectViews() {
    connect(m_analyses, &QComboBox::activated, this, &ResultsPane::showResult);
    connect(m_tabs, &QTabBar::currentChanged, this, &ResultsPane::showTable);
    connect(m_table, &TableView::rowChosen, this, &ResultsPane::chooseRow);
    connect(m_diameters, &PointChart::picked, this, [this](int mode) {
        m_mode = mode;
        m_tabs->setCurrentIndex(m_gallery->isVisible() ? m_tabs->currentIndex() : 0);
        showResult();
    });
    connect(m_response, &ResponseChart::picked, this, [this](int frequency) {
        m_mode = frequency;
        markMode();
        Q_EMIT chosen(current(), m_mode);
    });
    connect(m_gallery, &QListWidget::currentRowChanged, this, [this](int mode) {
        m_mode = std::max(0, mode);
        showResult();
    });
    connect(&m_document, &Document::selectionChanged, this, &ResultsPane::followSelection);
    connect(&m_document, &Document::changed, this, &ResultsPane::markIfOutOfDate);
    connect(&m_document, &Document::wasReset, this, [this] {
        m_results.clear();
        m_runs.clear();
        m_analyses->clear();
        showResult();
        Q_EMIT listChanged();
    });
}

int ResultsPane::indexOf(const std::string& analysis) const {
    return m_analyses->findText(toQt(analysis));
}

SharedResult ResultsPane::current() const {
    return m_results.empty() ? nullptr
                             : m_results[static_cast<std::size_t>(m_analyses->currentIndex())];
}

bool ResultsPane::isOutOfDate() const {
    return current() && !m_document.sameModelAs(current()->structure->project());
}

void ResultsPane::keep(const SharedResult& result) {
    // Each holds all its mode shapes.
    constexpr std::ptrdiff_t mostOfEach = 4;
    const auto isSame = [&](const KeptRun& run) {
        return run.result->analysis == result->analysis;
    };
    m_runs.push_back(
        {tr("%1, run at %2").arg(toQt(result->analysis), QTime::currentTime().toString()), result});
    if (std::ranges::count_if(m_runs, isSame) > mostOfEach) {
        m_runs.erase(std::ranges::find_if(m_runs, isSame));
    }
}

void ResultsPane::compare() {
    std::vector<KeptRun> runs = m_runs;
    std::ranges::stable_partition(runs,
                                  [this](const KeptRun& run) { return run.result != current(); });
    compareRuns(this, m_document, runs);
}

void ResultsPane::add(const SharedResult& result) {
    if (hasModes(*result)) {
        keep(result);
    }
    if (const int index = indexOf(result->analysis); index >= 0) {
        m_results[static_cast<std::size_t>(index)] = result;
    } else {
        m_results.push_back(result);
        m_analyses->addItem(toQt(result->analysis));
    }
    if (current() == result) {
        showResult();
    }
    Q_EMIT listChanged();
}

void ResultsPane::remove(const std::string& analysis) {
    if (const int index = indexOf(analysis); index >= 0) {
        const bool shown = index == m_analyses->currentIndex();
        m_results.erase(m_results.begin() + index);
        m_analyses->removeItem(index);
        if (shown) {
            showResult();
        }
        Q_EMIT listChanged();
    }
}

void ResultsPane::removeOrphans() {
    for (const SharedResult& result : std::vector(m_results)) {
        if (findNamed(m_document.project().analyses, result->analysis) == nullptr) {
            remove(result->analysis);
        }
    }
}

bool ResultsPane::show(const std::string& analysis) {
    const int index = indexOf(analysis);
    if (index >= 0) {
        m_analyses->setCurrentIndex(index);
        showResult();
    }
    return index >= 0;
}

void ResultsPane::showResult() {
    const SharedResult result = current();
    m_empty->setVisible(!result);
    m_content->setVisible(result != nullptr);
    const bool modal = result && hasModes(*result);
    QStringList titles;
    for (std::size_t index = 0; result && index < result->tables.size(); ++index) {
        titles.append(titleOf(result->tables[index], *result));
    }
    const bool pictures = result && result->solution->series().hasShapes();
    setTabs(*m_tabs, pictures ? titles + QStringList{tr("Gallery")} : titles);
    const SharedResult before = std::exchange(m_shown, result).lock();
    if (responseIn(result) != nullptr && result != before) {
        m_mode = static_cast<int>(result->solution->governingState());
    } else if (!result || m_mode >= result->shapeCount() ||
               (result != before && responseIn(before) != nullptr)) {
        m_mode = 0;
    }
    m_compare->setVisible(modal);
    m_gallery->setResult(pictures ? result : nullptr);
    showCharts();
    showTable();
    markIfOutOfDate();
    Q_EMIT chosen(result, m_mode);
}

void ResultsPane::showCharts() {
    const SharedResult result = current();
    const auto [curves, axis] = result ? tableCurves(*result) : TableCurves{};
    m_study->setVisible(!curves.empty());
    if (!curves.empty()) {
        m_study->setCurves(curves, axis, {});
        m_study->resetZoom();
    }
    const bool isWheel = result && result->solution->wheel() != nullptr;
    m_diameters->setVisible(isWheel);
    if (isWheel) {
        m_diameters->setModes(result->solution->labels());
    }
    m_response->setVisible(responseIn(result) != nullptr);
    m_response->setResult(responseIn(result) != nullptr ? result : nullptr);
    markMode();
}

void ResultsPane::markMode() {
    if (!m_diameters->isHidden()) {
        m_diameters->mark(m_mode);
    } else if (!m_response->isHidden()) {
        m_response->mark(m_mode);
    }
}

void ResultsPane::showTable() {
    const SharedResult result = current();
    const QSignalBlocker blocker(m_table);
    if (!result) {
        m_table->setTable(nullptr);
        return;
    }
    // The tab after the tables is the gallery, for which Copy and CSV take the frequencies.
    const auto tab = static_cast<std::size_t>(m_tabs->currentIndex());
    const bool pictures = tab == result->tables.size();
    m_gallery->setVisible(pictures);
    m_table->setVisible(!pictures);
    const QSignalBlocker quiet(m_gallery);
    m_gallery->setCurrentRow(m_mode);
    const Table& table = result->tables[pictures ? 0 : tab];
    m_table->setTable({result, &table});
    m_tooLong->setVisible(table.rowCount() > TableView::mostRows);
    if (result->shapeCount() > 0 &&
        (table.name() == "frequencies" || table.name() == "buckling_factors")) {
        m_table->selectRow(m_mode);
    }
}

void ResultsPane::chooseRow() {
    if (const std::optional<std::size_t> row = m_table->currentTableRow()) {
        if (const Column& first = m_table->table()->columns().front(); first.name == "mode") {
            m_mode = static_cast<int>(first.at(*row)) - 1;
        } else if (current()->solution->wheel() != nullptr) {
            const std::vector<StateLabel> modes = current()->solution->labels();
            const auto start =
                std::ranges::find(modes, static_cast<int>(first.at(*row)), &StateLabel::diameter);
            m_mode = static_cast<int>(start - modes.begin()) +
                     static_cast<int>(m_table->table()->column("mode").at(*row)) - 1;
        } else if (const FrequencyResponse* harmonic = responseIn(current())) {
            m_mode = static_cast<int>(*row / harmonic->recordedNodes.size());
            m_response->showNode(toQt(m_table->table()->column("node").text(*row)));
        }
        markMode();
        Q_EMIT chosen(current(), m_mode);
        for (const Column& column : m_table->table()->columns()) {
            if (column.name == "time" || column.name == "peak_time") {
                Q_EMIT timeChosen(column.at(*row));
            }
            for (const auto& [name, kind] : itemColumns) {
                const Names names =
                    column.name == name ? namesIn(m_document.project(), kind) : Names{};
                if (const auto found = std::ranges::find(names, column.text(*row));
                    found != names.end()) {
                    m_document.select(
                        ItemRef{kind, static_cast<std::size_t>(found - names.begin())});
                }
            }
        }
    }
}

void ResultsPane::followSelection() {
    const ItemRef item = m_document.selection();
    if (item.kind == ItemKind::Node) {
        m_response->showNode(toQt(nameOf(m_document.project(), item)));
    }
    if (m_table->table() == nullptr || m_table->hasFocus()) {
        return;
    }
    for (const Column& column : m_table->table()->columns()) {
        if (std::ranges::count(itemColumns,
                               std::pair<std::string_view, ItemKind>(column.name, item.kind)) > 0) {
            m_table->showRowWhere(column, nameOf(m_document.project(), item));
        }
    }
}

void ResultsPane::plotNode(const QString& name) {
    m_response->showNode(name);
}

void ResultsPane::markIfOutOfDate() {
    m_outOfDate->setVisible(isOutOfDate());
}

void ResultsPane::exportCsv() {
    // Held here, as a run may replace the table while the dialog is open.
    const std::shared_ptr<const Table> table(current(), m_table->table());
    diapason::exportCsv(this, m_document, *table, std::vector(m_table->order()));
}

} // namespace diapason
