#pragma once

#include "solver/core/progress.h"
#include "solver/core/translation.h"
#include "solver/linalg/kernels/sparse.h"

#include <cholmod.h>

#include <new>
#include <numeric>

namespace diapason {

/// SuiteSparse's workspace, and a copy of a matrix with the 64-bit indices that it takes.
class CholmodSession {
public:
    /// Of a symmetric matrix only the lower triangle is read.
    CholmodSession(const SparseMatrix& matrix, bool symmetric) {
        cholmod_l_start(&m_common);
        m_common.print = 0;
        Index kept = 0;
        forEachEntry(matrix, symmetric,
                     [&](Index /*row*/, Index /*column*/, double /*value*/) { ++kept; });
        m_matrix = cholmod_l_allocate_sparse(
            static_cast<std::size_t>(matrix.rows()), static_cast<std::size_t>(matrix.cols()),
            static_cast<std::size_t>(kept), 1, 1, symmetric ? -1 : 0, CHOLMOD_REAL, &m_common);
        check();
        auto* starts = static_cast<SuiteSparse_long*>(m_matrix->p);
        SuiteSparse_long count = 0;
        forEachEntry(matrix, symmetric, [&](Index row, Index column, double value) {
            static_cast<SuiteSparse_long*>(m_matrix->i)[count] = row;
            static_cast<double*>(m_matrix->x)[count++] = value;
            ++starts[column + 1];
        });
        std::partial_sum(starts, starts + matrix.cols() + 1, starts);
    }

    CholmodSession(const CholmodSession&) = delete;
    CholmodSession& operator=(const CholmodSession&) = delete;

    ~CholmodSession() {
        releaseMatrix();
        cholmod_l_finish(&m_common);
    }

    cholmod_common* common() { return &m_common; }
    cholmod_sparse* matrix() { return m_matrix; }
    void releaseMatrix() { cholmod_l_free_sparse(&m_matrix, &m_common); }

    /// Throws if the last call failed.
    void check() const {
        if (m_common.status == CHOLMOD_OUT_OF_MEMORY || m_common.status == CHOLMOD_TOO_LARGE) {
            throw std::bad_alloc();
        }
        if (m_common.status < CHOLMOD_OK) {
            throw SolveError(
                Tr::tr("the sparse solver failed with status {}", std::to_string(m_common.status)));
        }
    }

private:
    cholmod_common m_common{};
    cholmod_sparse* m_matrix = nullptr;
};

} // namespace diapason
