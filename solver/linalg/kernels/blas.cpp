#include "solver/linalg/kernels/blas.h"

#include "solver/core/parallel.h"
#include "solver/core/translation.h"
#include "solver/linalg/kernels/lapack.h"
#include "solver/linalg/kernels/strips.h"

#include <cblas.h>

namespace diapason {
namespace {

constexpr Index rowsAtOnce = 512;

/// Calls `work` with a part's number, and the first row and the count of each of its runs of rows.
/// The parts do not depend on the number of cores, so neither does a sum over them.
constexpr std::size_t parts = 8;
void byRows(Index rows, const std::function<void(std::size_t, Index, Index)>& work) {
    inParallel(parts, [&](std::size_t part) {
        const Index end = rows * static_cast<Index>(part + 1) / Index{parts};
        for (Index first = rows * static_cast<Index>(part) / Index{parts}; first < end;
             first += rowsAtOnce) {
            work(part, first, std::min(rowsAtOnce, end - first));
        }
    });
}

/// As `addProduct`, where `left` is tall and `right` no wider than a strip.
void addNarrowProduct(Eigen::Ref<Eigen::MatrixXd>& into, double factor, bool transposed,
                      const Panel& left, const Panel& right) {
    std::vector<std::vector<Strip>> small(
        parts, std::vector<Strip>(static_cast<std::size_t>(left.cols())));
    std::vector<std::array<Strip, rowsAtOnce>> buffers(parts);
    if (!transposed) {
        toStrips(-factor * right, small[0].data());
    }
    byRows(left.rows(), [&](std::size_t part, Index first, Index count) {
        Strip* rows = buffers[part].data();
        if (transposed) {
            toStrips(right.middleRows(first, count), rows);
            subtractTransposed(small[part].data(), left.middleRows(first, count), rows);
        } else {
            toStrips(into.middleRows(first, count), rows);
            subtractPanel(rows, left.middleRows(first, count), small[0].data());
            fromStrips(rows, into.middleRows(first, count));
        }
    });
    for (std::size_t part = 0; transposed && part < parts; ++part) {
        Eigen::MatrixXd sum(into.rows(), into.cols());
        fromStrips(small[part].data(), sum);
        into -= factor * sum;
    }
}

/// into ← into + factor · op(left) · right.
template <class Scalar>
void addProduct(Eigen::Ref<Dense<Scalar>>& into, Scalar factor, CBLAS_TRANSPOSE operation,
                const typename Blas<Scalar>::View& left, const typename Blas<Scalar>::View& right) {
    if (into.size() == 0 || right.rows() == 0) {
        return;
    }
    const auto narrow = [](Eigen::Index size) { return static_cast<int>(size); };
    const auto call = [&](const auto& gemm, const auto& scale, const auto& keep) {
        gemm(CblasColMajor, operation, CblasNoTrans, narrow(into.rows()), narrow(into.cols()),
             narrow(right.rows()), scale, left.data(), narrow(left.outerStride()), right.data(),
             narrow(right.outerStride()), keep, into.data(), narrow(into.outerStride()));
    };
    const Scalar one = 1;
    if constexpr (!std::is_same_v<Scalar, double>) {
        call(cblas_zgemm, &factor, &one);
    } else if (left.rows() > 2000 && into.cols() <= Strip::width) {
        addNarrowProduct(into, factor, operation != CblasNoTrans, left, right);
    } else {
        call(cblas_dgemm, factor, one);
    }
}

} // namespace

template <class Scalar>
Dense<Scalar> Blas<Scalar>::times(const View& left, const View& right) {
    Dense<Scalar> result = Dense<Scalar>::Zero(left.rows(), right.cols());
    Eigen::Ref<Dense<Scalar>> into(result);
    addProduct<Scalar>(into, 1, CblasNoTrans, left, right);
    return result;
}

template <class Scalar>
Dense<Scalar> Blas<Scalar>::inner(const View& left, const View& right) {
    Dense<Scalar> result = Dense<Scalar>::Zero(left.cols(), right.cols());
    Eigen::Ref<Dense<Scalar>> into(result);
    addProduct<Scalar>(into, 1, CblasConjTrans, left, right);
    return result;
}

template <class Scalar>
void Blas<Scalar>::subtractProduct(Eigen::Ref<Dense<Scalar>> from, const View& left,
                                   const View& right) {
    addProduct<Scalar>(from, -1, CblasNoTrans, left, right);
}

template <class Scalar>
Eigen::VectorXd Blas<Scalar>::diagonalise(Dense<Scalar>& matrix) {
    const auto size = static_cast<int>(matrix.rows());
    const int workSize = 1 + 40 * size + 2 * size * size;
    const int indicesSize = 3 + 5 * size;
    Eigen::VectorXd values(size);
    Eigen::VectorXd work(workSize);
    Eigen::VectorXi indices(indicesSize);
    int status = 0;
    if constexpr (std::is_same_v<Scalar, double>) {
        dsyevd_("V", "U", &size, matrix.data(), &size, values.data(), work.data(), &workSize,
                indices.data(), &indicesSize, &status, 1, 1);
    } else {
        Eigen::VectorXcd complexWork(workSize);
        zheevd_("V", "U", &size, matrix.data(), &size, values.data(), complexWork.data(), &workSize,
                work.data(), &workSize, indices.data(), &indicesSize, &status, 1, 1);
    }
    if (status != 0) {
        throw SolveError(Tr::tr("the dense eigensolver did not converge"));
    }
    return values;
}

template struct Blas<double>;
template struct Blas<std::complex<double>>;

} // namespace diapason
