#include "solver/io/number_columns.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <map>
#include <span>

namespace diapason {
namespace {

constexpr std::string_view blanks = " \t\r";
constexpr std::string_view digits = "0123456789";

struct Line {
    std::size_t number;
    std::string_view text;
};

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

/// The lines that hold more than separators.
std::vector<Line> linesOf(std::string_view text) {
    const char ending = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    std::vector<Line> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = text.substr(0, text.find(ending));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (line.find_first_not_of(" \t\r,;|\"\x1a") != std::string_view::npos) {
            lines.push_back({number, line});
        }
    }
    return lines;
}

/// A space as `separator` stands for any run of blanks. Quotes protect separators.
Names cellsOf(std::string_view line, char separator) {
    Names cells(1);
    bool quoted = false;
    for (const char c : separator == ' ' ? trimmed(line) : line) {
        if (c == '"') {
            quoted = !quoted;
        } else if (quoted || (c != separator && (separator != ' ' || c != '\t'))) {
            cells.back() += c;
        } else if (separator != ' ' || !cells.back().empty()) {
            cells.emplace_back();
        }
    }
    for (std::string& cell : cells) {
        cell = std::string(trimmed(cell));
    }
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    return cells;
}

/// Takes a decimal comma, a Fortran exponent and a typographic minus.
std::optional<double> toNumber(std::string cell) {
    constexpr std::string_view minus = "−";
    if (cell.starts_with(minus)) {
        cell.replace(0, minus.size(), "-");
    }
    std::ranges::replace(cell, ',', '.');
    std::ranges::replace_if(cell, [](char c) { return c == 'D' || c == 'd'; }, 'e');
    double value = 0;
    const auto [end, error] = std::from_chars(cell.data() + (cell.starts_with('+') ? 1 : 0),
                                              cell.data() + cell.size(), value);
    return error == std::errc() && end == cell.data() + cell.size() && std::isfinite(value)
               ? std::optional(value)
               : std::nullopt;
}

bool allNumbers(const Names& cells) {
    return cells.size() >= 2 && std::ranges::all_of(cells, [](const std::string& cell) {
               return toNumber(cell).has_value();
           });
}

/// The separator that makes numbers of the most lines. On a tie the comma comes last, as it may be
/// a decimal one.
char separatorOf(std::span<const Line> lines) {
    const auto score = [sample =
                            lines.last(std::min<std::size_t>(lines.size(), 200))](char separator) {
        return std::ranges::count_if(sample, [separator](const Line& line) {
            const Names cells = cellsOf(line.text, separator);
            // "1, 2" has a comma between its numbers, not a decimal one before a space.
            return allNumbers(cells) && std::ranges::none_of(cells, [](const std::string& cell) {
                       return cell.ends_with(',') || cell.starts_with(',');
                   });
        });
    };
    return std::ranges::max({'\t', ';', '|', ' ', ','}, {}, score);
}

/// Whether the comma or point in a cell could separate thousands, as in 1,250.
bool mayGroup(std::string_view cell, char mark) {
    cell.remove_prefix(cell.starts_with('-') ? 1 : 0);
    const std::size_t place = cell.find(mark);
    return place >= 1 && place <= 3 && cell.front() != '0' && cell.size() == place + 4 &&
           cell.find_first_not_of(digits, place + 1) == std::string_view::npos;
}

/// Refuses a table in which a comma may not be a decimal one.
class MarkChecker {
public:
    void see(const std::string& cell, std::size_t line) {
        for (const char mark : {',', '.'}) {
            if (cell.find(mark) != std::string::npos) {
                m_first.try_emplace(mark, fmt::format("line {}: \"{}\"", line, cell));
                m_decimalComma = m_decimalComma || (mark == ',' && !mayGroup(cell, mark));
            }
        }
    }

