#pragma once

#include "solver/results/table.h"

#include <memory>

namespace diapason {

/// The same columns and rows, in the display units. It reads `table` on demand, and keeps it alive.
Table inShownUnits(const std::shared_ptr<const Table>& table);

} // namespace diapason
