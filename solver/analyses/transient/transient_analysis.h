#pragma once

#include "solver/results/result.h"

namespace diapason {

/// Modal superposition in time, with stops.
TransientSolution solveTransient(const Structure& structure, const Analysis& analysis,
                                 const TransientAnalysis& settings, const Progress& progress,
                                 std::vector<std::string>& warnings);

} // namespace diapason
