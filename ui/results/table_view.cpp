#include "ui/results/table_view.h"

#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/common/words.h"
#include "ui/inputs/csv_export.h"
#include "ui/inputs/whole_numbers.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>

namespace diapason {

TableView::TableView() : m_model(new TableModel(this)), m_names(new QTableView(this)) {
    for (QTableView* view : {static_cast<QTableView*>(this), m_names}) {
        view->setModel(m_model);
        view->setSelectionBehavior(SelectRows);
        view->setAlternatingRowColors(true);
        view->setTabKeyNavigation(false);
        view->setWordWrap(false);
        view->setItemDelegate(new WholeNumbers(view));
        view->setHorizontalScrollMode(ScrollPerPixel);
        view->verticalHeader()->hide();
        view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        view->horizontalHeader()->setHighlightSections(false);
    }
    setSortingEnabled(true);
    setUpNames();
    horizontalHeader()->setResizeContentsPrecision(200);

    QAction* copy = addAction(icon("copy"), tr("Copy selected rows"), QKeySequence::Copy, this,
                              &TableView::copySelection);
    copy->setShortcutContext(Qt::WidgetShortcut);
    addAction(tr("Copy whole table"), this, &TableView::copyAll);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &TableView::rowChosen);
    connect(this, &QTableView::clicked, this, &TableView::rowChosen);
}

void TableView::setUpNames() {
    m_names->setObjectName("frozenNames");
    m_names->setSelectionModel(selectionModel());
    m_names->setFocusProxy(this);
    m_names->setFrameShape(QFrame::NoFrame);
    m_names->setAutoScroll(false);
    m_names->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_names->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_names->hide();
    connect(m_names, &QTableView::clicked, this, &TableView::rowChosen);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, m_names->verticalScrollBar(),
            &QScrollBar::setValue);
    connect(m_names->verticalScrollBar(), &QScrollBar::actionTriggered, this, [this] {
        verticalScrollBar()->setValue(m_names->verticalScrollBar()->sliderPosition());
    });
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, &TableView::placeNames);
}

int TableView::nameColumns() const {
    const bool hasTwo =
        m_model->columnCount({}) > 2 && !m_model->column(0).isText() && m_model->column(1).isText();
    return hasTwo                                                                   ? 2
           : m_model->columnCount({}) > 1 && TableDigest::isKey(m_model->column(0)) ? 1
                                                                                    : 0;
}

void TableView::placeNames() {
    int width = 0;
    for (int column = 0; column < nameColumns(); ++column) {
        m_names->setColumnWidth(column, columnWidth(column));
        width += columnWidth(column);
    }
    const int header = horizontalHeader()->height();
    m_names->horizontalHeader()->setFixedHeight(header);
    m_names->setGeometry(frameWidth(), frameWidth(), width, header + viewport()->height());
    m_names->setVisible(width > 0 && horizontalScrollBar()->value() > 0);
    m_names->verticalScrollBar()->setValue(verticalScrollBar()->value());
}

void TableView::updateGeometries() {
    QTableView::updateGeometries();
    placeNames();
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (table() != nullptr && table()->rowCount() > 0 && m_model->order().empty()) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect(), Qt::AlignCenter,
                         tr("Every row is filtered out, or all zero."));
    }
}

void TableView::scrollTo(const QModelIndex& index, ScrollHint hint) {
    const int before = horizontalScrollBar()->value();
    QTableView::scrollTo(index, hint);
    if (m_names->underMouse()) {
        horizontalScrollBar()->setValue(before);
    }
}

void TableView::setTable(std::shared_ptr<const Table> table, const TableOptions& options) {
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_model->setTable(std::move(table));
    setOptions(options);
}

void TableView::setOptions(const TableOptions& options) {
    const TableDigest* digest = m_model->digest();
    m_model->setFilter([&](std::size_t row) {
        return (options.zeros || !digest->isOfZeroQuantity(row)) &&
               (!options.filter || options.filter(row));
    });
    m_model->sort(horizontalHeader()->sortIndicatorSection(),
                  horizontalHeader()->sortIndicatorOrder());
    if (options.result != nullptr && table() != nullptr) {
        m_model->setFirstTitle(firstColumnTitle(*m_model->shown(), *options.result));
    }
    m_model->setTotals(options.totals, options.adds);
    for (int column = 0; column < m_model->columnCount({}); ++column) {
        setColumnHidden(column, !options.zeros && digest->isAllZero(m_model->column(column)));
    }
    resizeColumnsToContents();

    updateGeometries();
}

bool TableView::showRow(std::size_t row) {
    const auto found = std::ranges::find(m_model->order(), row);
    if (found != m_model->order().end()) {
        const QSignalBlocker blocker(this);
        selectRow(static_cast<int>(found - m_model->order().begin()));
        scrollTo(currentIndex(), PositionAtCenter);
    }
    return found != m_model->order().end();
}

const Table* TableView::table() const {
    return m_model->table();
}

std::optional<std::size_t> TableView::currentTableRow() const {
    return currentIndex().isValid()
               ? std::optional(m_model->order()[static_cast<std::size_t>(currentIndex().row())])
               : std::nullopt;
}

void TableView::showRowWhere(const Column& column, const std::string& label) {
    const auto wanted =
        static_cast<double>(std::ranges::find(column.labels, label) - column.labels.begin());
    const std::vector<std::size_t>& rows = m_model->order();
    // From the current row on, so as to stay within the same mode or instant.
    const auto start = rows.begin() + std::max(0, currentIndex().row());
    const auto matches = [&](std::size_t row) { return column.at(row) == wanted; };
    auto found = std::find_if(start, rows.end(), matches);
    found = found != rows.end() ? found : std::ranges::find_if(rows, matches);
    if (found != rows.end()) {
        const QSignalBlocker blocker(this);
        selectRow(static_cast<int>(found - rows.begin()));
    }
}

void TableView::copySelection() const {
    std::vector<int> places;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int place = range.top(); place <= range.bottom(); ++place) {
            places.push_back(place);
        }
    }
    if (places.empty()) {
        copyAll();
        return;
    }
    std::ranges::sort(places);
    std::vector<std::size_t> rows(places.size());
    std::ranges::transform(places, rows.begin(), [&](int place) {
        return m_model->order()[static_cast<std::size_t>(place)];
    });
    QApplication::clipboard()->setText(toQt(formatRows(*m_model->shown(), rows, clipboardStyle())));
}

void TableView::copyAll() const {
    if (table() != nullptr) {
        QApplication::clipboard()->setText(
            toQt(formatRows(*m_model->shown(), m_model->order(), clipboardStyle())));
    }
}

std::vector<std::size_t> TableView::order() const {
    return isWhole() ? m_model->order() : std::vector<std::size_t>{};
}

QString titleOf(const Table& table, const Result& result) {
    if (const BoundedResponse* peaks = result.solution->bounds();
        peaks != nullptr && peaks->hasDesignMotion()) {
        if (table.name() == "displacements") {
            return QObject::tr("Displacements before q");
        }
        if (table.name() == "displacement_envelope" || table.name().starts_with("drift")) {
            return QObject::tr("%1, design (× q)")
                .arg(translated(
                    std::ranges::find(tableKinds, table.name(), &TableKind::name)->title));
        }
    }
    const auto* kind = std::ranges::find(tableKinds, table.name(), &TableKind::name);
    return kind != tableKinds.end() ? translated(kind->title) : toQt(table.name());
}

} // namespace diapason
