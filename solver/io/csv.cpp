#include "solver/io/csv.h"

namespace diapason {

std::string quotedField(std::string_view text, char separator) {
    if (text.find_first_of(std::string{separator, '"', '\n', '\r'}) == std::string_view::npos) {
        return std::string(text);
    }
    std::string field = "\"";
    for (const char c : text) {
        field.append(c == '"' ? 2 : 1, c);
    }
    return field + '"';
}

std::string formatCsv(const Table& table) {
    std::string text;
    const auto line = [&](const auto& fieldOf) {
        for (const Column& column : table.columns()) {
            text += fieldOf(column);
            text += &column == &table.columns().back() ? '\n' : ',';
        }
    };
    line([](const Column& column) { return quotedField(column.header(), ','); });
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        line([row](const Column& column) {
            return column.isText() ? quotedField(column.text(row), ',') : column.text(row);
        });
    }
    return text;
}

} // namespace diapason
