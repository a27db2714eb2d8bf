#pragma once

#include "solver/core/progress.h"
#include "solver/linalg/kernels/dense.h"
#include "solver/linalg/kernels/sparse.h"

#include <optional>

namespace diapason {

struct CriticalFactors {
    Eigenpairs pairs;
    double limit = 0;
    std::optional<Index>
        counted{}; ///< The factors below `limit`, from the inertia of K − limit · G.
};

/// The lowest positive λ of K φ = λ G φ, ascending, where K is positive definite and G may have
/// either sign. There are at least `count` of them, if so many lie within 10⁷ times the first.
///
/// They are the largest ν = 1/(λ − σ) of (K − σG)⁻¹G. The shift σ is 0 unless the reversed load
/// buckles much sooner; it is then raised as far as K − σG stays positive definite, which keeps
/// those modes from swamping the search. Nothing depends on the size of G.
CriticalFactors criticalFactors(const SparseMatrix& stiffness, const SparseMatrix& softening,
                                Index count, bool verify, const Progress& progress);

} // namespace diapason
