#pragma once

#include "solver/results/result.h"
#include "ui/report/html.h"

namespace diapason {

/// The tables of a result, without their zeros. A long one gives the extremes of each item, or of
/// the items that govern.
void addResultTables(Html& page, const Result& result);

} // namespace diapason
