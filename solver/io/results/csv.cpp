#include "solver/io/results/csv.h"

#include "solver/core/parallel.h"
#include "solver/io/text/text_file.h"
#include "solver/io/text/words.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace diapason {
namespace {

/// A row, or the header.
void appendLine(std::string& text, const Table& table, std::optional<std::size_t> row,
                CsvStyle style) {
    for (const Column& column : table.columns()) {
        if (row && !column.isText()) {
            const std::ptrdiff_t start = std::ssize(text);
            column.appendNumber(*row, text);
            std::replace(text.begin() + start, text.end(), '.', style.decimal);
        } else {
            text += textCell(row ? column.text(*row) : column.header(), style.separator);
        }
        text += &column == &table.columns().back() ? '\n' : style.separator;
    }
}

} // namespace

std::string textCell(std::string text, char separator) {
    // A spreadsheet would run this as a formula, unless an apostrophe marks it as text.
    if (trimmed(text).find_first_of("=+-@") == 0 && !wholeFrom(text)) {
        text.insert(text.begin(), '\'');
    }
    // A spreadsheet splits a file at its own language's separator, which need not be ours. It
    // splits the clipboard at tabs alone.
    const std::string special =
        std::string(separator == '\t' ? "\"\n\r" : "\"\n\r,;\t") + separator;
    if (text.find_first_of(special) == std::string::npos) {
        return text;
    }
    std::string field = "\"";
    for (const char c : text) {
        field.append(c == '"' ? 2 : 1, c);
    }
    return field + '"';
}

std::string formatRows(const Table& table, std::span<const std::size_t> rows, CsvStyle style) {
    std::string text;
    appendLine(text, table, std::nullopt, style);
    for (const std::size_t row : rows) {
        appendLine(text, table, row, style);
    }
    return text;
}

void writeCsv(const std::filesystem::path& path, const Table& table, CsvStyle style,
              std::span<const std::size_t> order, const Progress& progress) {
    constexpr std::size_t rowsAtOnce = 8192;
    std::string text = (style.decimal == ',' ? "\xEF\xBB\xBF" : "") + formatRows(table, {}, style);
    std::size_t place = 0;
    const auto nextPiece = [&] {
        progress.report(place, table.rowCount() + 1);
        std::vector<std::string> parts(
            std::min(coreCount(), (table.rowCount() - place + rowsAtOnce - 1) / rowsAtOnce));
        const std::size_t end = std::min(table.rowCount(), place + parts.size() * rowsAtOnce);
        inParallel(parts.size(), [&](std::size_t part) {
            std::string own;
            for (std::size_t row = place + part * rowsAtOnce;
                 row < std::min(end, place + (part + 1) * rowsAtOnce); ++row) {
                appendLine(own, table, order.empty() ? row : order[row], style);
            }
            parts[part] = std::move(own);
        });
        place = end;
        for (const std::string& part : parts) {
            text += part;
        }
        return std::exchange(text, {});
    };
    streamFileAtomically(path, nextPiece, Durability::Buffered);
}

} // namespace diapason
