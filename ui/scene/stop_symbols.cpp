#include "ui/scene/symbols.h"

#include "ui/common/text.h"
#include "ui/scene/shapes.h"

#include <numbers>

namespace diapason {

double Symbols::extent(std::size_t node, const Vector3& direction) {
    const bool hasMass = std::ranges::any_of(m_project.masses, [&](const PointMass& mass) {
        return m_layout.findNode(mass.node) == node && mass.offset == Point3{};
    });
    return std::max(m_members.extent(node, direction), hasMass ? massRadius() : 0);
}

/// A pad on a spring, which the node pushes back. It slides along with the node, as a wall has no
/// edge.
Vector3 Symbols::addWall(Mesh& mesh, const StopPose& pose, std::size_t node,
                         const Vector3& carried) {
    const Stop& stop = *pose.stop;
    Vector3 along = toVector(stop.direction).stableNormalized();
    Vector3 face = position(node) + extent(node, along) * along;
    Vector3 pad = Vector3::Zero();
    Vector3 base = Vector3::Zero();
    if (m_motion != nullptr) {
        const double clearance = stop.gap - (motionOf(node) - carried).dot(along);
        pad = motionOf(node) + (pose.force ? 0 : std::max(0.0, clearance)) * along;
        base = motionOf(node) + (clearance + pose.peakForce / stop.stiffness) * along;
    } else if (stop.gap > 0) {
        face += std::max(stop.gap, 0.4 * m_size) * along;
    }
    const double radius = std::max(m_size, 1.6 * m_thickness);
    const Vector3 ground = face + 1.5 * m_size * along;
    addFrustum(mesh, face, radius, face + 0.25 * m_size * along, radius, 16, pad);
    addCoil(mesh, {face, ground}, {pad, base}, 0.45 * m_size);
    addFrustum(mesh, ground, radius, ground + 0.1 * m_size * along, radius, 4, base);
    return along;
}

/// A ring whose inner radius is the tube's plus the gap.
Vector3 Symbols::addHole(Mesh& mesh, const StopPose& pose, std::size_t node,
                         const Vector3& carried) {
    constexpr Mesh::Id sides = 48;
    const Stop& stop = *pose.stop;
    const Vector3 axis = toVector(stop.direction).stableNormalized();
    const auto across = [&](const Vector3& vector) -> Vector3 {
        return vector - vector.dot(axis) * axis;
    };
    const Vector3 centre = across(toVector(stop.centre) + carried);
    const bool moves = m_motion != nullptr;
    const Vector3 middle = position(node) + (moves ? Vector3::Zero() : centre);
    const double inner =
        extent(node, axis.unitOrthogonal()) + (moves ? 0 : std::max(stop.gap, 0.25 * m_size));

    // The four corners of the ring's section, at each step around it.
    const Mesh::Id first = std::ssize(mesh.points);
    for (Mesh::Id side = 0; side < sides; ++side) {
        const Vector3 outward =
            Eigen::AngleAxisd(2 * std::numbers::pi * static_cast<double>(side) / sides, axis) *
            axis.unitOrthogonal();
        const Vector3 motion =
            moves ? Vector3(centre + stop.gap * outward + motionOf(node).dot(axis) * axis)
                  : Vector3::Zero();
        for (const auto& [out, forward] :
             {std::pair{0.0, -0.1}, {0.3, -0.1}, {0.3, 0.1}, {0.0, 0.1}}) {
            mesh.addPoint(middle + (inner + out * m_size) * outward + forward * m_size * axis,
                          motion);
        }
        const Mesh::Id here = first + 4 * side;
        const Mesh::Id next = first + 4 * ((side + 1) % sides);
        for (Mesh::Id corner = 0; corner < 4; ++corner) {
            mesh.faces.add(
                {here + corner, here + (corner + 1) % 4, next + (corner + 1) % 4, next + corner});
        }
    }
    return (across(motionOf(node)) - centre).normalized();
}

void Symbols::addStops(const std::vector<StopPose>& stops, const Stop* selected, bool withForces) {
    const double largest =
        stops.empty() ? 0 : std::ranges::max(stops, {}, &StopPose::peakForce).peakForce;
    const UnitSystem units = m_project.heading.units;
    Mesh open;
    Mesh lit;
    Mesh arrows;
    for (const StopPose& pose : stops) {
        const Stop& stop = *pose.stop;
        const auto node = m_layout.findNode(stop.node);
        if (!node || stop.direction == Point3{}) {
            continue;
        }
        const auto other = m_layout.findNode(stop.other);
        const Vector3 carried = other ? motionOf(*other) : Vector3::Zero();
        Mesh& mesh = pose.force || &stop == selected ? lit : open;
        const Vector3 pressing = stop.shape == StopShape::Plane
                                     ? addWall(mesh, pose, *node, carried)
                                     : addHole(mesh, pose, *node, carried);
        if (other) {
            mesh.lines.add({mesh.addPoint(position(*node), motionOf(*node)),
                            mesh.addPoint(position(*other), carried)});
        }

        if (pose.force && withForces && largest > 0) {
            const Vector3 tail = position(*node) - extent(*node, -pressing) * pressing;
            const Vector3 tip = tail - m_size * (1.2 + 3.3 * *pose.force / largest) * pressing;
            addArrow(arrows, tail, tip, 0.9 * m_size, 1, motionOf(*node));
            m_drawing.labels.push_back({tip, withUnit(*pose.force, Quantity::Force, units),
                                        colours::load, motionOf(*node)});
        } else if (m_motion == nullptr) {
            m_drawing.labels.push_back(
                {position(*node) + 2 * m_size * pressing -
                     (m_thickness + 2.2 * m_size) * Vector3::UnitZ(),
                 QObject::tr("gap %1").arg(withUnit(stop.gap, Quantity::Length, units)),
                 colours::stop});
        }
    }
    m_drawing.layers.push_back({std::move(open), colours::stop, 2});
    m_drawing.layers.push_back({std::move(lit), colours::selection, 2});
    m_drawing.layers.push_back({std::move(arrows), colours::load});
}

} // namespace diapason
