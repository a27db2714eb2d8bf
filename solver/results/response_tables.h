#pragma once

#include "solver/results/result.h"

namespace diapason {

/// Those of a harmonic response against frequency: `response`, and `gauges` if there are any. They
/// are computed on demand.
std::vector<Table> responseTables(const Result& result);

} // namespace diapason
