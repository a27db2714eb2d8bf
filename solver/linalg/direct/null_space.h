#pragma once

#include "solver/linalg/kernels/sparse.h"

namespace diapason {

/// A basis of the vectors that `matrix` maps to zero, by rank-revealing sparse QR. A column counts
/// as dependent on the others if less than `tolerance` of it is left, so entries should be near 1.
SparseMatrix nullSpace(const SparseMatrix& matrix, double tolerance);

} // namespace diapason
