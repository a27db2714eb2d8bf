#include "solver/linalg/eigen/block_lanczos.h"

#include "solver/core/progress.h"
#include "solver/core/serial_blas.h"
#include "solver/core/translation.h"
#include "solver/linalg/kernels/blas.h"

#include <random>
#include <utility>

namespace diapason {
namespace {

/// Keeps V orthonormal in M, with F·M·V = V·H + (the next block) · B · (the last rows). When V is
/// full it is cut back to its best Ritz vectors: Wu and Simon's thick restart.
template <class Scalar>
class BlockLanczos {
public:
    using Matrix = Dense<Scalar>;
    using Ops = Blas<Scalar>;
    static constexpr Index parts = std::is_same_v<Scalar, double> ? 1 : 2;

    BlockLanczos(const LinearOperator& flexibility, const SparseMatrix& mass, Index count,
                 unsigned seed)
        : m_flexibility(flexibility), m_mass(mass), m_count(count), m_width(blockSize(count)),
          m_random(seed), m_basis(mass.rows() / parts, blockKrylovSize(count)),
          m_projection(Matrix::Zero(m_basis.cols(), m_basis.cols())) {}

    Eigenpairs run() {
        constexpr int mostRestarts = 100;
        Matrix block = noise(m_width);
        append(block);
        Index nextLook = m_count + m_width;
        for (int restarts = 0; restarts < mostRestarts;) {
            const Matrix coupling = extend();
            const Index known = m_size - m_width;
            const bool full = m_size + m_width > m_basis.cols();
            if (known < nextLook && !full) {
                continue;
            }
            // With many vectors, this small eigenproblem costs more than a few blocks.
            nextLook = known + known * known / 20'000;
            Matrix vectors = m_projection.topLeftCorner(known, known);
            const Eigen::VectorXd values = Ops::diagonalise(vectors).reverse();
            vectors.rowwise().reverseInPlace();
            if (const Index good = settled(
                    values, Ops::times(coupling, vectors.bottomRows(m_width)).colwise().norm());
                good > 0) {
                return {values.head(good),
                        asReal(Ops::times(m_basis.leftCols(known), vectors.leftCols(good)))};
            }
            if (full) {
                restart(values, vectors);
                nextLook = 0;
                ++restarts;
            }
        }
        throw SolveError(
            Tr::tr("the eigensolver did not converge; ask for more modes, so that a cluster "
                   "of close frequencies is taken whole"));
    }

private:
    static Eigen::Map<const Eigen::MatrixXd> asReal(const Matrix& block) {
        return Eigen::MatrixXd::Map(reinterpret_cast<const double*>(block.data()),
                                    parts * block.rows(), block.cols());
    }

    static Matrix fromReal(Eigen::MatrixXd block) {
        if constexpr (parts == 1) {
            return block;
        } else {
            return Matrix::Map(reinterpret_cast<const Scalar*>(block.data()), block.rows() / parts,
                               block.cols());
        }
    }

    [[nodiscard]] Matrix motionsUnder(const Matrix& momenta) const {
        if constexpr (parts == 1) {
            return m_flexibility(momenta);
        } else {
            return fromReal(m_flexibility(asReal(momenta)));
        }
    }

    [[nodiscard]] Matrix momentaOf(const Matrix& block) const {
        return fromReal(transposedTimes(m_mass, asReal(block)));
    }

    Matrix noise(Index columns) {
        std::uniform_real_distribution<double> uniform(-1, 1);
        return fromReal(Eigen::MatrixXd::NullaryExpr(m_mass.rows(), columns,
                                                     [&] { return uniform(m_random); }));
    }

    /// Adds F·M times the last block, and returns B.
    Matrix extend() {
        Matrix block = motionsUnder(m_momenta);
        const Index last = m_size - m_width;
        // In exact arithmetic this is all that there is to remove, but for the step after a
        // restart.
        Matrix near(m_earlierMomenta.cols() + m_width, m_width);
        if (m_earlierMomenta.cols() > 0) {
            near.topRows(m_width) = Ops::inner(m_earlierMomenta, block);
        }
        near.bottomRows(m_width) = Ops::inner(m_momenta, block);
        Ops::subtractProduct(block, m_basis.middleCols(m_size - near.rows(), near.rows()), near);
        m_projection.block(m_size - near.rows(), last, near.rows(), m_width) = near;
        m_largest = std::max(m_largest, near.cwiseAbs().maxCoeff());
        return append(block);
    }

