#include "solver/linalg/kernels/sparse.h"

#include "solver/core/parallel.h"
#include "solver/linalg/kernels/strips.h"

#include <algorithm>

#include <utility>

namespace diapason {

SparseMatrix SparseBuilder::build(Index rows, Index columns) const {
    SparseMatrix matrix(rows, columns);
    matrix.setFromTriplets(m_entries.begin(), m_entries.end());
    return matrix;
}

void SparseBuilder::addTo(SparseMatrix& matrix) const {
    if (!isEmpty()) {
        matrix += build(matrix.rows(), matrix.cols());
    }
}

SparseMatrix selection(const std::vector<Index>& entries, Index size) {
    SparseBuilder matrix;
    Index row = 0;
    for (const Index entry : entries) {
        matrix.add(row++, entry, 1);
    }
    return matrix.build(row, size);
}

SparseMatrix product(const SparseMatrix& left, const SparseMatrix& right) {
    return left * right;
}

Eigen::MatrixXd transposedTimes(const SparseMatrix& matrix,
                                const Eigen::Ref<const Eigen::MatrixXd>& block) {
    Eigen::MatrixXd result(matrix.cols(), block.cols());
    std::vector<Strip> strips(static_cast<std::size_t>(block.rows()));
    const Index pieces = matrix.nonZeros() < 200'000 ? 1 : 16;
    for (Index first = 0; first < block.cols(); first += Strip::width) {
        const Index width = std::min(Strip::width, block.cols() - first);
        toStrips(block.middleCols(first, width), strips.data());
        inParallel(static_cast<std::size_t>(pieces), [&](std::size_t piece) {
            const Index from = matrix.cols() * static_cast<Index>(piece) / pieces;
            const Index count = matrix.cols() * static_cast<Index>(piece + 1) / pieces - from;
            std::vector<Strip> sums(static_cast<std::size_t>(count));
            dotColumns(matrix, from, count, strips.data(), sums.data());
            fromStrips(sums.data(), result.block(from, first, count, width));
        });
    }
    return result;
}

// In one pass, as a basis mostly has one entry to a row. Two of Eigen's products take several times
// longer.
SparseMatrix projected(const SparseMatrix& matrix, const SparseMatrix& basis) {
    if (matrix.rows() > 50 && 3 * matrix.nonZeros() > matrix.size()) {
        const Eigen::MatrixXd half = Eigen::MatrixXd(Eigen::MatrixXd(matrix) * basis).transpose();
        return Eigen::MatrixXd(Eigen::MatrixXd(half * basis).transpose()).sparseView();
    }
    const SparseMatrix rows = basis.transpose();
    SparseMatrix result(basis.cols(), basis.cols());
    result.reserve(matrix.nonZeros());
    Eigen::VectorXd sums(basis.cols());
    Eigen::VectorX<Index> lastUse = Eigen::VectorX<Index>::Constant(basis.cols(), -1);
    std::vector<Index> used;
    const auto add = [&](Index column, Index source, double value) {
        for (SparseMatrix::InnerIterator target(rows, source); target; ++target) {
            if (std::exchange(lastUse[target.row()], column) != column) {
                used.push_back(target.row());
                sums[target.row()] = 0;
            }
            sums[target.row()] += target.value() * value;
        }
    };
    for (Index column = 0; column < basis.cols(); ++column) {
        used.clear();
        for (SparseMatrix::InnerIterator term(basis, column); term; ++term) {
            for (SparseMatrix::InnerIterator entry(matrix, term.row()); entry; ++entry) {
                add(column, entry.row(), entry.value() * term.value());
            }
        }
        if (!std::ranges::is_sorted(used)) {
            std::ranges::sort(used);
        }
        result.startVec(column);
        for (const Index row : used) {
            result.insertBack(row, column) = sums[row];
        }
    }
    result.finalize();
    return result;
}

} // namespace diapason
