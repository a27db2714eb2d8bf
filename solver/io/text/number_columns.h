#pragma once

#include "solver/model/data/project.h"

#include <stdexcept>

namespace diapason {

/// Text that is not a table of numbers. The message names the line and the cause.
class ColumnsError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct NumberColumn {
    std::string header; ///< Empty if the table has none.
    std::vector<double> values;
    std::size_t place = 0; ///< In the text, from 1.
    /// Of the first column: a line above the table that speaks of periods, wherever they may be.
    std::string periodLine{};

    /// What the header has in brackets, as in `time [ms]`, or a common unit without them, as in
    /// `Sa/g` or `force in kN`; may be empty.
    [[nodiscard]] std::string unit() const;
    /// The first word of the header.
    [[nodiscard]] std::string name() const;
    /// Whether the header says so in a word, in English or French; a symbol is not enough.
    [[nodiscard]] bool namesTime() const;
    [[nodiscard]] bool namesPeriod() const;
    /// By a word, by `f` or by its unit.
    [[nodiscard]] bool namesFrequency() const;
};

/// Length, Velocity or Acceleration, for the usual ways to write their units; otherwise None.
Quantity motionIn(std::string_view unit);

/// Reads two or more columns of numbers as people paste or save them: separated by tabs,
/// semicolons, commas or spaces, with decimal points or commas, under any titles and a header. Text
/// that could be read in two ways is refused. A column headed as a time or a period comes first.
/// Throws ColumnsError.
std::vector<NumberColumn> parseColumns(std::string_view text);

/// Pairs the first column, a time, with another. A time in ms or µs is converted to seconds. A
/// spectrum has frequencies in place of times. Refuses a column headed as something else.
Points pointsFrom(const NumberColumn& times, const NumberColumn& values,
                  Quantity abscissa = Quantity::Time);

} // namespace diapason
