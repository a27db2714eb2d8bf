#pragma once

#include "solver/results/table_rows.h"

namespace diapason {

/// The extremes at one kind of joint. Nothing if there are none, but for reactions.
std::optional<Table> jointExtremes(const Result& result, Joint::Kind kind);

/// The forces at the joints in each state of a series.
std::vector<Table> jointSeriesTables(const Result& result);

/// For a person.
std::string nameOf(const Structure& structure, const Joint& joint);

} // namespace diapason
