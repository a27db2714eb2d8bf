#pragma once

#include "solver/model/items.h"

namespace diapason {

/// `prefix` and the first number that makes a name which is free.
std::string unusedName(const Project& project, ItemKind kind, const std::string& prefix);

/// An item to start from, in the project's units, tied to the latest items that it needs.
Item newItem(const Project& project, ItemKind kind);

} // namespace diapason
