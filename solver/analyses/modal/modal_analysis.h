#pragma once

#include "solver/linalg/kernels/dense.h"
#include "solver/linalg/kernels/sparse.h"
#include "solver/results/result.h"

namespace diapason {

/// Solves K φ = ω² M φ. Motions that strain nothing are modes at exactly 0 Hz.
ModalSolution solveModal(const Structure& structure, const Analysis& analysis,
                         const ModalAnalysis& settings, const Progress& progress,
                         std::vector<std::string>& warnings);

/// Those modes, with their frequencies and participation factors.
ModalSolution modalSolutionOf(const Structure& structure, const SparseMatrix& mass,
                              Eigenpairs modes);

} // namespace diapason
