#pragma once

// Results as VTK's XML files. They hold the nodes at rest, the solids' cells and a line for each
// beam element, with displacement, rotation and, where there are solids, stress and von_mises. A
// cyclic result has the whole wheel.

#include "solver/core/progress.h"
#include "solver/results/result.h"

#include <filesystem>

namespace diapason {

/// Writes NAME.pvd, and its frames as NAME-frames/N.vtu: one for a static result, one for each mode
/// shape, or one for each output instant, with its velocity. Past 2000 instants, only every n-th is
/// written.
void writeParaViewSeries(const std::filesystem::path& path, const Result& result,
                         const Progress& progress = {});

/// One .vtu file: a static result, or the first shape of a mode, counted from 0.
void writeVtu(const std::filesystem::path& path, const Result& result, std::size_t mode);

} // namespace diapason
