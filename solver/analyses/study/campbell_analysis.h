#pragma once

#include "solver/analyses/study/analysis_runner.h"
#include "solver/analyses/study/study_solution.h"

namespace diapason {

/// Follows each mode from one speed to the next by its MAC.
StudySolution solveAnalysis(const Project& project, const CampbellAnalysis& settings,
                            AnalysisRunner run, const Progress& progress,
                            std::vector<std::string>& warnings);

} // namespace diapason
