#pragma once

#include "solver/linalg/kernels/sparse.h"

namespace diapason {

/// A semi-definite mass matrix as M = spread · mass · spreadᵀ, with `mass` positive definite. Its
/// size is the number of modes that exist.
struct MassSpace {
    SparseMatrix spread;
    SparseMatrix mass;
};

/// `blocks` holds the first unknown of each group, then the size of M. Every massless motion must
/// lie within one group, as it does where a group is a node.
MassSpace massSpace(const SparseMatrix& mass, const std::vector<Index>& blocks);

} // namespace diapason
