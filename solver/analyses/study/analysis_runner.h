#pragma once

#include "solver/results/result.h"

namespace diapason {

/// `runAnalysis`, for the analyses that repeat another.
using AnalysisRunner = Result (*)(const Project& project, const std::string& analysis,
                                  const Progress& progress);

} // namespace diapason
