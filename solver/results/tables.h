#pragma once

#include "solver/results/result.h"

namespace diapason {

/// Fills `result.tables` from its solution. docs/results.md lists the columns.
void tabulate(Result& result, const Progress& progress);

} // namespace diapason
