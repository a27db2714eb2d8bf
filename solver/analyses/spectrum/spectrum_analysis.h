#pragma once

#include "solver/results/result.h"

namespace diapason {

BoundedSolution solveSpectrum(const Structure& structure, const Analysis& analysis,
                              const SpectrumAnalysis& settings, const Progress& progress,
                              std::vector<std::string>& warnings);

} // namespace diapason
