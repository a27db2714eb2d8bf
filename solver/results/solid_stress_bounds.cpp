#include "solver/results/solid_stress_bounds.h"

#include "solver/results/nodal_stresses.h"

#include <Eigen/Eigenvalues>

namespace diapason {
namespace {

using Eigen::MatrixXd;

/// The form whose square is that of von Mises stress.
double vonMisesProduct(const Vector6& a, const Vector6& b) {
    return 1.5 * a.head<3>().dot(b.head<3>()) - a.head<3>().sum() * b.head<3>().sum() / 2 +
           3 * a.tail<3>().dot(b.tail<3>());
}

/// The directions of the least, the middle and the greatest principal stress.
Matrix3 principalAxes(const Vector6& stress) {
    return Eigen::SelfAdjointEigenSolver<Matrix3>().computeDirect(tensorOf(stress)).eigenvectors();
}

/// The greatest normal stress on any plane, of a steady stress plus some swings. On each plane the
/// normal stress is linear, and so combines mode by mode. The plane is found by ascent: the stress
/// that gives the peak on one plane has a principal plane that is better.
class PlaneSearch {
public:
    PlaneSearch(const MatrixXd& stresses, const std::vector<Swing>& swings) : m_swings(swings) {
        Vector6 dominant = Vector6::Zero();
        for (const Swing& swing : swings) {
            for (Index direction = 0; direction < swing.directions; ++direction) {
                const auto columns = swing.under(direction, stresses);
                m_products.emplace_back(columns.lazyProduct(columns.transpose()));
                Index largest = 0;
                if (columns.colwise().squaredNorm().maxCoeff(&largest) > dominant.squaredNorm()) {
                    dominant = columns.col(largest);
                }
            }
        }
        m_starts = principalAxes(dominant);
    }

    [[nodiscard]] double greatest(const Vector6& steady) const {
        double best = std::max(ascend(steady, m_starts.col(0)), ascend(steady, m_starts.col(2)));
        if (!steady.isZero(0)) {
            best = std::max(best, ascend(steady, principalAxes(steady).col(2)));
        }
        for (Index axis = 0; axis < 3; ++axis) {
            if (const Vector3 normal = Vector3::Unit(axis);
                onPlane(normal).dot(peakOn(steady, normal)) > 0.8 * best) {
                best = std::max(best, ascend(steady, normal));
            }
        }
        return best;
    }

private:
    /// The weights that give the normal stress on a plane.
    static Vector6 onPlane(const Vector3& n) {
        return {n.x() * n.x(),     n.y() * n.y(),     n.z() * n.z(),
                2 * n.x() * n.y(), 2 * n.y() * n.z(), 2 * n.x() * n.z()};
    }

    [[nodiscard]] Vector6 peakOn(Vector6 stress, const Vector3& normal) const {
        const Vector6 plane = onPlane(normal);
        const Matrix6* products = m_products.data();
        for (const Swing& swing : m_swings) {
            const Eigen::ArrayXd weights =
                swing.weights(Eigen::ArrayXd::NullaryExpr(swing.directions, [&](Index direction) {
                    return plane.dot(products[direction] * plane);
                }));
            for (const double weight : weights) {
                stress += weight * (*products++ * plane);
            }
        }
        return stress;
    }

    [[nodiscard]] double ascend(const Vector6& steady, Vector3 normal) const {
        double best = -HUGE_VAL;
        for (int pass = 0; pass < 50; ++pass) {
            const Vector6 stress = peakOn(steady, normal);
            const double value = onPlane(normal).dot(stress);
            if (!(value > best + 1e-9 * stress.norm())) {
                return std::max(best, value);
            }
            best = value;
            normal = principalAxes(stress).col(2);
        }
        return best;
    }

    const std::vector<Swing>& m_swings;
    std::vector<Matrix6> m_products; ///< Σ σσᵀ under each excitation of each swing.
    Matrix3 m_starts;
};

/// The square of von Mises stress sums over independent responses as any square does (Segalman,
/// 2000). Its peak adds to the steady value, which is on the safe side.
void widenByCase(const MatrixXd& stresses, const BoundedCase& own, Index source, Bounds& bounds,
                 Index row) {
    const Vector6 steady = own.steady ? Vector6(stresses.col(*own.steady)) : Vector6::Zero();
    const double reach = own.reach(stresses, 1, [](const auto& columns) {
        double sum = 0;
        for (const auto column : columns.colwise()) {
            sum += std::pow(vonMises(column), 2);
        }
        return Eigen::ArrayXd::Constant(1, sum).eval();
    })[0];
    bounds.widen(row + SolidVonMises, std::max(0.0, vonMises(steady) - reach),
                 vonMises(steady) + reach, source);
    const PlaneSearch planes(stresses, own.swings);
    const double greatest = planes.greatest(steady);
    bounds.widen(row + PrincipalStress, own.steady ? -planes.greatest(-steady) : -greatest,
                 greatest, source);
}

} // namespace

void widenByStresses(const MatrixXd& stresses, const BoundingRule& rule, Index state,
                     Bounds& bounds, Index row) {
    rule.widen(stresses, state, bounds, row);
    if (!rule.cases.empty()) {
        for (const BoundedCase& own : rule.cases) {
            widenByCase(stresses, own, state++, bounds, row);
        }
        return;
    }
    // A principal stress lies within ⅔ of von Mises stress of the mean, which rules most states
    // out.
    Eigen::Matrix2Xd limits(2, stresses.cols() / rule.columnsPerState());
    for (Index index = 0; index < limits.cols(); ++index) {
        const Vector6 real = stresses.col(rule.columnsPerState() * index);
        Interval range{vonMises(real), 0};
        range[1] = range[0];
        Vector2 mean = Vector2(-1, 1) * real.head<3>().mean();
        if (rule.cycles) {
            const Vector6 imaginary = stresses.col(2 * index + 1);
            const Interval squares =
                squaresOverCycle(range[0] * range[0], std::pow(vonMises(imaginary), 2),
                                 vonMisesProduct(real, imaginary));
            range = {std::sqrt(std::max(0.0, squares[0])), std::sqrt(squares[1])};
            mean.setConstant(std::hypot(mean[0], imaginary.head<3>().mean()));
        }
        bounds.widen(row + SolidVonMises, range[0], range[1], state + index);
        limits.col(index) = mean.array() + range[1] * 2 / 3;
    }
    const auto offer = [&](Index index) {
        if (-limits(0, index) >= bounds.values(row + PrincipalStress, 0) &&
            limits(1, index) <= bounds.values(row + PrincipalStress, 1)) {
            return;
        }
        limits.col(index).setConstant(-HUGE_VAL);
        if (rule.cycles) {
            const std::vector<Swing> cycle{{2 * index, 2}};
            const double peak = PlaneSearch(stresses, cycle).greatest(Vector6::Zero());
            bounds.widen(row + PrincipalStress, -peak, peak, state + index);
        } else {
            const Vector3 principal = principalStresses(stresses.col(index));
            bounds.widen(row + PrincipalStress, principal[2], principal[0], state + index);
        }
    };
    for (const Index end : {0, 1}) {
        Index likeliest = 0;
        limits.row(end).maxCoeff(&likeliest);
        offer(likeliest);
    }
    for (Index index = 0; index < limits.cols(); ++index) {
        offer(index);
    }
}

} // namespace diapason
