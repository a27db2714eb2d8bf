#include "solver/linalg/eigen/critical_factors.h"

#include "solver/linalg/direct/factorisation.h"

#include <Spectra/SymGEigsSolver.h>

#include <random>

namespace diapason {
namespace {

constexpr double widestRange = 1e7;
/// Over the λ nearest to zero, which for a taut cable is tiny. Round-off in G would give factors
/// beyond it.
constexpr double furthestShift = 1e12;

Eigen::VectorXd noiseOf(Index size, unsigned seed) {
    std::mt19937 random(seed);
    std::uniform_real_distribution<double> uniform(-1, 1);
    return Eigen::VectorXd::NullaryExpr(size, [&] { return uniform(random); });
}

/// A linear map, and its inverse if it has one, in the form that Spectra calls.
struct Map {
    using Scalar = double;
    using Apply = std::function<Eigen::VectorXd(const Eigen::VectorXd&)>;
    Index size;
    Apply forward;
    Apply inverse{};

    [[nodiscard]] Index rows() const { return size; }
    void solve(const double* in, double* out) const {
        Eigen::VectorXd::Map(out, size) = inverse(Eigen::VectorXd::Map(in, size));
    }
    // NOLINTNEXTLINE(readability-identifier-naming): Spectra's name.
    void perform_op(const double* in, double* out) const {
        Eigen::VectorXd::Map(out, size) = forward(Eigen::VectorXd::Map(in, size));
    }
};

class Search {
public:
    Search(const SparseMatrix& stiffness, const SparseMatrix& softening, const Progress& progress)
        : m_stiffness(stiffness), m_softening(softening), m_progress(progress),
          m_shifted(stiffness), m_factor(factorise(stiffness)),
          m_found{{}, Eigen::MatrixXd(stiffness.rows(), 0)} {}

    /// Returns false if there is no positive factor.
    bool chooseShift() {
        Eigen::VectorXd shape = noiseOf(m_stiffness.rows(), 0);
        double largest = 0;
        for (int step = 0; step < 12 && !shape.isZero(0); ++step) {
            m_progress.report(0);
            shape = m_factor->solve(m_softening * shape.stableNormalized());
            const Eigen::VectorXd unit = shape.stableNormalized();
            const Eigen::VectorXd pushed = m_softening * unit;
            largest = step < 11
                          ? 0
                          : pushed.stableNorm() *
                                std::sqrt(pushed.stableNormalized().dot(
                                              m_factor->solve(pushed.stableNormalized()).col(0)) /
                                          unit.dot(m_stiffness * unit));
        }
        if (!(largest > 0)) {
            return false;
        }
        m_scale = 1 / largest;
        shape.stableNormalize();
        if (shape.dot(m_softening * shape) > 0.3 * largest * shape.dot(m_stiffness * shape)) {
            return true;
        }
        for (double shift = 4 * m_scale; shift < furthestShift * m_scale; shift *= 6) {
            try {
                m_progress.report(0);
                m_factor = factorise(m_stiffness - shift * m_softening);
                m_shift = shift;
            } catch (const NotPositiveDefinite&) {
                // Half way back, so that the first factor cannot lie right at the shift.
                m_shift /= 2;
                m_shifted = m_stiffness - m_shift * m_softening;
                m_factor = factorise(m_shifted);
                return true;
            }
        }
        return false;
    }

