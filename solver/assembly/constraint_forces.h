#pragma once

// The forces that rigid links carry, and the stiffness that those give them.

#include "solver/assembly/unknowns.h"

namespace diapason {

class Factorisation;

/// Finds the Lagrange multiplier of each constraint, which exerts that times its factors on its
/// slots. Supports and the rows of `ties`, which may be null, take their share. Where constraints
/// repeat each other, the multipliers are the least.
class ConstraintForces {
public:
    ConstraintForces(const Structure& structure, const Unknowns& unknowns,
                     const SparseMatrix* ties);

    /// A column for each of `excess`, which is K·u − f in equilibrium.
    [[nodiscard]] Eigen::MatrixXd multipliers(const Eigen::MatrixXd& excess) const;

private:
    Index m_count;
    SparseMatrix m_picks;
    SparseMatrix m_transposed;
    std::shared_ptr<const Factorisation> m_factor; ///< Null if no slot follows another.
};

/// The geometric stiffness of the links: each swings the force that it exerts on a follower about
/// its own node.
SparseMatrix linkStiffness(const Structure& structure, const Unknowns& unknowns,
                           const Eigen::VectorXd& multipliers);

} // namespace diapason
