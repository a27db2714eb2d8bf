#pragma once

#include "solver/model/data/problem.h"

namespace diapason {

/// Of the load cases that hold others or a spectrum, and of the analyses that use those.
void checkCombinations(const Project& project, Problems& problems);

} // namespace diapason
