#pragma once

#include "solver/results/result.h"

namespace diapason {

/// Solves K u = f, refining u against the element forces until round-off is all that is left.
StaticSolution solveStatic(const Structure& structure, const Analysis& analysis,
                           const StaticAnalysis& settings, const Progress& progress,
                           std::vector<std::string>& warnings);

} // namespace diapason
