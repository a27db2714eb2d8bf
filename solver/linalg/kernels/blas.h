#pragma once

// Large dense operations, through OpenBLAS. It chooses its vector instructions when the program
// starts, where Eigen's are fixed by the compiler's flags.

#include <Eigen/Core>

namespace diapason {

template <class Scalar>
using Dense = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic>;

/// For double and std::complex<double>.
template <class Scalar>
struct Blas {
    using View = Eigen::Ref<const Dense<Scalar>>;

    static Dense<Scalar> times(const View& left, const View& right);
    /// leftᴴ · right.
    static Dense<Scalar> inner(const View& left, const View& right);
    static void subtractProduct(Eigen::Ref<Dense<Scalar>> from, const View& left,
                                const View& right);
    /// Replaces a Hermitian matrix, of which the upper triangle is read, by its eigenvectors, and
    /// returns their values, ascending.
    static Eigen::VectorXd diagonalise(Dense<Scalar>& matrix);
};

} // namespace diapason
