#pragma once

#include "solver/results/table.h"

#include <span>

namespace diapason {

/// UTF-8 with one header row. Numbers have a decimal point in every locale and read back exactly.
std::string formatCsv(const Table& table);

/// The same for chosen rows, with any separator.
std::string formatRows(const Table& table, std::span<const std::size_t> rows, char separator);

} // namespace diapason
