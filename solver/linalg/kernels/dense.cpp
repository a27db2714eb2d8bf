#include "solver/linalg/kernels/dense.h"

#include "solver/core/progress.h"
#include "solver/core/translation.h"

#include <Eigen/Eigenvalues>

#include <numeric>

namespace diapason {
namespace {

template <class Solver>
Eigenpairs solved(const Solver& solver) {
    if (solver.info() != Eigen::Success) {
        throw SolveError(Tr::tr("the dense eigensolver did not converge"));
    }
    return {solver.eigenvalues(), solver.eigenvectors()};
}

} // namespace

Eigenpairs inOrder(const Eigenpairs& pairs) {
    std::vector<Eigen::Index> order(static_cast<std::size_t>(pairs.values.size()));
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](Eigen::Index pair) { return pairs.values[pair]; });
    Eigenpairs sorted{pairs.values(order),
                      Eigen::MatrixXd(pairs.vectors.rows(), pairs.vectors.cols())};
    // By columns: an indexed view would copy one entry at a time.
    for (Eigen::Index column = 0; const Eigen::Index pair : order) {
        sorted.vectors.col(column++) = pairs.vectors.col(pair);
    }
    return sorted;
}

Eigenpairs symmetricEigenpairs(const Eigen::MatrixXd& matrix) {
    return solved(Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(matrix));
}

Eigenpairs productEigenpairs(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& metric) {
    return solved(Eigen::GeneralizedSelfAdjointEigenSolver<Eigen::MatrixXd>(
        matrix, metric, Eigen::ComputeEigenvectors | Eigen::ABx_lx));
}

Eigenpairs pencilEigenpairs(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& metric) {
    return solved(Eigen::GeneralizedSelfAdjointEigenSolver<Eigen::MatrixXd>(matrix, metric));
}

Eigen::MatrixXd alignedBasis(const Eigen::MatrixXd& matrix, double negligible) {
    const Eigen::Index size = matrix.rows();
    Eigen::MatrixXd basis = Eigen::MatrixXd::Identity(size, size);
    Eigen::VectorXd workspace(size);
    Eigen::Index done = 0;
    for (Eigen::Index column = 0; column < matrix.cols() && done < size; ++column) {
        auto rest = basis.rightCols(size - done);
        const Eigen::VectorXd remainder = rest.transpose() * matrix.col(column);
        if (remainder.norm() > negligible) {
            Eigen::VectorXd reflector(remainder.size() - 1);
            double tau = 0;
            double beta = 0;
            remainder.makeHouseholder(reflector, tau, beta);
            rest.applyHouseholderOnTheRight(reflector, tau, workspace.data());
            ++done;
        }
    }
    return basis;
}

} // namespace diapason
