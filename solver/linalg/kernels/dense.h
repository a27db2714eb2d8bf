#pragma once

// Dense decompositions, compiled once.

#include <Eigen/Core>

namespace diapason {

struct Eigenpairs {
    Eigen::VectorXd values;
    Eigen::MatrixXd vectors; ///< One a column.
};

/// The same pairs, by ascending value. Equal ones keep their order.
Eigenpairs inOrder(const Eigenpairs& pairs);

/// Ascending eigenvalues and orthonormal eigenvectors of a symmetric matrix.
Eigenpairs symmetricEigenpairs(const Eigen::MatrixXd& matrix);

/// The same for `matrix` · `metric`, with eigenvectors orthonormal in the positive definite
/// `metric`.
Eigenpairs productEigenpairs(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& metric);

/// The same for `matrix` · φ = λ · `metric` · φ.
Eigenpairs pencilEigenpairs(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& metric);

/// An orthogonal matrix whose leading columns follow the columns of `matrix`, in order. Those left
/// with less than `negligible` by the earlier ones are passed over.
Eigen::MatrixXd alignedBasis(const Eigen::MatrixXd& matrix, double negligible);

} // namespace diapason
