#include "solver/assembly/kinematics.h"

#include "solver/linalg/null_space.h"

#include <algorithm>
#include <numeric>

namespace diapason {
namespace {

/// Geometry this close to a mechanism, relative to the size of its bodies, is one.
constexpr double tolerance = 1e-7;

/// The nodes and members, merged into rigid bodies. A body's coordinates are the translation of its
/// centre and its rotation times its radius, which keeps all constraint coefficients near 1.
class Bodies {
public:
    explicit Bodies(const Structure& structure)
        : m_layout(structure.layout()), m_body(m_layout.nodeCount() + structure.members().size()) {
        std::vector<std::size_t> parent(m_body.size());
        std::iota(parent.begin(), parent.end(), 0);
        const auto root = [&](std::size_t part) {
            while (parent[part] != part) {
                part = parent[part] = parent[parent[part]];
            }
            return part;
        };
        for (std::size_t member = 0; member < structure.members().size(); ++member) {
            for (const ElementEnds& ends : structure.members()[member].elements) {
                for (const ElementEnd& end : ends) {
                    if (!isReleased(end)) {
                        parent[root(m_layout.nodeCount() + member)] = root(end.node);
                    }
                }
            }
        }
        for (std::size_t part = 0; part < m_body.size(); ++part) {
            if (root(part) == part) {
                m_body[part] = m_boxes.size();
                m_boxes.emplace_back();
            }
        }
        for (std::size_t part = 0; part < m_body.size(); ++part) {
            m_body[part] = m_body[root(part)];
        }
        for (std::size_t node = 0; node < m_layout.nodeCount(); ++node) {
            m_boxes[ofNode(node)].extend(toVector(m_layout.position(node)));
        }
        for (std::size_t member = 0; member < structure.members().size(); ++member) {
            const std::vector<std::size_t>& nodes = m_layout.members()[member].nodes;
            for (const std::size_t node : {nodes.front(), nodes.back()}) {
                m_boxes[ofMember(member)].extend(toVector(m_layout.position(node)));
            }
        }
    }

    static bool isReleased(const ElementEnd& end) {
        return std::any_of(end.own.begin(), end.own.begin() + rigidMotions,
                           [](Index slot) { return slot != noSlot; });
    }

    [[nodiscard]] Index coordinates() const { return slotOf(m_boxes.size()); }
    [[nodiscard]] std::size_t ofNode(std::size_t node) const { return m_body[node]; }
    [[nodiscard]] std::size_t ofMember(std::size_t member) const {
        return m_body[m_layout.nodeCount() + member];
    }

    /// False for a lone node, whose absent motions do not follow the members around it.
    [[nodiscard]] bool hasMembers(std::size_t body) const {
        return m_boxes[body].diagonal().norm() > 0;
    }

