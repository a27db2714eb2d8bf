#pragma once

#include "solver/results/table.h"

#include <map>

namespace diapason {

/// Tells the real values of a table from its round-off. Keeps a reference to it.
class TableDigest {
public:
    explicit TableDigest(const Table& table);

    /// Whether a column says what a row is about, and holds no result.
    [[nodiscard]] static bool isKey(const Column& column);
    /// Beside the largest value in the same unit.
    [[nodiscard]] bool isNegligible(const Column& column, std::size_t row) const;
    /// Whether it has no value but round-off, while another has. A very long table is not searched.
    [[nodiscard]] bool isAllZero(const Column& column) const;
    /// The same for the quantity of an envelope's row.
    [[nodiscard]] bool isOfZeroQuantity(std::size_t row) const;
    /// The column `quantity`, or null.
    [[nodiscard]] const Column* quantities() const { return m_quantities; }

private:
    [[nodiscard]] const std::string& scaleOf(const Column& column, std::size_t row) const;

    const Table& m_table;
    const Column* m_quantities;
    std::vector<std::string> m_quantityUnits;
    std::map<std::string, double> m_largest; ///< By scaleOf.
    std::vector<bool> m_zeroColumns;
    std::vector<bool> m_zeroQuantities;
};

} // namespace diapason
