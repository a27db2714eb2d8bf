#include "ui/results/table_view.h"

#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/results/csv_export.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QCollator>
#include <QHeaderView>

#include <map>
#include <numeric>

namespace diapason {

class TableModel final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const Table* table() const { return m_table.get(); }
    /// The table's row at each place in the view.
    [[nodiscard]] const std::vector<std::size_t>& order() const { return m_order; }

    void setTable(std::shared_ptr<const Table> table) {
        beginResetModel();
        m_table = std::move(table);
        m_order.resize(m_table ? std::min(m_table->rowCount(), TableView::mostRows) : 0);
        std::iota(m_order.begin(), m_order.end(), 0);
        m_largest.clear();
        for (int index = 0; index < columnCount({}); ++index) {
            double& largest = m_largest[scaleOf(column(index))];
            // A sample is enough to tell round-off from the rest.
            for (std::size_t row = 0; row < m_order.size(); row += m_order.size() / 20'000 + 1) {
                largest = std::max(largest, std::abs(column(index).at(row)));
            }
        }
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_order.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() || !m_table ? 0 : static_cast<int>(m_table->columns().size());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal
                   ? toQt(column(section).header())
                   : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Column& cells = column(index.column());
        const std::size_t row = m_order[static_cast<std::size_t>(index.row())];
        const double value = cells.at(row);
        // Round-off is played down, so that the real values stand out.
        const bool negligible =
            !cells.isText() && std::abs(value) <= 1e-12 * m_largest.at(scaleOf(cells));
        switch (role) {
        case Qt::DisplayRole:
            if (cells.isText() || std::isnan(value)) {
                return toQt(cells.text(row));
            }
            return negligible && value != 0 ? "≈ 0" : QString::number(value, 'g', 6);
        case Qt::ToolTipRole:
            return cells.isText() ? QVariant() : toQt(cells.text(row));
        case Qt::TextAlignmentRole:
            return (Qt::AlignVCenter | (cells.isText() ? Qt::AlignLeft : Qt::AlignRight)).toInt();
        case Qt::ForegroundRole:
            return negligible ? QApplication::palette().color(QPalette::Disabled, QPalette::Text)
                              : QVariant();
        default:
            return {};
        }
    }

    void sort(int index, Qt::SortOrder direction) override {
        if (index < 0 || index >= columnCount({}) || m_order.size() < m_table->rowCount()) {
            return;
        }
        Q_EMIT layoutAboutToBeChanged();
        const std::vector<double> keys = sortKeys(column(index));
        const std::vector<std::size_t> before = m_order;
        const double sign = direction == Qt::AscendingOrder ? 1 : -1;
        std::ranges::stable_sort(m_order, {}, [&](std::size_t row) {
            return std::isnan(keys[row]) ? std::numeric_limits<double>::infinity()
                                         : sign * keys[row];
        });

        std::vector<int> places(m_order.size());
        for (std::size_t place = 0; place < m_order.size(); ++place) {
            places[m_order[place]] = static_cast<int>(place);
        }
        for (const QModelIndex& held : persistentIndexList()) {
            changePersistentIndex(
                held,
                this->index(places[before[static_cast<std::size_t>(held.row())]], held.column()));
        }
        Q_EMIT layoutChanged();
    }

private:
    [[nodiscard]] const Column& column(int index) const {
        return m_table->columns()[static_cast<std::size_t>(index)];
    }

    /// Columns whose sizes compare have the same key: their unit, unless they only count.
    static const std::string& scaleOf(const Column& cells) {
        return cells.isText() || cells.name == "mode" || cells.name == "fibre" ? cells.name
                                                                               : cells.unit;
    }

    /// Names sort as people count: "N2" before "N10".
    [[nodiscard]] std::vector<double> sortKeys(const Column& cells) const {
        std::vector<double> keys = m_table->values(cells.name);
        if (cells.isText()) {
            QCollator collator{QLocale(QLocale::English)};
            collator.setNumericMode(true);
            std::vector<std::pair<QString, std::size_t>> names;
            names.reserve(cells.labels.size());
            for (const std::string& label : cells.labels) {
                names.emplace_back(toQt(label), names.size());
            }
            std::ranges::sort(
                names, [&](const auto& a, const auto& b) { return collator(a.first, b.first); });
            std::vector<double> ranks(names.size());
            for (std::size_t rank = 0; rank < names.size(); ++rank) {
                ranks[names[rank].second] = static_cast<double>(rank);
            }
            std::ranges::transform(keys, keys.begin(), [&](double label) {
                return ranks[static_cast<std::size_t>(label)];
            });
        }
        return keys;
    }

    std::shared_ptr<const Table> m_table;
    std::vector<std::size_t> m_order;
    std::map<std::string, double> m_largest; ///< By scaleOf.
};

TableView::TableView() : m_model(new TableModel(this)) {
    setModel(m_model);
    setSelectionBehavior(SelectRows);
    setAlternatingRowColors(true);
    setSortingEnabled(true);
    setTabKeyNavigation(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(200);

    QAction* copy = addAction(icon("copy"), tr("Copy selected rows"), QKeySequence::Copy, this,
                              &TableView::copySelection);
    copy->setShortcutContext(Qt::WidgetShortcut);
    addAction(tr("Copy whole table"), this, &TableView::copyAll);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &TableView::rowChosen);
    connect(this, &QTableView::clicked, this, &TableView::rowChosen);
}

void TableView::setTable(std::shared_ptr<const Table> table) {
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_model->setTable(std::move(table));
    resizeColumnsToContents();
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
    QApplication::clipboard()->setText(toQt(formatRows(*table(), rows, clipboardStyle())));
}

void TableView::copyAll() const {
    if (table() != nullptr) {
        QApplication::clipboard()->setText(
            toQt(formatRows(*table(), m_model->order(), clipboardStyle())));
    }
}

std::vector<std::size_t> TableView::order() const {
    return table()->rowCount() > mostRows ? std::vector<std::size_t>{} : m_model->order();
}

QString titleOf(const Table& table, const Result& result) {
    if (const BoundedResponse* peaks = result.solution->bounds();
        peaks != nullptr && peaks->hasDesignMotion() && table.name() == "displacements") {
        return QObject::tr("Displacements before q");
    }
    const auto* kind = std::ranges::find(tableKinds, table.name(), &TableKind::name);
    return kind != tableKinds.end() ? translated(kind->title) : toQt(table.name());
}

} // namespace diapason
