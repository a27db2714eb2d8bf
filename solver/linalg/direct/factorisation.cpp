#include "solver/linalg/direct/factorisation.h"

#include "solver/core/memory.h"
#include "solver/core/parallel.h"
#include "solver/linalg/direct/cholmod_session.h"
#include "solver/linalg/direct/mumps.h"
#include "solver/linalg/direct/ordering_lock.h"
#include "solver/linalg/direct/supernodes.h"
#include "solver/linalg/kernels/lapack.h"

#include <dlfcn.h>

namespace diapason {
namespace {

/// CHOLMOD runs its own loops on four OpenMP threads, however few cores there are, and those then
/// spin against the threads of BLAS. The setting is this thread's, which may be a caller's.
class SerialOpenMp {
public:
    SerialOpenMp() {
        if (void* levels = dlsym(RTLD_DEFAULT, "omp_get_max_active_levels")) {
            m_before = reinterpret_cast<int (*)()>(levels)();
        }
        setLevels(0);
    }
    SerialOpenMp(const SerialOpenMp&) = delete;
    SerialOpenMp& operator=(const SerialOpenMp&) = delete;
    ~SerialOpenMp() { setLevels(m_before); }

private:
    static void setLevels(int levels) {
        if (void* set = dlsym(RTLD_DEFAULT, "omp_set_max_active_levels")) {
            reinterpret_cast<void (*)(int)>(set)(levels);
        }
    }

    int m_before = 1;
};

class Cholmod final : public Factorisation {
public:
    explicit Cholmod(const SparseMatrix& matrix) : m_session(matrix, true) {}
    ~Cholmod() override { cholmod_l_free_factor(&m_factor, m_session.common()); }

    void factorise(std::optional<double> memory) {
        const SerialOpenMp serial;
        cholmod_common* common = m_session.common();
        // The default for small matrices, LDLᵀ, would accept a negative pivot.
        common->final_ll = 1;
        {
            const OrderingLock lock;
            m_factor = cholmod_l_analyze(m_session.matrix(), common);
        }
        m_session.check();
        // The factor, the largest update, and two permuted copies of the matrix.
        const double words = m_factor->is_super != 0
                                 ? static_cast<double>(m_factor->xsize + m_factor->maxcsize)
                                 : 2 * common->lnz;
        requireMemory(8 * (words + 4 * static_cast<double>(m_session.matrix()->nzmax)), memory);
        cholmod_l_factorize(m_session.matrix(), m_factor, common);
        m_session.check();
        m_session.releaseMatrix();
        if (m_factor->minor < m_factor->n) {
            throw NotPositiveDefinite(order()[m_factor->minor]);
        }
        if (m_factor->is_super != 0) {
            m_narrow.emplace(supernodes(), order(), coreCount());
        }
    }

    [[nodiscard]] Eigen::MatrixXd solve(Eigen::MatrixXd rightHandSides) const override {
        if (rightHandSides.size() == 0) {
            return rightHandSides;
        }
        // Past a few strips, the products of BLAS win.
        if (m_narrow && rightHandSides.cols() <= 3 * Strip::width) {
            const SupernodalSolver& solver = *m_narrow;
            const Index columns = rightHandSides.cols();
            inParallel(static_cast<std::size_t>((columns + Strip::width - 1) / Strip::width),
                       [&](std::size_t strip) {
                           const Index first = static_cast<Index>(strip) * Strip::width;
                           solver.solve(rightHandSides.middleCols(
                               first, std::min(Strip::width, columns - first)));
                       });
            return rightHandSides;
        }
        cholmod_dense view{};
        view.nrow = view.d = static_cast<std::size_t>(rightHandSides.rows());
        view.ncol = static_cast<std::size_t>(rightHandSides.cols());
        view.nzmax = view.nrow * view.ncol;
        view.x = rightHandSides.data();
        view.xtype = CHOLMOD_REAL;
        view.dtype = CHOLMOD_DOUBLE;
        CholmodSession own(SparseMatrix(), false);
        cholmod_dense* solution = cholmod_l_solve(CHOLMOD_A, m_factor, &view, own.common());
        own.check();
        std::copy_n(static_cast<const double*>(solution->x), view.nzmax, rightHandSides.data());
        cholmod_l_free_dense(&solution, own.common());
        return rightHandSides;
    }

