#pragma once

#include "solver/core/progress.h"

#include <cstddef>

namespace diapason {

/// The cores that this process may use; 1 within a parallel task.
std::size_t coreCount();

/// Runs tasks 0 to `count` − 1 on every core, and throws what the first of them to fail throws.
/// They must not call BLAS, whose threads would compete with them.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& task);

/// The same for long tasks. Each is given a Progress of its own, and BLAS keeps to one thread
/// meanwhile.
void inParallel(std::size_t count, const Progress& progress,
                const std::function<void(std::size_t, const Progress&)>& task);

/// The same for many short tasks, which `piece` is given at most `size` at a time.
void inPieces(std::size_t count, std::size_t size, const Progress& progress,
              const std::function<void(std::size_t first, std::size_t count)>& piece);

} // namespace diapason
