#pragma once

#include "solver/linalg/kernels/dense.h"
#include "solver/linalg/kernels/sparse.h"

#include <functional>

namespace diapason {

using LinearOperator = std::function<Eigen::MatrixXd(const Eigen::MatrixXd&)>;

/// Up to `count` of the largest eigenvalues μ of F·M, descending, where the flexibility F is
/// symmetric and the mass M is positive definite. This is shift-invert Lanczos at zero shift:
/// μ = 1/ω². It may miss copies of a repeated eigenvalue; another `seed` starts it elsewhere.
Eigenpairs lanczos(const LinearOperator& flexibility, const SparseMatrix& mass, Index count,
                   unsigned seed);

/// The size of the Krylov space for `count` eigenvalues. The rank of F must be well above it.
constexpr Index krylovSize(Index count) {
    return std::max<Index>(2 * count + 1, count + 15);
}

} // namespace diapason
