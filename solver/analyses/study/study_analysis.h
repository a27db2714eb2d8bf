#pragma once

#include "solver/analyses/study/analysis_runner.h"
#include "solver/analyses/study/study_solution.h"

namespace diapason {

/// Runs the study's analysis for each value of its field, on a copy of the project. A value that
/// cannot be solved leaves its row empty, with a warning.
StudySolution solveAnalysis(const Project& project, const Study& study, AnalysisRunner run,
                            const Progress& progress, std::vector<std::string>& warnings);

} // namespace diapason
