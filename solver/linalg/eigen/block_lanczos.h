#pragma once

#include "solver/linalg/eigen/lanczos.h"

namespace diapason {

/// What `lanczos` finds, a block of vectors at a time, since a solve with eight right-hand sides
/// costs far less than eight solves. It returns any others that have settled too, and all within 2
/// % of the last.
///
/// Copies of a repeated eigenvalue are found up to the size of the block. If `complex`, each pair
/// of rows is a real and an imaginary part, and of φ and iφ only one is returned.
Eigenpairs blockLanczos(const LinearOperator& flexibility, const SparseMatrix& mass, Index count,
                        unsigned seed, bool complex);

constexpr Index blockSize(Index count) {
    return count < 12 ? 4 : 8;
}

/// The most vectors that it holds. The rank of F must be well above that.
constexpr Index blockKrylovSize(Index count) {
    return 3 * count + 16 * blockSize(count);
}

/// Round-off in one search is relative to its largest μ. Those below this share of it wait for the
/// next.
inline constexpr double trustedRange = 1e-6;

} // namespace diapason
