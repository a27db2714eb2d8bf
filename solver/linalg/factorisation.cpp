#include "solver/linalg/factorisation.h"

#include "solver/linalg/cholmod_session.h"

namespace diapason {
namespace {

class Cholmod final : public Factorisation {
public:
    explicit Cholmod(const SparseMatrix& matrix) : m_session(matrix, true) {}
    ~Cholmod() override { cholmod_l_free_factor(&m_factor, m_session.common()); }

    void factorise() {
        // The default for small matrices, LDLᵀ, would accept a negative pivot.
        m_session.common()->final_ll = 1;
        m_factor = cholmod_l_analyze(m_session.matrix(), m_session.common());
        m_session.check();
        cholmod_l_factorize(m_session.matrix(), m_factor, m_session.common());
        m_session.check();
        m_session.releaseMatrix();
        if (m_factor->minor < m_factor->n) {
            throw NotPositiveDefinite(
                static_cast<SuiteSparse_long*>(m_factor->Perm)[m_factor->minor]);
        }
    }

    Eigen::MatrixXd solve(Eigen::MatrixXd rightHandSides) override {
        if (rightHandSides.size() == 0) {
            return rightHandSides;
        }
        cholmod_dense view{};
        view.nrow = view.d = static_cast<std::size_t>(rightHandSides.rows());
        view.ncol = static_cast<std::size_t>(rightHandSides.cols());
        view.nzmax = view.nrow * view.ncol;
        view.x = rightHandSides.data();
        view.xtype = CHOLMOD_REAL;
        view.dtype = CHOLMOD_DOUBLE;
        cholmod_dense* solution = cholmod_l_solve(CHOLMOD_A, m_factor, &view, m_session.common());
        m_session.check();
        std::copy_n(static_cast<const double*>(solution->x), view.nzmax, rightHandSides.data());
        cholmod_l_free_dense(&solution, m_session.common());
        return rightHandSides;
    }

private:
    CholmodSession m_session;
    cholmod_factor* m_factor = nullptr;
};

} // namespace

std::unique_ptr<Factorisation> factorise(const SparseMatrix& matrix) {
    auto factorisation = std::make_unique<Cholmod>(matrix);
    factorisation->factorise();
    return factorisation;
}

} // namespace diapason