    /// Adds up to `count` more, and returns the lowest of those; infinity if there are none.
    double findMore(Index count) {
        const double unit = std::max(m_scale, m_shift);
        const Eigen::MatrixXd forces = m_shifted * m_found.vectors;
        const Eigen::VectorXd inverses = (m_found.values.array() - m_shift).inverse();
        Map rest{m_stiffness.rows(), [&](const Eigen::VectorXd& shape) -> Eigen::VectorXd {
                     m_progress.report(0.9 * (1 - std::exp(-++m_products / 100)));
                     return unit * (m_softening * shape -
                                    forces * inverses.cwiseProduct(forces.transpose() * shape));
                 }};
        const Eigenpairs pairs =
            3 * (count + 20) > rest.size || rest.size < 200 ? allOf(rest) : largestOf(rest, count);
        double lowest = std::numeric_limits<double>::infinity();
        for (Index pair = 0; pair < pairs.values.size(); ++pair) {
            if (const double factor = m_shift + unit / pairs.values[pair];
                pairs.values[pair] > 0 && factor < widestRange * unit) {
                const Eigen::VectorXd shape = pairs.vectors.col(pair);
                lowest = std::min(lowest, factor);
                m_found.values.conservativeResize(m_found.values.size() + 1);
                m_found.vectors.conservativeResize(Eigen::NoChange, m_found.values.size());
                m_found.values.tail<1>()[0] = factor;
                m_found.vectors.rightCols(1) = shape / std::sqrt(shape.dot(m_shifted * shape));
            }
        }
        m_found = inOrder(m_found);
        return lowest;
    }

    [[nodiscard]] const Eigenpairs& found() const { return m_found; }

    [[nodiscard]] std::optional<Index> countBelow(double limit) const {
        const Eigen::VectorXd scales =
            Eigen::VectorXd(m_stiffness.diagonal()).cwiseSqrt().cwiseInverse();
        return m_factor->negativeEigenvalues(
            scales.asDiagonal() * (m_stiffness - limit * m_softening) * scales.asDiagonal());
    }

private:
    [[nodiscard]] Eigenpairs allOf(const Map& rest) const {
        Eigen::MatrixXd dense = Eigen::MatrixXd::Identity(rest.size, rest.size);
        for (auto column : dense.colwise()) {
            column = rest.forward(column);
        }
        return pencilEigenpairs(dense, m_shifted);
    }

    Eigenpairs largestOf(Map& rest, Index count) {
        Map metric{
            rest.size,
            [&](const Eigen::VectorXd& shape) -> Eigen::VectorXd { return m_shifted * shape; },
            [&](const Eigen::VectorXd& load) -> Eigen::VectorXd { return m_factor->solve(load); }};
        // Spectra judges an eigenvalue against its own size, so those near zero are moved away from
        // it.
        Map lifted{rest.size, [&](const Eigen::VectorXd& shape) -> Eigen::VectorXd {
                       return rest.forward(shape) + 0.01 * metric.forward(shape);
                   }};
        Spectra::SymGEigsSolver<Map, Map, Spectra::GEigsMode::RegularInverse> solver(
            lifted, metric, count, 2 * count + 30);
        solver.init(noiseOf(rest.size, ++m_searches).data());
        solver.compute(Spectra::SortRule::LargestAlge, 60, 1e-10);
        return {solver.eigenvalues().array() - 0.01, solver.eigenvectors()};
    }

    const SparseMatrix& m_stiffness;
    const SparseMatrix& m_softening;
    const Progress& m_progress;
    SparseMatrix m_shifted;
    std::unique_ptr<Factorisation> m_factor;
    Eigenpairs m_found; ///< Orthonormal in K − σG.
    double m_shift = 0;
    double m_scale = 0; ///< About the smallest |λ|.
    double m_products = 0;
    unsigned m_searches = 0;
};

} // namespace

CriticalFactors criticalFactors(const SparseMatrix& stiffness, const SparseMatrix& softening,
                                Index count, bool verify, const Progress& progress) {
    Search search(stiffness, softening, progress);
    CriticalFactors result;
    bool more = search.chooseShift() && std::isfinite(search.findMore(count));
    while (more) {
        const Eigen::VectorXd values = search.found().values;
        const double last = values[std::min(count, values.size()) - 1];
        if (verify && (values.size() >= count || !result.counted)) {
            result.limit = 1.004 * last;
            result.counted = search.countBelow(result.limit);
        }
        const Index missing =
            std::max(count - values.size(),
                     result.counted.value_or(0) - (values.array() < result.limit).count());
        if (missing > 0) {
            more = search.findMore(missing) <
                   (values.size() < count ? std::numeric_limits<double>::infinity() : result.limit);
        } else {
            more = !result.counted && search.findMore(1) < last * (1 - 1e-8);
        }
    }
    result.pairs = search.found();
    return result;
}

} // namespace diapason