    void check() const {
        if (m_first.size() == 2) {
            throw ColumnsError(fmt::format(
                "{} has a comma but {} has a point; use one decimal mark, and none for thousands",
                m_first.at(','), m_first.at('.')));
        }
        if (m_first.contains(',') && !m_decimalComma) {
            throw ColumnsError(fmt::format("{} could have a decimal comma or one for thousands; "
                                           "use a decimal point, and no mark for thousands",
                                           m_first.at(',')));
        }
    }

private:
    std::map<char, std::string> m_first;
    bool m_decimalComma = false;
};

/// A row of names, or of units under one, as wide as the table.
void readHeader(const Line& line, char separator, std::vector<NumberColumn>& columns) {
    Names cells;
    for (std::string& cell :
         cellsOf(line.text.substr(line.text.starts_with('#') ? 1 : 0), separator)) {
        if (separator == ' ' && !cells.empty() && cell.find_first_of("[(") == 0 &&
            cells.back().find_first_of("[(") == std::string::npos) {
            cells.back() += ' ' + cell;
        } else {
            cells.push_back(std::move(cell));
        }
    }
    const bool ofUnits = !columns[0].header.empty() && !cells.empty() &&
                         (cells[0] == "s" || cells[0] == "ms" || cells[0] == "µs" ||
                          cells[0].find_first_of("[(") == 0);
    for (std::size_t index = 0; cells.size() == columns.size() && index < cells.size(); ++index) {
        const std::string bracketed =
            cells[index].find_first_of("[(") == 0 ? cells[index] : '[' + cells[index] + ']';
        columns[index].header = ofUnits ? columns[index].header + ' ' + bracketed : cells[index];
    }
}

} // namespace

std::string NumberColumn::unit() const {
    const std::size_t open = header.find_last_of("[(");
    const std::size_t close = header.find_first_of("])", open);
    return close == std::string::npos
               ? ""
               : std::string(trimmed(std::string_view(header).substr(open + 1, close - open - 1)));
}

std::vector<NumberColumn> parseColumns(std::string_view text) {
    const std::vector<Line> lines = linesOf(text);
    const char separator = separatorOf(lines);
    // A row that starts like a number is data, so that a faulty one is never taken for a title.
    const auto first = std::ranges::find_if(lines, [&](const Line& line) {
        const Names cells = cellsOf(line.text, separator);
        return !cells.empty() &&
               (toNumber(cells[0]) ||
                (cells.size() >= 2 && toNumber(cells[1]) &&
                 (cells[0].empty() || cells[0].find_first_of("-.0123456789") == 0)));
    });
    const auto isWide = [&](const Line& line) { return cellsOf(line.text, separator).size() >= 2; };
    if (std::none_of(first, lines.end(), isWide)) {
        throw ColumnsError("no line has two numbers; give a time and a value on each line");
    }
    std::vector<NumberColumn> columns(cellsOf(first->text, separator).size());
    for (const Line& line : std::span(lines.begin(), first)) {
        readHeader(line, separator, columns);
    }
    MarkChecker marks;
    for (const Line& line : std::span(first, lines.end())) {
        if (line.text.starts_with('#')) {
            continue;
        }
        const Names cells = cellsOf(line.text, separator);
        if (cells.size() != columns.size()) {
            throw ColumnsError(fmt::format(
                "line {} has {} values where line {} has {}; give each line the same number",
                line.number, cells.size(), first->number, columns.size()));
        }
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const std::optional<double> value = toNumber(cells[index]);
            if (!value) {
                throw ColumnsError(
                    fmt::format("line {}: \"{}\" is not a number; correct it or remove the line",
                                line.number, cells[index]));
            }
            marks.see(cells[index], line.number);
            columns[index].values.push_back(*value);
        }
    }
    marks.check();
    return columns;
}

Points pointsFrom(const NumberColumn& times, const NumberColumn& values) {
    static const std::map<std::string, double> perSecond{{"", 1},     {"s", 1},    {"sec", 1},
                                                         {"ms", 1e3}, {"us", 1e6}, {"µs", 1e6}};
    const auto factor = perSecond.find(times.unit());
    if (factor == perSecond.end()) {
        throw ColumnsError(
            fmt::format("the first column is in \"{}\"; give times in s, ms or µs", times.unit()));
    }
    Points points(times.values.size());
    for (std::size_t row = 0; row < points.size(); ++row) {
        points[row] = {times.values[row] / factor->second, values.values[row]};
    }
    return points;
}

} // namespace diapason