    [[nodiscard]] std::optional<Index>
    negativeEigenvalues(const SparseMatrix& other) const override {
        return negativePivots(other, order());
    }

private:
    [[nodiscard]] std::vector<Supernode> supernodes() const {
        const auto* columns = static_cast<const SuiteSparse_long*>(m_factor->super);
        const auto* rowStarts = static_cast<const SuiteSparse_long*>(m_factor->pi);
        const auto* valueStarts = static_cast<const SuiteSparse_long*>(m_factor->px);
        const auto* rows = static_cast<const SuiteSparse_long*>(m_factor->s);
        std::vector<Supernode> nodes(m_factor->nsuper);
        for (std::size_t node = 0; node < nodes.size(); ++node) {
            nodes[node] = {{rows + rowStarts[node], rows + rowStarts[node + 1]},
                           columns[node + 1] - columns[node],
                           static_cast<const double*>(m_factor->x) + valueStarts[node]};
        }
        return nodes;
    }

    [[nodiscard]] std::vector<Index> order() const {
        const auto* first = static_cast<const SuiteSparse_long*>(m_factor->Perm);
        return {first, first + m_factor->n};
    }

    CholmodSession m_session;
    cholmod_factor* m_factor = nullptr;
    std::optional<SupernodalSolver> m_narrow;
};

/// For a matrix that is mostly full, as that of a reduced sector is.
class Lapack final : public Factorisation {
public:
    explicit Lapack(const SparseMatrix& matrix)
        : m_factor(matrix), m_size(static_cast<int>(matrix.rows())) {
        int status = 0;
        dpotrf_("L", &m_size, m_factor.data(), &m_size, &status, 1);
        if (status != 0) {
            throw NotPositiveDefinite(status - 1);
        }
    }

    [[nodiscard]] Eigen::MatrixXd solve(Eigen::MatrixXd rightHandSides) const override {
        const auto columns = static_cast<int>(rightHandSides.cols());
        int status = 0;
        dpotrs_("L", &m_size, &columns, m_factor.data(), &m_size, rightHandSides.data(), &m_size,
                &status, 1);
        return rightHandSides;
    }

    [[nodiscard]] std::optional<Index>
    negativeEigenvalues(const SparseMatrix& other) const override {
        Eigen::MatrixXd factor = other;
        Eigen::VectorXi pivots(m_size);
        const int workSize = 64 * m_size;
        Eigen::VectorXd work(workSize);
        int status = 0;
        dsytrf_("L", &m_size, factor.data(), &m_size, pivots.data(), work.data(), &workSize,
                &status, 1);
        // A 2 × 2 pivot, marked by two negative entries, has one eigenvalue of each sign.
        const Index paired = (pivots.array() < 0).count();
        return status == 0
                   ? std::optional(paired / 2 +
                                   (pivots.array() > 0 && factor.diagonal().array() < 0).count())
                   : std::nullopt;
    }

private:
    Eigen::MatrixXd m_factor;
    int m_size;
};

} // namespace

std::unique_ptr<Factorisation> factorise(const SparseMatrix& matrix, std::optional<double> memory) {
    if (matrix.rows() > 50 && 3 * matrix.nonZeros() > matrix.size()) {
        requireMemory(16 * static_cast<double>(matrix.size()), memory);
        return std::make_unique<Lapack>(matrix);
    }
    auto factorisation = std::make_unique<Cholmod>(matrix);
    factorisation->factorise(memory);
    return factorisation;
}

} // namespace diapason
