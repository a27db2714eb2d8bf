#pragma once

// Products with a few vectors at once. They are bound by memory, and BLAS would first copy the
// large factor, so these read it once, in place. Each uses the processor's vector units, found when
// the program starts.

#include "solver/linalg/kernels/sparse.h"

#include <array>

namespace diapason {

/// One row of up to eight vectors, which fills a cache line.
struct alignas(64) Strip {
    static constexpr Index width = 8;
    std::array<double, width> values{};
};

/// Between the rows of a block and strips. Of a narrower block, the rest of each strip is left
/// alone.
void toStrips(const Eigen::Ref<const Eigen::MatrixXd>& block, Strip* strips);
void fromStrips(const Strip* strips, Eigen::Ref<Eigen::MatrixXd> block);

using Panel = Eigen::Ref<const Eigen::MatrixXd>;

/// rows ← rows − panel · columns.
void subtractPanel(Strip* rows, const Panel& panel, const Strip* columns);
/// columns ← columns − panelᵀ · rows.
void subtractTransposed(Strip* columns, const Panel& panel, const Strip* rows);
/// Solves L · x = rows, or Lᵀ · x = rows, in place. L has the lower trapezoid of `panel` as its
/// first columns, and the identity as the rest.
void solveForward(const Panel& panel, Strip* rows);
void solveBackward(const Panel& panel, Strip* rows);
/// Σ weights[i] · strips[i].
void weightedSum(const Strip* strips, const double* weights, Index count, Strip& result);
/// Some rows of matrixᵀ · rows.
void dotColumns(const SparseMatrix& matrix, Index from, Index count, const Strip* rows,
                Strip* result);

} // namespace diapason
