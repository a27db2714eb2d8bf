#pragma once

#include "solver/analyses/spectrum/spectrum_solution.h"

namespace diapason {

SpectrumSolution solveAnalysis(const Structure& structure, const Analysis& analysis,
                               const SpectrumAnalysis& settings, const Progress& progress,
                               std::vector<std::string>& warnings);

} // namespace diapason
