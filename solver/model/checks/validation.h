#pragma once

#include "solver/model/data/problem.h"

namespace diapason {

/// Every problem that stops the project from being analysed, in the order of its items.
Problems validate(const Project& project);

/// The same, and what else stops the named analyses from running: an empty model, an unknown name.
Problems validateRun(const Project& project, const Names& analyses);

} // namespace diapason
