#pragma once

#include "solver/analyses/cyclic/cyclic_solution.h"

namespace diapason {

/// Finds the modes of a wheel from one of its sectors, one nodal diameter at a time.
CyclicSolution solveAnalysis(const Structure& structure, const Analysis& analysis,
                             const CyclicAnalysis& settings, const Progress& progress,
                             std::vector<std::string>& warnings);

} // namespace diapason
