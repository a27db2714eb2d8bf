#pragma once

#include "solver/linalg/progress.h"
#include "solver/linalg/sparse.h"

#include <memory>

namespace diapason {

/// Elimination met a pivot that is not positive.
class NotPositiveDefinite : public SolveError {
public:
    explicit NotPositiveDefinite(Index unknown)
        : SolveError("the matrix is not positive definite"), m_unknown(unknown) {}
    [[nodiscard]] Index unknown() const { return m_unknown; }

private:
    Index m_unknown;
};

/// A factorised matrix. For one thread at a time.
class Factorisation {
public:
    virtual ~Factorisation() = default;
    [[nodiscard]] virtual Eigen::MatrixXd solve(Eigen::MatrixXd rightHandSides) = 0;
};

/// Cholesky factorisation of a symmetric positive definite matrix.
std::unique_ptr<Factorisation> factorise(const SparseMatrix& matrix);

} // namespace diapason
