#pragma once

#include "solver/analyses/modal/modal_solution.h"
#include "solver/linalg/kernels/dense.h"
#include "solver/linalg/kernels/sparse.h"

namespace diapason {

/// Solves K φ = ω² M φ. Motions that strain nothing are modes at exactly 0 Hz.
ModalSolution solveAnalysis(const Structure& structure, const Analysis& analysis,
                            const ModalAnalysis& settings, const Progress& progress,
                            std::vector<std::string>& warnings);

/// Those modes, with their frequencies and participation factors.
ModalSolution modalSolutionOf(const Structure& structure, const SparseMatrix& mass,
                              Eigenpairs modes);

} // namespace diapason
