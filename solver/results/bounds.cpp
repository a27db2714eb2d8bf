#include "solver/results/bounds.h"

namespace diapason {
namespace {

/// Of each excitation but the worst, under the rule of 100, 30 and 30 % (EN 1998-1, 4.3.3.5).
constexpr double companionShare = 0.3;

} // namespace

Bounds Bounds::empty(Index rows) {
    return {Eigen::RowVector2d(HUGE_VAL, -HUGE_VAL).replicate(rows, 1),
            Eigen::MatrixX2i::Zero(rows, 2)};
}

Eigen::ArrayXd Swing::combined(const Eigen::ArrayXXd& squares) const {
    const Eigen::ArrayXXd positive = squares.max(0);
    if (rule == DirectionRule::Srss) {
        return factor * positive.rowwise().sum().sqrt();
    }
    const Eigen::ArrayXXd peaks = positive.sqrt();
    return factor * (companionShare * peaks.rowwise().sum() +
                     (1 - companionShare) * peaks.rowwise().maxCoeff());
}

Eigen::ArrayXd Swing::weights(const Eigen::ArrayXd& squares) const {
    const Eigen::ArrayXd peaks =
        rule == DirectionRule::Srss ? Eigen::ArrayXd::Constant(directions, squares.sum()) : squares;
    Eigen::ArrayXd shares = (peaks > 0).select(factor / peaks.sqrt(), 0);
    if (rule == DirectionRule::Percentages) {
        Index worst = 0;
        squares.maxCoeff(&worst);
        shares *= companionShare;
        shares[worst] /= companionShare;
    }
    return shares;
}

void BoundingRule::widen(const Eigen::MatrixXd& values, Index state, Bounds& bounds,
                         Index row) const {
    for (const BoundedCase& own : cases) {
        const Eigen::ArrayXd reach = own.reach(values, values.rows(), [](const auto& columns) {
            return columns.rowwise().squaredNorm().array().eval();
        });
        for (Index index = 0; index < values.rows(); ++index) {
            const double steady = own.steady ? values(index, *own.steady) : 0;
            bounds.widen(row + index, steady - reach[index], steady + reach[index], state);
        }
        ++state;
    }
    if (!cases.empty()) {
        return;
    }
    // The extremes are found first, which is quick, and their places only if they are new.
    const Eigen::MatrixXd amplitudes =
        !cycles
            ? Eigen::MatrixXd()
            : Eigen::MatrixXd::NullaryExpr(values.rows(), values.cols() / 2,
                                           [&](Index index, Index pair) {
                                               return values.row(index).segment<2>(2 * pair).norm();
                                           })
                  .eval();
    const Eigen::MatrixXd& each = cycles ? amplitudes : values;
    Eigen::VectorXd least = each.col(0);
    Eigen::VectorXd greatest = each.col(0);
    for (const auto column : each.colwise()) {
        least = least.cwiseMin(column);
        greatest = greatest.cwiseMax(column);
    }
    for (Index index = 0; index < each.rows(); ++index) {
        const auto sourceOf = [&](double value) {
            Index column = 0;
            while (column + 1 < each.cols() && each(index, column) != value) {
                ++column;
            }
            return state + column;
        };
        if (const double high = greatest[index]; !(high <= bounds.values(row + index, 1))) {
            bounds.widen(row + index, cycles ? -high : HUGE_VAL, high, sourceOf(high));
        }
        if (const double low = least[index]; !cycles && !(low >= bounds.values(row + index, 0))) {
            bounds.widen(row + index, low, -HUGE_VAL, sourceOf(low));
        }
    }
}

} // namespace diapason
