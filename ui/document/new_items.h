#pragma once

#include "solver/model/data/items.h"

namespace diapason {

/// An item to start from, in the project's units, tied to the latest items that it needs.
Item newItem(const Project& project, ItemKind kind);

std::string nameFor(const Project& project, ItemKind kind);

/// A well-formed shape of that alternative of Shape, about as tall as `old`. A polygon keeps its
/// outline, and a patch its box.
Shape startingShape(std::size_t alternative, const Shape& old, UnitSystem units);

/// A usable value of that alternative of MeshSource.
MeshSource startingMesh(std::size_t alternative, UnitSystem units);

/// Without the round-off of arithmetic on typed numbers.
double tidy(double value);

} // namespace diapason
