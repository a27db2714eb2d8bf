#pragma once

#include "solver/results/result.h"

#include <filesystem>

namespace diapason {

/// Writes an XLSX workbook with a sheet of contents, then one for each table of each result. A
/// table too long for one sheet runs on in the next. Names are text, never formulas. Throws
/// FileError or Cancelled.
void writeWorkbook(const std::filesystem::path& path, const std::vector<const Result*>& results,
                   const Progress& progress = {});

} // namespace diapason
