#pragma once

#include "solver/core/progress.h"
#include "solver/results/table.h"

#include <filesystem>
#include <span>

namespace diapason {

struct CsvStyle {
    char separator = ',';
    char decimal = '.';
};

/// What Excel expects in France and Germany. Such a file starts with a byte-order mark, without
/// which Excel misreads accents.
inline constexpr CsvStyle commaStyle{';', ','};

/// Quoted if it needs to be. Text that starts like a formula gets an apostrophe before it.
std::string textCell(std::string text, char separator);

/// The header and the chosen rows, whatever the locale. Numbers read back exactly.
std::string formatRows(const Table& table, std::span<const std::size_t> rows, CsvStyle style);

/// Writes every row: in `order`, if one is given. Throws FileError.
void writeCsv(const std::filesystem::path& path, const Table& table, CsvStyle style = {},
              std::span<const std::size_t> order = {}, const Progress& progress = {});

} // namespace diapason
