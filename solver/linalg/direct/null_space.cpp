#include "solver/linalg/direct/null_space.h"

#include "solver/linalg/direct/cholmod_session.h"
#include "solver/linalg/direct/ordering_lock.h"

#include <SuiteSparseQR.hpp>

#include <algorithm>
#include <numeric>

namespace diapason {
namespace {

/// matrix · P = Q · [R₁ R₂], with R₁ triangular and of full rank.
struct Trapezoid {
    SparseMatrix r;
    std::vector<Index> order; ///< The original column at each place.
};

Trapezoid triangularise(const SparseMatrix& matrix, double tolerance) {
    Trapezoid result{SparseMatrix(0, matrix.cols()),
                     std::vector<Index>(static_cast<std::size_t>(matrix.cols()))};
    std::iota(result.order.begin(), result.order.end(), 0);
    if (matrix.nonZeros() == 0) {
        return result;
    }
    CholmodSession session(matrix, false);
    cholmod_sparse* r = nullptr;
    SuiteSparse_long* order = nullptr;
    const OrderingLock lock;
    const Index rank = SuiteSparseQR<double>(SPQR_ORDERING_DEFAULT, tolerance, 0, session.matrix(),
                                             &r, &order, session.common());
    session.check();

    SparseBuilder entries;
    const auto* starts = static_cast<const SuiteSparse_long*>(r->p);
    for (Index column = 0; column < matrix.cols(); ++column) {
        for (SuiteSparse_long k = starts[column]; k < starts[column + 1]; ++k) {
            entries.add(static_cast<const SuiteSparse_long*>(r->i)[k], column,
                        static_cast<const double*>(r->x)[k]);
        }
    }
    result.r = entries.build(rank, matrix.cols());
    if (order != nullptr) {
        std::copy_n(order, result.order.size(), result.order.begin());
    }
    cholmod_l_free_sparse(&r, session.common());
    cholmod_l_free(result.order.size(), sizeof(SuiteSparse_long), order, session.common());
    return result;
}

} // namespace

SparseMatrix nullSpace(const SparseMatrix& matrix, double tolerance) {
    const Trapezoid qr = triangularise(matrix, tolerance);
    const Index rank = qr.r.rows();
    const SparseMatrix triangle = qr.r.leftCols(rank);
    const auto original = [&](Index place) { return qr.order[static_cast<std::size_t>(place)]; };

    SparseBuilder basis;
    for (Index place = rank; place < matrix.cols(); ++place) {
        Eigen::VectorXd following = qr.r.col(place);
        triangle.triangularView<Eigen::Upper>().solveInPlace(following);
        basis.add(original(place), place - rank, 1);
        for (Index row = 0; row < rank; ++row) {
            basis.add(original(row), place - rank, -following[row]);
        }
    }
    return basis.build(matrix.cols(), matrix.cols() - rank);
}

} // namespace diapason
