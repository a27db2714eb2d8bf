#pragma once

#include "solver/analyses/transient/transient_solution.h"

namespace diapason {

/// Modal superposition in time, with stops.
TransientSolution solveAnalysis(const Structure& structure, const Analysis& analysis,
                                const TransientAnalysis& settings, const Progress& progress,
                                std::vector<std::string>& warnings);

} // namespace diapason
