#pragma once

#include "solver/checks/diagnosis.h"
#include "solver/results/result.h"

namespace diapason {

/// The one door into the solver: validates the project, solves the named analysis and fills its
/// tables. Throws InputError, SolveError, which may be a Mechanism, or Cancelled. Calls may run on
/// several threads at once.
Result runAnalysis(const Project& project, const std::string& analysis,
                   const Progress& progress = {});

} // namespace diapason
