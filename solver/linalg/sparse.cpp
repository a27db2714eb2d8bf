#include "solver/linalg/sparse.h"

namespace diapason {

SparseMatrix SparseBuilder::build(Index rows, Index columns) const {
    SparseMatrix matrix(rows, columns);
    matrix.setFromTriplets(m_entries.begin(), m_entries.end());
    return matrix;
}

SparseMatrix product(const SparseMatrix& left, const SparseMatrix& right) {
    return left * right;
}

SparseMatrix projected(const SparseMatrix& matrix, const SparseMatrix& basis) {
    return product(basis.transpose(), product(matrix, basis));
}

} // namespace diapason
