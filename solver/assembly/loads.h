#pragma once

#include "solver/assembly/structure.h"

namespace diapason {

AppliedLoads applyLoads(const Structure& structure, const LoadCase& loadCase);

} // namespace diapason
