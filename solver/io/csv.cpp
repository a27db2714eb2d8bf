#include "solver/io/csv.h"

#include <numeric>

namespace diapason {
namespace {

std::string quotedIfNeeded(std::string text, char separator) {
    if (text.find_first_of(std::string{separator, '"', '\n', '\r'}) == std::string::npos) {
        return text;
    }
    std::string field = "\"";
    for (const char c : text) {
        field.append(c == '"' ? 2 : 1, c);
    }
    return field + '"';
}

} // namespace

std::string formatRows(const Table& table, std::span<const std::size_t> rows, char separator) {
    std::string text;
    const auto line = [&](const auto& fieldOf) {
        for (const Column& column : table.columns()) {
            text += fieldOf(column);
            text += &column == &table.columns().back() ? '\n' : separator;
        }
    };
    line([&](const Column& column) { return quotedIfNeeded(column.header(), separator); });
    for (const std::size_t row : rows) {
        line([&](const Column& column) {
            return column.isText() ? quotedIfNeeded(column.text(row), separator) : column.text(row);
        });
    }
    return text;
}

std::string formatCsv(const Table& table) {
    std::vector<std::size_t> rows(table.rowCount());
    std::iota(rows.begin(), rows.end(), 0);
    return formatRows(table, rows, ',');
}

} // namespace diapason
