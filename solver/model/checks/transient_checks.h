#pragma once

#include "solver/model/data/problem.h"
#include "solver/model/geometry/layout.h"

namespace diapason {

/// The rules on stops, gauges and transient analyses that involve more than one field.
void checkTransientItems(const Project& project, const Layout& layout, Problems& problems);

} // namespace diapason
