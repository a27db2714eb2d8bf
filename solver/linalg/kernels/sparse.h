#pragma once

#include <Eigen/SparseCore>

#include <vector>

namespace diapason {

using Eigen::Index;
using SparseMatrix = Eigen::SparseMatrix<double>;

/// Collects the entries of a sparse matrix. Those at the same place add up.
class SparseBuilder {
public:
    void add(Index row, Index column, double value) {
        if (value != 0) {
            m_entries.emplace_back(static_cast<int>(row), static_cast<int>(column), value);
        }
    }

    template <class Dense>
    void addBlock(Index row, Index column, const Dense& block) {
        for (Index j = 0; j < block.cols(); ++j) {
            for (Index i = 0; i < block.rows(); ++i) {
                add(row + i, column + j, block(i, j));
            }
        }
    }

    [[nodiscard]] SparseMatrix build(Index rows, Index columns) const;

    void addTo(SparseMatrix& matrix) const;
    [[nodiscard]] bool isEmpty() const { return m_entries.empty(); }

private:
    std::vector<Eigen::Triplet<double>> m_entries;
};

/// Calls `visit` with the row, the column and the value of each entry; if `lower`, of that triangle
/// alone.
template <class Visit>
void forEachEntry(const SparseMatrix& matrix, bool lower, const Visit& visit) {
    for (Index column = 0; column < matrix.cols(); ++column) {
        for (SparseMatrix::InnerIterator entry(matrix, column); entry; ++entry) {
            if (!lower || entry.row() >= column) {
                visit(entry.row(), column, entry.value());
            }
        }
    }
}

/// The matrix that picks `entries` from a vector of length `size`.
SparseMatrix selection(const std::vector<Index>& entries, Index size);

SparseMatrix product(const SparseMatrix& left, const SparseMatrix& right);

/// matrixᵀ · block, on every core. For a symmetric matrix, it is the quick way to their product.
Eigen::MatrixXd transposedTimes(const SparseMatrix& matrix,
                                const Eigen::Ref<const Eigen::MatrixXd>& block);

/// basisᵀ · matrix · basis.
SparseMatrix projected(const SparseMatrix& matrix, const SparseMatrix& basis);

} // namespace diapason
