#pragma once

// Solutions kept beside a project. The file is a cache: only the build that wrote it need read it.

#include "solver/results/result.h"

#include <filesystem>

namespace diapason {

/// `frame.json` has `frame.diapason-results`.
std::filesystem::path resultsPathOf(std::filesystem::path project);

/// `results` are those of `project` as it is. Throws FileError.
void writeResults(const std::filesystem::path& path, const Project& project,
                  std::span<const Result* const> results);

/// With their tables. Throws FileError, with the cause, if the file is damaged, or is that of
/// another model or another version.
std::vector<Result> readResults(const std::filesystem::path& path, const Project& project,
                                const Progress& progress = {});

} // namespace diapason
