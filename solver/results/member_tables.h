#pragma once

#include "solver/results/result.h"

#include <span>

namespace diapason {

/// Adds `member_forces`, and `fibre_stresses` if a member has fibres.
void addMemberTables(Result& result, const State& state, const Progress& progress);

/// With the columns `member` and `x`.
Table alongMembers(std::string name, const Project& project);

/// Three columns of forces, then three of moments.
void addForceColumns(Table& table, std::span<const std::string_view, 6> names, UnitSystem units);

} // namespace diapason
