#pragma once

#include "solver/model/data/problem.h"

namespace diapason {

/// Values that are allowed but unlikely, as when they are in the wrong units.
Problems cautionsOf(const Project& project);

} // namespace diapason
