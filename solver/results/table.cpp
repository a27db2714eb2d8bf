#include "solver/results/table.h"

#include "solver/core/progress.h"
#include "solver/core/translation.h"

#include <fmt/compile.h>

#include <array>
#include <cmath>

namespace diapason {

std::string Column::header() const {
    return unit.empty() ? name : name + " [" + unit + "]";
}

std::pair<std::string, std::string> splitHeader(std::string_view header) {
    const std::size_t start = header.find(" [");
    if (start == std::string_view::npos) {
        return {std::string(header), ""};
    }
    return {std::string(header.substr(0, start)),
            std::string(header.substr(start + 2, header.size() - start - 3))};
}

std::string Column::text(std::size_t row) const {
    if (isText()) {
        const double index = at(row);
        return std::isnan(index) ? "" : labels[static_cast<std::size_t>(index)];
    }
    std::string number;
    appendNumber(row, number);
    return number;
}

void Column::appendNumber(std::size_t row, std::string& text) const {
    if (const double value = at(row); !std::isnan(value)) {
        std::array<char, 32> digits{};
        text.append(digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), value));
    }
}

void Table::addColumn(std::string_view name, std::string_view unit) {
    m_columns.push_back({std::string(name), std::string(unit)});
}

void Table::addTextColumn(std::string_view name, std::vector<std::string> labels) {
    m_columns.push_back({std::string(name), "", std::move(labels)});
}

Table& Table::operator<<(double value) {
    const Column& column = m_columns[m_next];
    if (!std::isfinite(value)) {
        throw SolveError(
            Tr::tr("{} in table {} is out of range; check the units and the sizes of the input",
                   column.name, m_name));
    }
    // Adding zero turns −0 into 0.
    return store(value + 0.0);
}

Table& Table::operator<<(std::optional<double> value) {
    return value ? *this << *value : store(std::nan(""));
}

Table& Table::store(double value) {
    m_columns[m_next].values.push_back(value);
    m_next = (m_next + 1) % m_columns.size();
    m_rows += m_next == 0 ? 1 : 0;
    return *this;
}

const Column& Table::column(std::string_view name) const {
    for (const Column& column : m_columns) {
        if (column.name == name) {
            return column;
        }
    }
    throw std::out_of_range(fmt::format("table {} has no column {}", m_name, name));
}

std::vector<double> Table::values(std::string_view column) const {
    const Column& cells = this->column(column);
    std::vector<double> all(m_rows);
    for (std::size_t row = 0; row < m_rows; ++row) {
        all[row] = cells.at(row);
    }
    return all;
}

} // namespace diapason
