#pragma once

#include "solver/results/table.h"

namespace diapason {

/// UTF-8 with one header row. Numbers have a decimal point in every locale and read back exactly.
std::string formatCsv(const Table& table);

/// `text` as one field, quoted if it holds the separator, a quote or a line break.
std::string quotedField(std::string_view text, char separator);

} // namespace diapason
