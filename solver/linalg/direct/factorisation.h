#pragma once

#include "solver/core/progress.h"
#include "solver/linalg/kernels/sparse.h"

#include <memory>
#include <optional>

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

/// A factorised matrix. All that the analyses ask of a direct solver goes through this, so one that
/// is spread over several machines could stand behind it.
class Factorisation {
public:
    virtual ~Factorisation() = default;
    /// Several threads may solve at once.
    [[nodiscard]] virtual Eigen::MatrixXd solve(Eigen::MatrixXd rightHandSides) const = 0;
    /// How many eigenvalues of another symmetric matrix are negative; nothing if it is singular. By
    /// Sylvester's law they are the negative pivots of its LDLᵀ. Its pattern is much like this
    /// one's, and only its lower triangle is given.
    [[nodiscard]] virtual std::optional<Index>
    negativeEigenvalues(const SparseMatrix& other) const = 0;
};

/// Cholesky factorisation of a symmetric positive definite matrix. Throws SolveError beforehand if
/// it would take more than `memory` bytes; by default, more than is free.
std::unique_ptr<Factorisation> factorise(const SparseMatrix& matrix,
                                         std::optional<double> memory = {});

} // namespace diapason
