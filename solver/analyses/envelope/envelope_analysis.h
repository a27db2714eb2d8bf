#pragma once

#include "solver/analyses/envelope/envelope_solution.h"

namespace diapason {

EnvelopeSolution solveAnalysis(const Structure& structure, const Analysis& analysis,
                               const EnvelopeAnalysis& settings, const Progress& progress,
                               std::vector<std::string>& warnings);

} // namespace diapason
