#include "solver/results/histories.h"
#include "solver/results/gauges.h"

#include <span>

namespace diapason {
namespace {

History stored(const TimeHistory& history, std::string_view name, Quantity quantity, Index row) {
    return {name, quantity, [states = history.states, row](std::size_t instant) {
                return (*states)(row, static_cast<Index>(instant));
            }};
}

/// Σ weight × row, over the first rows of a stored instant.
History combined(const TimeHistory& history, std::string_view name, Quantity quantity,
                 Eigen::VectorXd weights) {
    return {name, quantity,
            [states = history.states, weights = std::move(weights)](std::size_t instant) {
                return weights.dot(states->col(static_cast<Index>(instant)).head(weights.size()));
            }};
}

} // namespace

Histories stressHistories(const TimeHistory& history, const Stresses& perMode) {
    Histories histories;
    const auto weights = std::make_shared<const Stresses>(perMode);
    for (Index component = 0; component < std::ssize(stressNames); ++component) {
        histories.push_back(
            {stressNames[static_cast<std::size_t>(component)], Quantity::Stress,
             [states = history.states, weights, component](std::size_t instant) {
                 return stressComponent(
                     weights->lazyProduct(
                         states->col(static_cast<Index>(instant)).head(weights->cols())),
                     component);
             }});
    }
    for (Index rank = 0; rank < 3; ++rank) {
        histories.push_back(
            {principalNames[static_cast<std::size_t>(rank)], Quantity::Stress,
             [states = history.states, weights, rank](std::size_t instant) {
                 return principalStresses(weights->lazyProduct(
                     states->col(static_cast<Index>(instant)).head(weights->cols())))[rank];
             }});
    }
    return histories;
}

Histories nodeHistories(const TimeHistory& history, std::size_t node) {
    Histories histories;
    const auto add = [&](std::span<const std::string_view> names, Quantity quantity,
                         std::size_t firstMotion, Index order) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            histories.push_back(
                {names[axis], quantity,
                 [shapes = history.shapes, states = history.states,
                  slot = slotOf(node, firstMotion + axis),
                  first = history.rows.derivative(order)](std::size_t instant) {
                     return shapes->row(slot).dot(
                         states->col(static_cast<Index>(instant)).segment(first, shapes->cols()));
                 }});
        }
    };
    static constexpr auto rates =
        std::to_array<std::string_view>({"vx", "vy", "vz", "ax", "ay", "az"});
    add(motionNames, Quantity::Length, 0, 0);
    add(std::span(motionNames).subspan(3), Quantity::Rotation, 3, 0);
    add(rates, Quantity::Velocity, 0, 1);
    add(std::span(rates).subspan(3), Quantity::Acceleration, 0, 2);

    static constexpr auto totals = std::to_array<std::string_view>(
        {"ux_total", "uy_total", "uz_total", "vx_total", "vy_total", "vz_total"});
    for (std::size_t axis = 0; axis < 3; ++axis) {
        histories.push_back(
            {totalAccelerationNames[axis], Quantity::Acceleration,
             [relative = histories[9 + axis].at, states = history.states,
              first = history.firstLoad(),
              base = Eigen::VectorXd(history.baseAcceleration.row(static_cast<Index>(axis)))](
                 std::size_t instant) {
                 return relative(instant) +
                        base.dot(
                            states->col(static_cast<Index>(instant)).segment(first, base.size()));
             }});
    }
    for (std::size_t row = 0; row < static_cast<std::size_t>(history.baseMotion->rows()); ++row) {
        const History relative = histories[row < 3 ? row : row + 3];
        histories.push_back(
            {totals[row], relative.quantity,
             [at = relative.at, base = history.baseMotion, row](std::size_t instant) {
                 return at(instant) + (*base)(static_cast<Index>(row), static_cast<Index>(instant));
             }});
    }
    return histories;
}

Histories stopHistories(const TimeHistory& history, std::size_t stop) {
    return {stored(history, "normal_force", Quantity::Force, history.rows.stop(stop)),
            stored(history, "tangential_force", Quantity::Force, history.rows.stop(stop) + 1)};
}

Histories energyHistories(const TimeHistory& history) {
    Histories histories;
    for (const std::string_view name : energyNames) {
        histories.push_back(stored(history, name, Quantity::Energy,
                                   history.rows.energies() + std::ssize(histories)));
    }
    return histories;
}

Histories gaugeHistories(const Structure& structure, const TimeHistory& history,
                         const Gauge& gauge) {
    const Eigen::MatrixXd weights = gaugeWeights(structure, history, gauge);
    Histories histories;
    for (const auto& [name, quantity] : gaugeMeasures) {
        histories.push_back(combined(history, name, quantity, weights.row(std::ssize(histories))));
    }
    return histories;
}

Histories jointHistories(const TimeHistory& history, const JointSeries& series,
                         const Joint& joint) {
    Histories histories;
    for (const std::string_view name : forceNames) {
        const Index force = std::ssize(histories);
        histories.push_back(combined(history, name, force < 3 ? Quantity::Force : Quantity::Moment,
                                     series.weights.col(series.joints.rowOf(joint) + force)));
    }
    return histories;
}

} // namespace diapason
