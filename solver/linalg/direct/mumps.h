#pragma once

// Symmetric matrices that are not positive definite, which need the pivoting of MUMPS.

#include "solver/linalg/kernels/sparse.h"

#include <complex>
#include <memory>
#include <optional>

namespace diapason {

/// Nothing if the matrix is singular. `order` lists the unknowns as they are to be eliminated.
std::optional<Index> negativePivots(const SparseMatrix& matrix, const std::vector<Index>& order);

/// Solves with Σ factor · matrix, for one set of complex factors after another. The matrices are
/// symmetric.
class ComplexSystem {
public:
    explicit ComplexSystem(const std::vector<const SparseMatrix*>& matrices);
    ~ComplexSystem();

    /// Returns false if that sum is singular.
    bool factorise(const std::vector<std::complex<double>>& factors);
    Eigen::VectorXcd solve(Eigen::VectorXcd rightHandSide);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace diapason