    /// Makes a block orthonormal to V and in itself, which takes more passes the more of it
    /// cancels.
    Matrix append(Matrix& block) {
        Matrix coupling = Matrix::Identity(m_width, m_width);
        Matrix momenta = momentaOf(block);
        bool clean = false;
        for (int pass = 0; pass < 6 && !clean; ++pass) {
            Matrix overlap = Ops::inner(m_basis.leftCols(m_size), momenta);
            if (m_size > 0) {
                Ops::subtractProduct(block, m_basis.leftCols(m_size), overlap);
                m_projection.block(0, m_size - m_width, m_size, m_width) +=
                    Ops::times(overlap, coupling);
                momenta = momentaOf(block);
            }
            Matrix directions = Ops::inner(block, momenta);
            const Eigen::VectorXd squares = Ops::diagonalise(directions);
            const double size = std::max(squares.maxCoeff(), overlap.squaredNorm());
            clean = squares[0] > 1e-4 * size;
            const double least =
                std::max({1e-15 * size, pass == 0 ? std::pow(1e-16 * m_largest, 2) : 0,
                          std::numeric_limits<double>::min()});
            const Eigen::VectorXd lengths = squares.cwiseMax(least).cwiseSqrt();
            coupling = Ops::times(Matrix(lengths.asDiagonal() * directions.adjoint()), coupling);
            directions *= lengths.cwiseInverse().asDiagonal();
            block = Ops::times(block, directions);
            // Where nothing is left, V holds an invariant subspace, and the search goes on
            // elsewhere.
            for (Index column = 0;
                 column < m_width &&
                 squares[column] < 1e-32 * (pass == 0 ? m_largest * m_largest : 1) && m_size > 0;
                 ++column) {
                block.col(column) = noise(1);
                coupling.row(column).setZero();
                clean = false;
            }
            momenta = clean ? Ops::times(momenta, directions) : momentaOf(block);
        }
        m_basis.middleCols(m_size, m_width) = block;
        m_size += m_width;
        m_earlierMomenta = std::exchange(m_momenta, std::move(momenta));
        return coupling;
    }

    /// How many of the leading pairs have converged; 0 until all that are wanted have.
    [[nodiscard]] Index settled(const Eigen::VectorXd& values,
                                const Eigen::VectorXd& residuals) const {
        // An eigenvalue's error is about the square of this.
        const double tolerance = m_mass.rows() < 20'000 ? 1e-11 : 1e-8;
        const double floor = std::max(values[m_count - 1] / 1.02, trustedRange * values[0]);
        const Index wanted =
            std::clamp<Index>((values.array() >= floor).count(), 1, m_count + 2 * m_width);
        Index good = 0;
        while (good < values.size() && good < wanted + m_width &&
               residuals[good] <= tolerance * values[good] + 1e-15 * values[0]) {
            ++good;
        }
        return good >= wanted ? good : 0;
    }

    void restart(const Eigen::VectorXd& values, const Matrix& vectors) {
        const Index kept = (m_count + values.size()) / 2;
        m_basis.leftCols(kept) =
            Ops::times(m_basis.leftCols(values.size()), vectors.leftCols(kept));
        m_basis.middleCols(kept, m_width) = m_basis.middleCols(values.size(), m_width);
        m_size = kept + m_width;
        m_projection.setZero();
        m_projection.diagonal().head(kept) = values.head(kept);
        m_earlierMomenta.resize(0, 0);
    }

    const LinearOperator& m_flexibility;
    const SparseMatrix& m_mass;
    Index m_count;
    Index m_width;
    std::mt19937 m_random;
    Matrix m_basis;          ///< V and then the next block, in its first `m_size` columns.
    Matrix m_projection;     ///< H, in its upper triangle.
    Matrix m_momenta;        ///< M times the last block.
    Matrix m_earlierMomenta; ///< M times the one before, but for the step after a restart.
    Index m_size = 0;
    double m_largest = 0; ///< About the largest μ.
};

} // namespace

Eigenpairs blockLanczos(const LinearOperator& flexibility, const SparseMatrix& mass, Index count,
                        unsigned seed, bool complex) {
    // The threads of BLAS would spin against those of the products.
    const SerialBlas serial;
    return complex ? BlockLanczos<std::complex<double>>(flexibility, mass, count, seed).run()
                   : BlockLanczos<double>(flexibility, mass, count, seed).run();
}

} // namespace diapason
