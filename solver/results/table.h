#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace diapason {

struct Column {
    std::string name{};
    std::string unit{};
    /// Not empty in a column of text, whose values are then indices into it.
    std::vector<std::string> labels{};
    std::vector<double> values{};
    /// If set, gives each value on demand, in place of `values`. Several threads may ask at once.
    std::function<double(std::size_t row)> compute{};

    [[nodiscard]] double at(std::size_t row) const {
        return compute ? compute(row) + 0.0 : values[row];
    }

    [[nodiscard]] bool isText() const { return !labels.empty(); }
    /// `frequency [Hz]`.
    [[nodiscard]] std::string header() const;
    /// The label, or the shortest number that reads back exactly.
    [[nodiscard]] std::string text(std::size_t row) const;
    void appendNumber(std::size_t row, std::string& text) const;
};

/// The name and the unit of a header, or of an envelope's label such as `fx [N]`.
std::pair<std::string, std::string> splitHeader(std::string_view header);

/// The one result table, behind the table view, the clipboard and CSV.
class Table {
public:
    explicit Table(std::string name) : m_name(std::move(name)) {}

    /// A table whose columns are all computed on demand.
    Table(std::string name, std::size_t rows, std::vector<Column> columns)
        : m_name(std::move(name)), m_columns(std::move(columns)), m_rows(rows) {}

    void addColumn(std::string_view name, std::string_view unit = {});
    void addTextColumn(std::string_view name, std::vector<std::string> labels);

    /// Appends cells, row by row. A text cell is its label's index. Throws SolveError on a value
    /// that is not finite.
    Table& operator<<(double value);
    Table& operator<<(std::size_t value) { return *this << static_cast<double>(value); }

    /// A value that is not known leaves its cell empty.
    Table& operator<<(std::optional<double> value);

    template <class Values>
    Table& append(const Values& values) {
        for (const double value : values) {
            *this << value;
        }
        return *this;
    }

    [[nodiscard]] const std::string& name() const { return m_name; }
    [[nodiscard]] const std::vector<Column>& columns() const { return m_columns; }
    [[nodiscard]] std::size_t rowCount() const { return m_rows; }
    /// Throws std::out_of_range if there is none of that name.
    [[nodiscard]] const Column& column(std::string_view name) const;

    [[nodiscard]] std::vector<double> values(std::string_view column) const;

private:
    Table& store(double value);

    std::string m_name;
    std::vector<Column> m_columns;
    std::size_t m_rows = 0;
    std::size_t m_next = 0;
};

} // namespace diapason
