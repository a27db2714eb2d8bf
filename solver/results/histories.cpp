#include "solver/results/histories.h"

#include "solver/elements/beam/beam_set.h"
#include "solver/elements/beam/stations.h"
#include "solver/results/cut_forces.h"

#include <numbers>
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

/// The modulus at a point: that of the patch it is in, unless it is on a bar; else the nearest
/// fibre's.
double modulusAt(const Project& project, const Member& member, const SectionProperties& section,
                 const Vector2& point) {
    const auto modulusOf = [&](const std::string& material) {
        return fibreLawOf(
                   *findNamed(project.materials, material.empty() ? member.material : material))
            .axialModulus;
    };
    const auto* shape =
        std::get_if<FibreShape>(&findNamed(project.sections, member.section)->shape);
    if (shape == nullptr) {
        return modulusOf("");
    }
    for (const Bar& bar : shape->bars) {
        if (std::numbers::pi * (toVector(bar.at) - point).squaredNorm() <= bar.area) {
            return modulusOf(bar.material);
        }
    }
    for (const Patch& patch : shape->patches) {
        if (point.x() >= patch.y[0] && point.x() <= patch.y[1] && point.y() >= patch.z[0] &&
            point.y() <= patch.z[1]) {
            return modulusOf(patch.material);
        }
    }
    return std::ranges::min(section.fibres, {},
                            [&](const Fibre& fibre) { return (fibre.at - point).norm(); })
        .law()
        .axialModulus;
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
    const std::size_t index = structure.layout().selectMembers({gauge.member}).at(0);
    const MeshedMember& member = structure.set<BeamSet>().members()[index];
    const Vector2 arm = toVector(gauge.at) - member.section->stiffness.centre;
    const Eigen::MatrixXd forces = cutForceWeights(structure, history, index, gauge.x);
    Eigen::VectorXd strains = strainPerBimoment(structure, gauge).value_or(0) * forces.row(6);
    for (Index column = 0; column < forces.cols(); ++column) {
        strains[column] += member.element.strainPlane(forces.col(column).head<6>())
                               .dot(Vector3(1, arm.x(), arm.y()));
    }

    Histories histories;
    for (const std::string_view name : memberForceNames) {
        const Index row = std::ssize(histories);
        histories.push_back(
            combined(history, name, row < 3 ? Quantity::Force : Quantity::Moment, forces.row(row)));
    }
    const double modulus = modulusAt(structure.project(), structure.project().members[index],
                                     *member.section, toVector(gauge.at));
    histories.push_back(combined(history, "strain", Quantity::Strain, strains));
    histories.push_back(combined(history, "stress", Quantity::Stress, modulus * strains));
    return histories;
}

} // namespace diapason
