#pragma once

#include "solver/results/result.h"

namespace diapason {

/// Computed on demand.
Table responseTable(const Structure& structure, const FrequencyResponse& solution);
/// `member_forces` under a response spectrum.
Table peakForcesTable(const Structure& structure, const BoundedResponse& solution);
std::vector<Table> envelopeTables(const Structure& structure, const BoundedResponse& solution);

} // namespace diapason
