#pragma once

#include "solver/results/result.h"

#include <filesystem>

namespace diapason {

/// Writes NAME.pvd, and its frames as NAME-frames/N.vtu: the nodes at rest, joined by lines, with
/// their displacement, rotation and velocity. Past 2000 output instants, only every n-th is
/// written.
void writeParaViewSeries(const std::filesystem::path& path, const Structure& structure,
                         const TransientSolution& solution);

} // namespace diapason
