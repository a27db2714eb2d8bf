#pragma once

#include "solver/model/items.h"

namespace diapason {

/// `prefix` and the first number that makes a name which is free.
std::string unusedName(const Project& project, ItemKind kind, const std::string& prefix);

/// An item to start from, in the project's units, tied to the latest items that it needs.
Item newItem(const Project& project, ItemKind kind);

/// A well-formed shape of that alternative of Shape, about as tall as `old`. A polygon keeps its
/// outline, and a patch its box.
Shape startingShape(std::size_t alternative, const Shape& old, UnitSystem units);

/// Without the round-off of arithmetic on typed numbers.
double tidy(double value);

} // namespace diapason
