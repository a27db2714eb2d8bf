#pragma once

#include "solver/results/result.h"

namespace diapason {

BoundedSolution solveEnvelope(const Structure& structure, const Analysis& analysis,
                              const EnvelopeAnalysis& settings, const Progress& progress,
                              std::vector<std::string>& warnings);

} // namespace diapason
