#pragma once

#include "solver/results/result.h"

namespace diapason {

/// Runs the study's analysis for each value of its field, on a copy of the project. A value that
/// cannot be solved leaves its row empty, with a warning.
StudySolution solveStudy(const Project& project, const Study& study, const Progress& progress,
                         std::vector<std::string>& warnings);

} // namespace diapason
