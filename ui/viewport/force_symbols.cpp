#include "ui/viewport/symbols.h"

#include "solver/assembly/structure.h"
#include "ui/text.h"
#include "ui/viewport/shapes.h"

namespace diapason {
namespace {

void widen(std::array<double, 2>& largest, const Vector6& value) {
    largest = {std::max(largest[0], value.head<3>().norm()),
               std::max(largest[1], value.tail<3>().norm())};
}

} // namespace

void Symbols::addArrows(Mesh& mesh, const Vector3& at, const Vector6& value,
                        const ArrowStyle& style, bool labelled) {
    for (const std::size_t half : {0U, 1U}) {
        const Vector3 vector = value.segment<3>(static_cast<Index>(3 * half));
        const double share = vector.norm() / style.largest[half];
        if (!(share > 1e-6)) {
            continue;
        }
        const Vector3 tip =
            at - std::max(0.7 * m_thickness, style.clearance * m_size) * vector.normalized();
        const Vector3 tail =
            tip - style.length * m_size * (0.3 + 0.7 * share) * vector.normalized();
        addArrow(mesh, tail, tip, 0.16 * style.length * m_size + 0.15 * m_size,
                 static_cast<int>(half) + 1);
        if (labelled) {
            m_drawing.labels.push_back(
                {tail, withUnit(vector.norm(), style.quantities[half], m_project.heading.units),
                 style.colour});
        }
    }
}

void Symbols::addDistributed(Mesh& mesh, const DistributedLoad& load, const ArrowStyle& style) {
    const LineLoad intensity{toVector(load.start), toVector(load.end.value_or(load.start))};
    const bool uniform = intensity.start == intensity.end;
    bool first = true;
    for (const std::size_t member : m_layout.selectMembers(load.on)) {
        const PlacedMember& placed = m_layout.members()[member];
        if (!placed.axes) {
            continue;
        }
        const Matrix3 axes = toMatrix(*placed.axes);
        const Matrix3 toGlobal =
            load.axes == Axes::Local ? Matrix3(axes.transpose()) : Matrix3::Identity();
        const int steps = 2 * std::clamp(static_cast<int>(placed.length / (4 * m_size)), 1, 5);
        for (int step = 0; step <= steps; ++step) {
            const double share = static_cast<double>(step) / steps;
            const Vector6 value = rotated(toGlobal, intensity.at(share));
            Vector3 at =
                position(placed.nodes.front()) + share * placed.length * axes.row(0).transpose();
            // Arrows along the member would be hidden in it.
            if ((value.head<3>().normalized() + value.tail<3>().normalized())
                    .cross(Vector3(axes.row(0)))
                    .norm() < 0.1) {
                at += (m_thickness + 0.5 * m_size) * axes.row(2).transpose();
            }
            addArrows(mesh, at, value, style,
                      first && (uniform ? 2 * step == steps : step % steps == 0));
        }
        first = false;
    }
}

void Symbols::addLoads(const LoadCase& loadCase) {
    ArrowStyle nodal{{}, {Quantity::Force, Quantity::Moment}, colours::load, 4};
    ArrowStyle distributed{
        {}, {Quantity::ForcePerLength, Quantity::MomentPerLength}, colours::load, 2.2};
    for (const Load& load : loadCase.loads) {
        if (const auto* force = std::get_if<NodalLoad>(&load)) {
            widen(nodal.largest, toVector(force->force));
        } else if (const auto* line = std::get_if<DistributedLoad>(&load)) {
            widen(distributed.largest, toVector(line->start));
            widen(distributed.largest, toVector(line->end.value_or(line->start)));
        }
    }

    Mesh mesh;
    const auto alone = [&](const Vector3& at, const Vector6& value,
                           std::array<Quantity, 2> quantities) {
        ArrowStyle style{{}, quantities, colours::load, 3};
        widen(style.largest, value);
        addArrows(mesh, at, value, style, true);
    };
    for (const Load& load : loadCase.loads) {
        std::visit(
            Overloaded{
                [&](const NodalLoad& force) {
                    for (const std::size_t node : m_layout.selectNodes(force.on)) {
                        addArrows(mesh, position(node), toVector(force.force), nodal, true);
                    }
                },
                [&](const DistributedLoad& line) { addDistributed(mesh, line, distributed); },
                [&](const Gravity& gravity) {
                    const Vector3 corner =
                        toVector(std::ranges::min(m_project.nodes, {}, [](const Node& node) {
                                     return node.at[0] + node.at[1] - node.at[2];
                                 }).at);
                    alone(corner - 2.5 * m_size * Vector3(1, 1, 0),
                          (Vector6() << toVector(gravity.acceleration), 0, 0, 0).finished(),
                          {Quantity::Acceleration});
                },
                [&](const ImposedDisplacement& imposed) {
                    const Vector6 value = Vector6::NullaryExpr([&](Index i) {
                        return imposed.motion[static_cast<std::size_t>(i)].value_or(0);
                    });
                    for (const std::size_t node : m_layout.selectNodes(imposed.on)) {
                        alone(position(node), value, {Quantity::Length, Quantity::Rotation});
                    }
                }},
            load);
    }
    m_drawing.layers.push_back({std::move(mesh), colours::load});
}

void Symbols::addReactions(const Eigen::VectorXd& reactions,
                           const std::vector<std::size_t>& nodes) {
    ArrowStyle style{{}, {Quantity::Force, Quantity::Moment}, colours::reaction, 4, 0.7};
    for (const std::size_t node : nodes) {
        widen(style.largest, reactions.segment<6>(slotOf(node)));
    }
    // Beside real forces, moments that are only round-off must not get arrows; nor the reverse.
    const auto [force, moment] = style.largest;
    style.largest = {std::max(force, 0.01 * moment / m_layout.size()),
                     std::max(moment, 0.01 * force * m_layout.size())};

    Mesh mesh;

    for (const std::size_t node : nodes) {
        addArrows(mesh, position(node), reactions.segment<6>(slotOf(node)), style, true);
    }
    m_drawing.layers.push_back({std::move(mesh), colours::reaction});
}

} // namespace diapason
