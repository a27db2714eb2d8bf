#pragma once

// All that follows from the modal coordinates of a transient, once they are known.

#include "solver/analyses/transient/modal_system.h"
#include "solver/analyses/transient/transient_solution.h"

namespace diapason {

/// Gives the solution's history its shapes, its loads and the motion of its base, then finds its
/// forces and its extremes. Takes the shapes from `system`.
void completeTransient(const Structure& structure, const Analysis& analysis, ModalSystem& system,
                       TransientSolution& solution, const Progress& progress,
                       std::vector<std::string>& warnings);

} // namespace diapason
