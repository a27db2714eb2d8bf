#pragma once

#include "solver/checks/diagnosis.h"
#include "solver/results/result.h"

namespace diapason {

/// The one door into the solver: validates the project, solves the named analysis and fills its
/// tables. Throws InputError, SolveError, which may be a Mechanism, or Cancelled. Calls may run on
/// several threads at once.
Result runAnalysis(const Project& project, const std::string& analysis,
                   const Progress& progress = {});

/// Of the type that the analysis gives, for an archive to fill.
std::unique_ptr<Solution> blankSolution(const Analysis& analysis);

/// The mechanism's motion as a mode at 0 Hz, with no tables.
Result resultShowing(const Mechanism& mechanism, const std::string& analysis);

} // namespace diapason
