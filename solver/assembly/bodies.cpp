#include "solver/assembly/bodies.h"

#include "solver/core/disjoint_sets.h"

namespace diapason {
namespace {

/// Each node of a solid with each part that it is in. Parts are numbered from `firstPart` on.
std::vector<Bodies::BallJoint> nodesInParts(const Structure& structure, std::size_t firstPart) {
    std::vector<Bodies::BallJoint> pairs;
    for (const MeshedSolid& solid : structure.solids()) {
        for (std::size_t cell = 0; cell < solid.mesh->cells.size(); ++cell) {
            for (const std::size_t node : solid.mesh->nodesOf(cell)) {
                pairs.push_back({solid.firstNode + node, firstPart + solid.mesh->parts[cell]});
            }
        }
        firstPart += solid.mesh->partCount;
    }
    keepEachOnce(pairs);
    return pairs;
}

} // namespace

Bodies::Bodies(const Structure& structure, const std::vector<Point3>& positions)
    : m_structure(structure), m_positions(positions),
      m_ballJoints(nodesInParts(structure, positions.size() + structure.members().size())) {
    std::size_t items = positions.size() + structure.members().size();
    for (const MeshedSolid& solid : structure.solids()) {
        items += solid.mesh->partCount;
    }
    DisjointSets sets(items);
    for (std::size_t member = 0; member < structure.members().size(); ++member) {
        for (const ElementEnds& ends : structure.members()[member].elements) {
            for (const ElementEnd& end : ends) {
                if (!end.isReleased()) {
                    sets.merge(positions.size() + member, end.node);
                }
            }
        }
    }
    for (const auto& [node, part] : m_ballJoints) {
        if (!structure.turns(node) && sets.root(node) == node) {
            sets.merge(node, part);
        }
    }
    std::size_t count = 0;
    std::tie(m_body, count) = sets.numbered();

    m_boxes.resize(count);
    for (std::size_t node = 0; node < positions.size(); ++node) {
        m_boxes[ofNode(node)].extend(toVector(positions[node]));
    }
    for (std::size_t member = 0; member < structure.members().size(); ++member) {
        const Indices& nodes = structure.layout().members()[member].nodes;
        m_boxes[ofMember(member)]
            .extend(toVector(positions[nodes.front()]))
            .extend(toVector(positions[nodes.back()]));
    }
    for (BallJoint& joint : m_ballJoints) {
        joint.body = m_body[joint.body];
        m_boxes[joint.body].extend(toVector(positions[joint.node]));
    }
    std::erase_if(m_ballJoints,
                  [&](const BallJoint& joint) { return joint.body == ofNode(joint.node); });
}

Matrix6 Bodies::motionAt(std::size_t body, std::size_t node) const {
    const double radius =
        (hasElements(body) ? m_boxes[body].diagonal().norm() : m_structure.layout().size()) / 2;
    Matrix6 map = rigidArm(toVector(m_positions[node]) - m_boxes[body].center());
    map.rightCols<3>() /= radius;
    return map;
}

} // namespace diapason
