#pragma once

#include "ui/results/table_digest.h"

#include <QAbstractTableModel>

#include <memory>

namespace diapason {

/// The rows of a table that pass a filter, in any order.
class TableModel final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;
    using Filter = std::function<bool(std::size_t row)>;
    /// Gives the header that a column has in a file.
    static constexpr int keyRole = Qt::UserRole;
    static constexpr std::size_t mostRows = 2'000'000;

    [[nodiscard]] const Table* table() const { return m_table.get(); }
    /// In the display units, as are the digest and the columns. Each is null without a table.
    [[nodiscard]] const Table* shown() const { return m_shown.get(); }
    [[nodiscard]] const TableDigest* digest() const { return m_digest.get(); }
    [[nodiscard]] const Column& column(int index) const {
        return m_shown->columns()[static_cast<std::size_t>(index)];
    }
    /// The table's row at each place in the view.
    [[nodiscard]] const std::vector<std::size_t>& order() const { return m_order; }
    /// False if more rows pass than can be shown.
    [[nodiscard]] bool isWhole() const { return m_isWhole; }

    /// It shows no rows until it is given a filter.
    void setTable(std::shared_ptr<const Table> table);
    void setFilter(const Filter& filter);
    void setFirstTitle(const QString& title) { m_titles.front() = title; }
    /// Puts the extremes of the rows shown under each header; and if `adds`, the sums of forces and
    /// masses.
    void setTotals(bool shown, bool adds);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    void sort(int index, Qt::SortOrder direction) override;

private:
    [[nodiscard]] std::vector<double> sortKeys(const Column& cells) const;
    [[nodiscard]] QString figureAt(const Column& cells, std::size_t row) const;
    [[nodiscard]] QString textAt(int index, std::size_t row) const;
    [[nodiscard]] QString totalsOf(const Column& cells, bool adds) const;

    std::shared_ptr<const Table> m_table;
    std::unique_ptr<const Table> m_shown;
    std::unique_ptr<const TableDigest> m_digest;
    std::vector<qsizetype> m_decimals; ///< For each column, the most that a cell is padded to.
    std::vector<std::size_t> m_order;
    bool m_isWhole = true;
    QStringList m_titles;
    QStringList m_totals;
};

} // namespace diapason
