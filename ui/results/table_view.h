#pragma once

#include "ui/results/table_model.h"

#include <QTableView>

#include <memory>
#include <optional>

namespace diapason {

struct Result;

struct TableOptions {
    TableModel::Filter filter{}; ///< Empty for every row.
    bool zeros = true;           ///< Whether columns and quantities that are all zero are shown.
    bool totals = false;
    bool adds = false;              ///< Whether the forces of its rows act together.
    const Result* result = nullptr; ///< That the table is of, if any.
};

/// Shows a result table in the display units, sorted by any column. Copies keep every digit.
class TableView : public QTableView {
    Q_OBJECT

public:
    TableView();

    /// Null for none.
    void setTable(std::shared_ptr<const Table> table, const TableOptions& options = {});
    void setOptions(const TableOptions& options);
    /// False if more rows pass the filter than can be shown.
    [[nodiscard]] bool isWhole() const { return m_model->isWhole(); }
    /// Selects one of the table's rows, without `rowChosen`. Returns false if it is not shown.
    bool showRow(std::size_t row);
    void scrollTo(const QModelIndex& index, ScrollHint hint) override;
    [[nodiscard]] const Table* table() const;
    /// The table's row that is current, however the view is sorted.
    [[nodiscard]] std::optional<std::size_t> currentTableRow() const;

    /// Selects a row that has that text in a column, if there is one, without `rowChosen`.
    void showRowWhere(const Column& column, const std::string& label);

    /// The selected rows, or all if none is, with the header, for pasting into a spreadsheet.
    void copySelection() const;
    void copyAll() const;
    /// The table's rows in the order shown; empty if they are too many to show, and so to sort.
    [[nodiscard]] std::vector<std::size_t> order() const;

Q_SIGNALS:
    void rowChosen();

protected:
    void updateGeometries() override;
    void paintEvent(QPaintEvent* event) override;

private:
    void setUpNames();
    [[nodiscard]] int nameColumns() const;
    void placeNames();

    TableModel* m_model;
    QTableView* m_names; ///< Keeps the first columns in sight, while the rest are scrolled.
};

/// `table` is one of the result's.
QString titleOf(const Table& table, const Result& result);

} // namespace diapason
