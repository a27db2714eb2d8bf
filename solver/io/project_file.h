#pragma once

#include "solver/model/problem.h"

namespace diapason {

inline constexpr std::string_view formatName = "diapason";
inline constexpr int formatVersion = 1;

/// Reads a project from JSON text. If any of it cannot be held, throws InputError with those
/// problems and what `validate` finds in the rest. Otherwise returns the project, valid or not, so
/// that unfinished work can be reopened.
Project parseProject(std::string_view text);

/// JSON text with a fixed key order and short lines, which `parseProject` reads back exactly.
std::string formatProject(const Project& project);

} // namespace diapason
