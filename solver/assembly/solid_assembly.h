#pragma once

// The solids' share of the structure's matrices and elastic response.

#include "solver/assembly/structure.h"
#include "solver/elements/solid/solid_element.h"
#include "solver/linalg/kernels/sparse.h"

namespace diapason {

/// The translations of a cell's nodes, from a field; and the reverse, adding forces to a field.
NodeVectors gather(const MeshedSolid& solid, std::size_t cell,
                   const Eigen::Ref<const Eigen::VectorXd>& field);
void scatter(const MeshedSolid& solid, std::size_t cell, const NodeVectors& forces,
             Eigen::VectorXd& field);

inline SolidElement elementOf(const MeshedSolid& solid, std::size_t cell) {
    return {*solid.mesh, cell, *solid.materials[cell]};
}

/// The strain energy under each column.
Eigen::VectorXd energiesOfSolids(const Structure& structure,
                                 const Eigen::Ref<const Eigen::MatrixXd>& motions,
                                 const Progress& progress);
SparseMatrix stiffnessOfSolids(const Structure& structure, const Progress& progress);
/// The geometric stiffness under the stresses of `motion`, less the softening of a BodyField's
/// `spin`.
SparseMatrix prestressOfSolids(const Structure& structure, const Eigen::VectorXd& motion,
                               const Matrix3& spin, const Progress& progress);
SparseMatrix massOfSolids(const Structure& structure, const Progress& progress);

} // namespace diapason