    /// Maps a body's coordinates to its motion at the place of a node.
    [[nodiscard]] Matrix6 motionAt(std::size_t body, std::size_t node) const {
        double radius = m_boxes[body].diagonal().norm() / 2;
        if (radius == 0) {
            radius = m_layout.size() / 2;
        }
        Matrix6 map = rigidArm(toVector(m_layout.position(node)) - m_boxes[body].center());
        map.rightCols<3>() /= radius;
        return map;
    }

private:
    const Layout& m_layout;
    std::vector<std::size_t> m_body;
    std::vector<Eigen::AlignedBox3d> m_boxes;
};

/// Rows that give the motion of a member's end relative to its node, in local axes.
struct Joints {
    SparseBuilder locked;
    SparseBuilder released;
    Index rows = 0;
};

void addJoint(const Bodies& bodies, const MeshedMember& meshed, std::size_t member,
              const ElementEnd& end, Joints& joints, SparseBuilder& toSlots) {
    Matrix6 toLocal = Matrix6::Zero();
    toLocal.topLeftCorner<3, 3>() = toLocal.bottomRightCorner<3, 3>() = meshed.axes;
    const std::size_t own = bodies.ofMember(member);
    const std::size_t other = bodies.ofNode(end.node);
    const Matrix6 ofMember = toLocal * bodies.motionAt(own, end.node);
    const Matrix6 ofNode = toLocal * bodies.motionAt(other, end.node);
    for (Index motion = 0; motion < 6; ++motion, ++joints.rows) {
        const Index slot = end.own[static_cast<std::size_t>(motion)];
        SparseBuilder& rows = slot == noSlot ? joints.locked : joints.released;
        const double norm = std::max(ofMember.row(motion).norm(), ofNode.row(motion).norm());
        if (own != other && (slot == noSlot || bodies.hasMembers(other))) {
            rows.addBlock(joints.rows, slotOf(own), (ofMember.row(motion) / norm).eval());
            rows.addBlock(joints.rows, slotOf(other), (-ofNode.row(motion) / norm).eval());
        }
        if (slot != noSlot) {
            toSlots.addBlock(slot, slotOf(own), ofMember.row(motion));
        }
    }
}

/// Rows over the slots that supports, absent motions and springs keep at zero, from row `first` on.
/// Each is scaled by the size of its slots' rows in the bodies' coordinates.
SparseMatrix restraints(const Structure& structure, const Unknowns& unknowns,
                        const SparseMatrix& toSlots, Index first) {
    const Eigen::VectorXd norms =
        (toSlots.cwiseAbs2() * Eigen::VectorXd::Ones(toSlots.cols())).cwiseSqrt();
    SparseBuilder rows;
    Index row = first;
    for (Index slot = 0; slot < structure.nodeSlots(); ++slot) {
        if (unknowns.isHeld(slot)) {
            rows.add(row++, slot, 1 / norms[slot]);
        }
    }
    for (const AbsentMotion& motion : unknowns.absent()) {
        rows.addBlock(row++, motion.firstSlot,
                      (motion.direction.transpose() / norms[motion.slot()]).eval());
    }
    for (const SpringTerm& term : structure.springTerms()) {
        if (term.stiffness > 0) {
            const double norm = std::max(norms[term.from], term.to == noSlot ? 0 : norms[term.to]);
            rows.add(row, term.from, 1 / norm);
            if (term.to != noSlot) {
                rows.add(row, term.to, -1 / norm);
            }
            ++row;
        }
    }
    return rows.build(row, structure.slotCount());
}

} // namespace

FreeMotions freeMotions(const Structure& structure, const Unknowns& unknowns) {
    const Bodies bodies(structure);
    SparseBuilder slots;
    for (std::size_t node = 0; node < structure.layout().nodeCount(); ++node) {
        slots.addBlock(slotOf(node), slotOf(bodies.ofNode(node)),
                       bodies.motionAt(bodies.ofNode(node), node));
    }
    Joints joints;
    for (std::size_t member = 0; member < structure.members().size(); ++member) {
        const MeshedMember& meshed = structure.members()[member];
        for (const ElementEnd& end : {meshed.elements.front()[0], meshed.elements.back()[1]}) {
            if (Bodies::isReleased(end)) {
                addJoint(bodies, meshed, member, end, joints, slots);
            }
        }
    }
    const SparseMatrix toSlots = slots.build(structure.slotCount(), bodies.coordinates());
    const SparseMatrix restrained =
        product(restraints(structure, unknowns, toSlots, joints.rows), toSlots);
    const SparseMatrix basis = nullSpace(
        restrained + joints.locked.build(restrained.rows(), bodies.coordinates()), tolerance);

    FreeMotions result{product(toSlots, basis), std::nullopt};
    const SparseMatrix atReleases =
        product(joints.released.build(joints.rows, bodies.coordinates()), basis);
    for (Index column = 0; column < basis.cols() && !result.articulated; ++column) {
        if (atReleases.col(column).squaredNorm() > tolerance * basis.col(column).squaredNorm()) {
            result.articulated = column;
        }
    }
    return result;
}

Index mostMobileSlot(const Structure& structure, const Eigen::VectorXd& motion) {
    const double size = structure.layout().size();
    const Index namedSlots = slotOf(structure.project().nodes.size());
    Index best = 0;
    double bestScore = 0;
    for (Index slot = 0; slot < motion.size(); ++slot) {
        const bool atNode = slot < structure.nodeSlots();
        const bool translation = (atNode ? static_cast<std::size_t>(slot) % rigidMotions
                                         : structure.extraSlot(slot).motion) < 3;
        const double place = atNode ? 1e-5 : 1e-4; // An inner node, or a released end.
        const double score = std::abs(motion[slot]) * (translation ? 1 : 1e-3 * size) *
                             (slot < namedSlots ? 1 : place);
        if (score > bestScore * (1 + tolerance)) {
            best = slot;
            bestScore = score;
        }
    }
    return best;
}

} // namespace diapason
