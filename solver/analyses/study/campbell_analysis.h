#pragma once

#include "solver/results/result.h"

namespace diapason {

/// Follows each mode from one speed to the next by its MAC.
StudySolution solveCampbell(const Project& project, const CampbellAnalysis& settings,
                            const Progress& progress, std::vector<std::string>& warnings);

} // namespace diapason
