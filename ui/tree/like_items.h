#pragma once

#include "solver/model/data/items.h"

namespace diapason {

/// For each item of a list, how many a row stands for: the length of a run of masses, supports or
/// stops that differ only in name and place, at its first; 0 at its others; else 1.
Indices runsOfLikeItems(const Project& project, ItemKind kind);

} // namespace diapason
