#pragma once

#include "solver/results/result.h"

namespace diapason {

BucklingSolution solveBuckling(const Structure& structure, const Analysis& analysis,
                               const BucklingAnalysis& settings, const Progress& progress,
                               std::vector<std::string>& warnings);

} // namespace diapason
