#pragma once

#include "solver/model/data/problem.h"
#include "solver/model/geometry/layout.h"

namespace diapason {

/// Checks solids, groups, links, equations, pressures and cyclic analyses.
void checkSolidItems(const Project& project, const Layout& layout, Problems& problems);

} // namespace diapason
