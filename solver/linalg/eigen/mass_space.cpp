#include "solver/linalg/eigen/mass_space.h"

#include "solver/linalg/kernels/dense.h"

#include <Eigen/Cholesky>

namespace diapason {

MassSpace massSpace(const SparseMatrix& mass, const std::vector<Index>& blocks) {
    // Of a block scaled to a unit diagonal.
    constexpr double massless = 1e-12;
    SparseBuilder spread;
    SparseBuilder dual; // dualᵀ · spread = I
    Index rank = 0;
    for (std::size_t block = 0; block + 1 < blocks.size(); ++block) {
        const Index first = blocks[block];
        const Index size = blocks[block + 1] - first;
        Eigen::MatrixXd scaled = mass.block(first, first, size, size);
        const Eigen::VectorXd root = scaled.diagonal().cwiseMax(0).cwiseSqrt();
        const Eigen::VectorXd inverseRoot = (root.array() > 0).select(root.cwiseInverse(), 0);
        scaled = inverseRoot.asDiagonal() * scaled * inverseRoot.asDiagonal();

        // A block of full rank keeps its own axes, and with them the matrix's sparsity.
        Eigen::MatrixXd directions = Eigen::MatrixXd::Identity(size, size);
        if (const Eigen::LDLT<Eigen::MatrixXd> pivots(scaled); pivots.vectorD().minCoeff() < 1e-6) {
            const Eigenpairs pairs = symmetricEigenpairs(scaled);
            directions = pairs.vectors.rightCols((pairs.values.array() > massless).count());
        }
        spread.addBlock(first, rank, Eigen::MatrixXd(root.asDiagonal() * directions));
        dual.addBlock(first, rank, Eigen::MatrixXd(inverseRoot.asDiagonal() * directions));
        rank += directions.cols();
    }
    return {spread.build(mass.rows(), rank), projected(mass, dual.build(mass.rows(), rank))};
}

} // namespace diapason
