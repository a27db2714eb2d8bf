#include "ui/results/table_digest.h"

#include "solver/core/values.h"

namespace diapason {

TableDigest::TableDigest(const Table& table)
    : m_table(table), m_quantities(findNamed(table.columns(), "quantity")) {
    constexpr std::size_t mostSearched = 1'000'000;
    const std::size_t rows = table.rowCount();
    for (const std::string& label : m_quantities != nullptr ? m_quantities->labels : Names{}) {
        m_quantityUnits.push_back(label.substr(std::min(label.find(' '), label.size())));
    }
    for (const Column& column : table.columns()) {
        // A sample is enough to tell round-off from the rest. Its stride takes every quantity in
        // turn.
        for (std::size_t row = 0; row < rows && !isKey(column);
             row += rows / 20'000 * std::max<std::size_t>(1, m_quantityUnits.size()) + 1) {
            double& largest = m_largest[scaleOf(column, row)];
            largest = std::fmax(largest, std::abs(column.at(row)));
        }
    }
    m_zeroQuantities.assign(m_quantityUnits.size(), rows <= mostSearched);
    bool hasValues = false;
    for (const Column& column : table.columns()) {
        bool isZero = !isKey(column) && rows <= mostSearched;
        for (std::size_t row = 0; row < rows && isZero && m_quantities == nullptr; ++row) {
            isZero = isNegligible(column, row);
        }
        for (std::size_t row = 0; row < rows && isZero && m_quantities != nullptr; ++row) {
            const std::size_t quantity = row % m_zeroQuantities.size();
            m_zeroQuantities[quantity] = m_zeroQuantities[quantity] && isNegligible(column, row);
        }
        m_zeroColumns.push_back(isZero && m_quantities == nullptr);
        hasValues = hasValues || (!isKey(column) && !isZero);
    }
    if (!hasValues) {

        m_zeroColumns.assign(m_zeroColumns.size(), false);
    }
    if (std::ranges::count(m_zeroQuantities, false) == 0) {
        m_zeroQuantities.flip();
    }
}

bool TableDigest::isKey(const Column& column) {
    static constexpr auto names = std::to_array<std::string_view>(
        {"mode", "nodal_diameter", "pair", "sector", "shapes", "fibre", "impact", "order", "x", "y",
         "z", "time", "frequency"});
    return column.isText() || std::ranges::count(names, column.name) > 0 ||
           column.name.ends_with("_time") || column.name.ends_with("_frequency");
}

const std::string& TableDigest::scaleOf(const Column& column, std::size_t row) const {
    return m_quantities != nullptr ? m_quantityUnits[row % m_quantityUnits.size()] : column.unit;
}

bool TableDigest::isNegligible(const Column& column, std::size_t row) const {
    const auto largest = m_largest.find(scaleOf(column, row));
    return !isKey(column) &&
           std::abs(column.at(row)) <= (largest != m_largest.end() ? 1e-10 * largest->second : 0);
}

bool TableDigest::isAllZero(const Column& column) const {
    return m_zeroColumns[static_cast<std::size_t>(&column - m_table.columns().data())];
}

bool TableDigest::isOfZeroQuantity(std::size_t row) const {
    return m_quantities != nullptr && m_zeroQuantities[row % m_zeroQuantities.size()];
}

} // namespace diapason
