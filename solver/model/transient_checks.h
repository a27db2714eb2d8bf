#pragma once

#include "solver/model/layout.h"
#include "solver/model/problem.h"

namespace diapason {

/// The rules on stops, gauges and transient analyses that involve more than one field.
void checkTransientItems(const Project& project, const Layout& layout, Problems& problems);

} // namespace diapason
