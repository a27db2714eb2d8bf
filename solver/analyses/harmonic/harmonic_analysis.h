#pragma once

#include "solver/analyses/harmonic/harmonic_solution.h"

namespace diapason {

/// (K + iωC − ω²M) u = f at each frequency, directly or on the modes.
HarmonicSolution solveAnalysis(const Structure& structure, const Analysis& analysis,
                               const HarmonicAnalysis& settings, const Progress& progress,
                               std::vector<std::string>& warnings);

} // namespace diapason
