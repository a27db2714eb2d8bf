#pragma once

#include "solver/results/result.h"

namespace diapason {

/// (K + iωC − ω²M) u = f at each frequency, directly or on the modes.
HarmonicSolution solveHarmonic(const Structure& structure, const Analysis& analysis,
                               const HarmonicAnalysis& settings, const Progress& progress,
                               std::vector<std::string>& warnings);

} // namespace diapason
