#pragma once

#include "solver/results/result.h"

namespace diapason {

/// The tables against time are computed on demand, so they take no memory of their own.
std::vector<Table> transientTables(const Structure& structure, const TimeHistory& history);

} // namespace diapason
