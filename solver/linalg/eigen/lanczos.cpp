#include "solver/linalg/eigen/lanczos.h"

#include "solver/core/progress.h"
#include "solver/core/translation.h"

#include <Spectra/MatOp/SparseSymMatProd.h>
#include <Spectra/SymGEigsShiftSolver.h>

#include <random>

namespace diapason {
namespace {

/// (K − σM)⁻¹ at σ = 0, in the form that Spectra calls.
class ScaledFlexibility {
public:
    using Scalar = double;

    ScaledFlexibility(const LinearOperator& flexibility, Index size, double scale)
        : m_flexibility(flexibility), m_size(size), m_scale(scale) {}

    [[nodiscard]] Index rows() const { return m_size; }
    [[nodiscard]] Index cols() const { return m_size; }

    // NOLINTBEGIN(readability-identifier-naming): Spectra's names.
    void set_shift(double /*shift*/) {}
    void perform_op(const double* in, double* out) const {
        Eigen::VectorXd::Map(out, m_size) =
            m_flexibility(Eigen::VectorXd::Map(in, m_size)) / m_scale;
    }
    // NOLINTEND(readability-identifier-naming)

private:
    const LinearOperator& m_flexibility;
    Index m_size;
    double m_scale;
};

} // namespace

Eigenpairs lanczos(const LinearOperator& flexibility, const SparseMatrix& mass, Index count,
                   unsigned seed) {
    constexpr Index mostRestarts = 300;
    constexpr double tolerance = 1e-11;

    std::mt19937 random(seed);
    std::normal_distribution<double> normal;
    const Eigen::VectorXd start =
        Eigen::VectorXd::NullaryExpr(mass.rows(), [&] { return normal(random); });

    // Spectra's thresholds are absolute, so the largest μ is brought near 1 in any units.
    const Eigen::VectorXd once = flexibility(mass * start).stableNormalized();
    const Eigen::VectorXd momentum = mass * once;
    const double scale = momentum.dot(flexibility(momentum).col(0)) / momentum.dot(once);

    using MassProduct = Spectra::SparseSymMatProd<double>;
    ScaledFlexibility inverse(flexibility, mass.rows(), scale);
    MassProduct massProduct(mass);
    Spectra::SymGEigsShiftSolver<ScaledFlexibility, MassProduct, Spectra::GEigsMode::ShiftInvert>
        solver(inverse, massProduct, count, krylovSize(count), 0.0);
    solver.init(start.data());
    if (solver.compute(Spectra::SortRule::LargestAlge, mostRestarts, tolerance,
                       Spectra::SortRule::SmallestMagn) == 0) {
        throw SolveError(
            Tr::tr("the eigensolver did not converge; ask for more modes, so that a cluster "
                   "of close frequencies is taken whole"));
    }
    return {scale * solver.eigenvalues().cwiseInverse(), solver.eigenvectors()};
}

} // namespace diapason
