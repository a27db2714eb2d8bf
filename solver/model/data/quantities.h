#pragma once

// Values with units: what people type, and what a change of units does.

#include "solver/model/data/units.h"

#include <stdexcept>
#include <string>

namespace diapason {

/// Text that gives no value. The message completes "… is unchanged: ".
class ValueError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The value of typed text in the project's units: `14 mm`, `210 GPa`, `0.783/10`, `0,3`,
/// `pi * (2 cm)^2`. A term with no unit counts `bare` of the project's. Throws ValueError.
double evaluate(std::string_view text, Quantity quantity, UnitSystem units, double bare = 1);

/// What a value in one system is multiplied by to give it in another.
double conversion(Quantity quantity, UnitSystem from, UnitSystem to);

/// Rounded to that many digits, which drops the round-off of arithmetic on typed numbers.
double rounded(double value, int digits = 15);

} // namespace diapason
