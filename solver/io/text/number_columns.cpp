#include "solver/io/text/number_columns.h"

#include "solver/core/translation.h"
#include "solver/io/text/words.h"

#include <charconv>
#include <cmath>
#include <map>
#include <set>
#include <span>

namespace diapason {
namespace {

constexpr std::string_view digits = "0123456789";

using Line = TextLine;

/// The lines that hold more than separators.
std::vector<Line> linesOf(std::string_view text) {
    std::vector<Line> lines = linesIn(text);
    std::erase_if(lines, [](const Line& line) {
        return line.text.find_first_not_of(" \t\r,;|\"\x1a") == std::string_view::npos;
    });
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

bool isNumber(const std::string& cell) {
    return toNumber(cell).has_value();
}

/// Whether a row is meant as data, rightly written or not, so that it is never taken for a title.
bool looksLikeData(const Names& cells) {
    const auto startsLikeOne = [](const std::string& cell) {
        return cell.find_first_of(digits) == 0 || (cell >= "０" && cell < "：");
    };
    return !cells.empty() && (isNumber(cells[0]) || (cells.size() >= 2 && startsLikeOne(cells[0]) &&
                                                     startsLikeOne(cells[1])));
}

/// The separator that makes numbers of the most lines. On a tie the comma comes last, as it may be
/// a decimal one.
char separatorOf(std::span<const Line> lines) {
    const auto score = [sample =
                            lines.last(std::min<std::size_t>(lines.size(), 200))](char separator) {
        return std::ranges::count_if(sample, [separator](const Line& line) {
            const Names cells = cellsOf(line.text, separator);
            // "1, 2" has a comma between its numbers, not a decimal one before a space.
            return std::ranges::count_if(cells, isNumber) >= 2 &&
                   std::ranges::none_of(cells, [](const std::string& cell) {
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
                m_first.try_emplace(mark, Tr::tr("line {}: \"{}\"", line, cell));
                m_decimalComma = m_decimalComma || (mark == ',' && !mayGroup(cell, mark));
            }
        }
    }

    void check() const {
        if (m_first.size() == 2) {
            throw ColumnsError(Tr::tr(
                "{} has a comma but {} has a point; use one decimal mark, and none for thousands",
                m_first.at(','), m_first.at('.')));
        }
        if (m_first.contains(',') && !m_decimalComma) {
            throw ColumnsError(Tr::tr("{} could have a decimal comma or one for thousands; "
                                      "use a decimal point, and no mark for thousands",
                                      m_first.at(',')));
        }
    }

private:
    std::map<char, std::string> m_first;
    bool m_decimalComma = false;
};

/// A unit among the words of a header that has no brackets.
std::string bareUnit(std::string header) {
    static const std::set<std::string> others{"ms", "µs", "kHz", "N", "kN", "MN", "lbf", "kip"};
    const auto isUnit = [](const std::string& word) {
        return others.contains(word) || motionIn(word) != Quantity::None;
    };
    std::ranges::replace_if(header, [](char c) { return c == '_' || c == ',' || c == ';'; }, ' ');
    std::string before;
    for (const std::string& word : cellsOf(header, ' ')) {
        // These are as often a word or a symbol. After a number, a unit is that number's.
        const bool isVague = word == "m" || word == "N" || word == "in" || before.empty();
        if (isUnit(word) && !isNumber(before) &&
            (!isVague || before == "in" || before == "en" || before == "/" ||
             motionIn(word) == Quantity::Acceleration)) {
            return word;
        }
        // A ratio to the ground's acceleration needs a factor too.
        if (const std::string divisor = word.substr(word.find('/') + 1);
            divisor != word && (isUnit(divisor) || divisor == "ag" || divisor == "PGA")) {
            return divisor;
        }
        before = word;
    }
    return "";
}

/// Whether the word is anywhere in the text. "Periodic" is another.
bool mentionsPeriod(std::string_view text) {
    const std::string words = ' ' + upperCase(text);
    return std::ranges::any_of(
        std::array{"PERIOD", "PéRIOD", "PÉRIOD", "PERíOD", "PERÍOD", " PER.", " PéR.", " PÉR."},
        [&](std::string_view stem) {
            const std::size_t place = words.find(stem);
            return place != std::string::npos && words.compare(place + stem.size(), 1, "I") != 0;
        });
}

bool hintsAtPeriod(const std::string& cell) {
    const NumberColumn column{cell, {}};
    return mentionsPeriod(cell) || column.namesPeriod() || column.name() == "T" ||
           column.name() == "Tn";
}

Names headingCells(const Line& line, char separator) {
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
    return cells;
}

/// A row with more names than the table has columns is a header if it starts as one. Between
/// spaces, names of several words cannot be matched to columns.
void readWideHeader(const Names& cells, char separator, std::vector<NumberColumn>& columns) {
    static const std::set<std::string> units{"", "s", "sec", "ms", "µs", "Hz", "kHz"};
    const NumberColumn first{cells[0], {}};
    const bool ofPeriods = first.namesPeriod() || first.name() == "T";
    if (separator == ' ') {
        columns[0].header = ofPeriods ? cells[0] : "";
    } else if ((ofPeriods || first.namesTime() || first.namesFrequency()) &&
               units.contains(first.unit()) &&
               cells[0].find_first_of(digits) == std::string::npos) {
        for (std::size_t index = 0; index < columns.size(); ++index) {
            columns[index].header = cells[index];
        }
    }
}

/// A row of names, or under one a row of units or of further words, as wide as the table.
void readHeader(const Names& cells, char separator, std::vector<NumberColumn>& columns) {
    const bool follows = !columns[0].header.empty();
    if (cells.size() > columns.size() && !follows) {
        readWideHeader(cells, separator, columns);
        return;
    }
    const bool ofUnits = follows && (cells[0] == "s" || cells[0] == "sec" || cells[0] == "ms" ||
                                     cells[0] == "µs" || cells[0].find_first_of("[(") == 0);
    const bool continues = ofUnits || (follows && cells[0].empty());
    if (cells.size() != columns.size() && (!continues || separator == ' ')) {
        return;
    }
    for (std::size_t index = 0; index < std::min(cells.size(), columns.size()); ++index) {
        const std::string& cell = cells[index];
        if (!continues) {
            columns[index].header = cell;
        } else if (!cell.empty()) {
            const bool bare = ofUnits && cell.find_first_of("[(") != 0;
            columns[index].header += bare ? " [" + cell + ']' : ' ' + cell;
        }
    }
}

/// Heads the columns, and returns the last line that speaks of periods.
std::string readHeadings(std::span<const Line> lines, char separator,
                         std::vector<NumberColumn>& columns) {
    std::string periodLine;
    std::string acceleration;
    for (const Line& line : lines) {
        const Names cells = headingCells(line, separator);
        const bool isRule = line.text.find_first_not_of("-=_~*+#:.,;|\" \t\r") == std::string::npos;
        if (isRule || cells.empty()) {
            continue;
        }
        readHeader(cells, separator, columns);
        if (std::ranges::any_of(cells, hintsAtPeriod)) {
            periodLine = trimmed(line.text);
        }
        if (const std::string unit = NumberColumn{std::string(trimmed(line.text)), {}}.unit();
            motionIn(unit) == Quantity::Acceleration) {
            acceleration = '[' + unit + ']';
        }
    }
    // Values in g must not pass unscaled because their name could not be placed.
    if (columns.size() == 2 && columns[1].header.empty()) {
        columns[1].header = acceleration;
    }
    return periodLine;
}

struct Row {
    std::size_t line;
    Names cells;
};

/// Fills the columns that hold any number, and drops the others, such as one of remarks.
void readValues(const std::vector<Row>& rows, std::vector<NumberColumn>& columns) {
    MarkChecker marks;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const auto cellOf = [index](const Row& row) {
            return index < row.cells.size() ? row.cells[index] : "";
        };
        if (std::ranges::none_of(rows, isNumber, cellOf)) {
            continue;
        }
        for (const Row& row : rows) {
            const std::string cell = cellOf(row);
            const std::optional<double> value = toNumber(cell);
            if (!value) {
                throw ColumnsError(Tr::tr("line {}: {}; correct it or remove the line", row.line,
                                          cell.empty() ? Tr::tr("column {} is empty", index + 1)
                                                       : Tr::tr("\"{}\" is not a number", cell)));
            }
            marks.see(cell, row.line);
            columns[index].values.push_back(*value);
        }
        columns[index].place = index + 1;
    }
    marks.check();
    std::erase_if(columns, [](const NumberColumn& column) { return column.values.empty(); });
}

bool isTime(const NumberColumn& column) {
    return column.namesTime() || NumberColumn{column.name(), {}}.namesPeriod() ||
           column.unit() == "s" || column.unit() == "ms";
}

} // namespace

Quantity motionIn(std::string_view unit) {
    static const std::set<std::string_view> lengths{"m", "cm", "mm", "µm", "in", "inch", "ft"};
    static const std::set<std::string_view> perSecond{"/s", "/sec", "·s⁻¹", ".s-1"};
    static const std::set<std::string_view> perSecondSquared{
        "/s²", "/s2", "/s^2", "/s/s", "/sec²", "/sec2", "/sec^2", "·s⁻²", ".s-2"};
    static const std::set<std::string_view> accelerations{"g", "G", "%g", "gal", "Gal"};
    const std::string_view length = unit.substr(0, unit.find_first_of("/.·"));
    const std::string_view rest = unit.substr(length.size());
    if (accelerations.contains(unit) ||
        (lengths.contains(length) && perSecondSquared.contains(rest))) {
        return Quantity::Acceleration;
    }
    if (lengths.contains(length) && perSecond.contains(rest)) {
        return Quantity::Velocity;
    }
    return lengths.contains(unit) ? Quantity::Length : Quantity::None;
}

std::string NumberColumn::unit() const {
    const std::size_t open = header.find_last_of("[(");
    const std::size_t close = header.find_first_of("])", open);
    return close == std::string::npos
               ? bareUnit(header)
               : std::string(trimmed(std::string_view(header).substr(open + 1, close - open - 1)));
}

std::string NumberColumn::name() const {
    const std::string_view words = trimmed(header);
    return std::string(words.substr(0, words.find_first_of(" [(_/")));
}

bool NumberColumn::namesTime() const {
    const std::string word = upperCase(name());
    return (word == "TIME" || word == "TEMPS") && !namesPeriod();
}

bool NumberColumn::namesPeriod() const {
    // What follows a bracket or an equals sign qualifies another quantity: "Sa (period)".
    const std::string words = upperCase(header.substr(0, header.find_first_of("[(=")));
    return mentionsPeriod(words) || trimmed(words) == "PER";
}

bool NumberColumn::namesFrequency() const {
    const std::string word = upperCase(name());
    return name() == "f" || word.starts_with("FREQ") || word.starts_with("FRé") ||
           word.starts_with("FRÉ") || word == "HZ" || unit().ends_with("Hz");
}

std::vector<NumberColumn> parseColumns(std::string_view text) {
    const std::string decoded = asUtf8(text);
    const std::vector<Line> lines = linesOf(decoded);
    const char separator = separatorOf(lines);
    auto first = std::ranges::find_if(
        lines, [&](const Line& line) { return looksLikeData(cellsOf(line.text, separator)); });
    // So is one just above the data that has a value but no time.
    while (first != lines.begin() && first != lines.end() &&
           !std::prev(first)->text.starts_with("# ")) {
        const Names above = cellsOf(std::prev(first)->text, separator);
        if (above.size() < 2 || above.size() != cellsOf(first->text, separator).size() ||
            !isNumber(above[1])) {
            break;
        }
        --first;
    }
    std::vector<Row> rows;
    std::vector<NumberColumn> columns;
    for (const Line& line : std::span(first, lines.end())) {
        if (!line.text.starts_with("# ")) {
            rows.push_back({line.number, cellsOf(line.text, separator)});
            columns.resize(std::max(columns.size(), rows.back().cells.size()));
        }
    }
    const std::string periodLine =
        readHeadings({lines.begin(), columns.empty() ? lines.begin() : first}, separator, columns);
    readValues(rows, columns);
    if (columns.size() < 2) {
        throw ColumnsError(Tr::tr("no line has two numbers; give a time and a value on each line"));
    }
    // A table may list the periods beside its frequencies or its times.
    const bool leads = upperCase(columns[0].name()) == "T" || columns[0].namesFrequency();
    if (const auto time = std::ranges::find_if(columns, isTime);
        time != columns.end() && (!leads || time->namesTime() || time->name() == "t")) {
        std::rotate(columns.begin(), time, std::next(time));
    }
    columns[0].periodLine = periodLine;
    return columns;
}

Points pointsFrom(const NumberColumn& times, const NumberColumn& values, Quantity abscissa) {
    static const std::map<std::string, double> perSecond{
        {"", 1},         {"s", 1},    {"sec", 1},  {"secs", 1}, {"seconds", 1},
        {"secondes", 1}, {"ms", 1e3}, {"us", 1e6}, {"µs", 1e6}};
    static const std::map<std::string, double> perHertz{
        {"", 1}, {"Hz", 1}, {"hz", 1}, {"kHz", 1e-3}};
    const auto& known = abscissa == Quantity::Frequency ? perHertz : perSecond;
    const auto factor = known.find(times.unit());
    if (factor == known.end()) {
        throw ColumnsError(Tr::tr("the first column is in \"{}\"; give {}", times.unit(),
                                  abscissa == Quantity::Frequency
                                      ? Tr::tr("frequencies in Hz")
                                      : Tr::tr("times in s, ms or µs")));
    }
    if (times.namesPeriod() || (abscissa == Quantity::Frequency &&
                                (times.namesTime() || upperCase(times.name()) == "T"))) {
        throw ColumnsError(Tr::tr("the first column is headed \"{}\"; give {}", times.header,
                                  abscissa == Quantity::Frequency
                                      ? Tr::tr("frequencies in Hz")
                                      : Tr::tr("times in s, ms or µs")));
    }
    Points points(times.values.size());
    for (std::size_t row = 0; row < points.size(); ++row) {
        points[row] = {times.values[row] / factor->second, values.values[row]};
    }
    return points;
}

} // namespace diapason
