#pragma once

#include "solver/model/data/problem.h"

namespace diapason {

/// Checks each section's geometry, and that it has the constants which its members' theories need.
void checkSections(const Project& project, Problems& problems);

} // namespace diapason
