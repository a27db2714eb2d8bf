#include "solver/assembly/unknowns.h"

#include "solver/elements/point_mass.h"
#include "solver/linalg/dense.h"

#include <algorithm>

namespace diapason {
namespace {

/// Components of a unit direction below this do not count.
constexpr double negligible = 1e-6;

/// For each node's translations and then its rotations, Σ d·dᵀ over the directions d it is given.
std::vector<Matrix3> givenDirections(const Structure& structure) {
    std::vector<Matrix3> given(2 * structure.layout().nodeCount(), Matrix3::Zero());
    for (const MeshedMember& member : structure.members()) {
        for (const ElementEnds& ends : member.elements) {
            for (const ElementEnd& end : ends) {
                for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
                    if (end.own[motion] == noSlot) {
                        const Vector3 axis = member.axes.row(static_cast<Index>(motion % 3));
                        given[2 * end.node + motion / 3] += axis * axis.transpose();
                    }
                }
            }
        }
    }
    for (const PointMass& mass : structure.project().masses) {
        const std::size_t node = structure.layout().node(mass.node);
        const Vector3 arm = toVector(mass.offset).normalized();
        if (mass.mass > 0) {
            given[2 * node] += Matrix3::Identity();
            given[2 * node + 1] += arm.squaredNorm() * Matrix3::Identity() - arm * arm.transpose();
        }
        given[2 * node + 1].diagonal() += toVector(mass.inertia).cwiseSign();
    }
    for (const SpringTerm& term : structure.springTerms()) {
        for (const Index slot : {term.from, term.to}) {
            if (slot != noSlot) {
                given[static_cast<std::size_t>(slot / 3)](slot % 3, slot % 3) += 1;
            }
        }
    }
    return given;
}

bool alongAxis(const AbsentMotion& motion) {
    return (motion.direction.array() != 0).count() == 1;
}

} // namespace

Index AbsentMotion::slot() const {
    Index axis = 0;
    direction.cwiseAbs().maxCoeff(&axis);
    return firstSlot + axis;
}

Unknowns::Unknowns(const Structure& structure, const Analysis& analysis,
                   const std::vector<Index>& alsoHeld)
    : m_held(static_cast<std::size_t>(structure.slotCount())) {
    std::vector<bool> warpHeld(structure.layout().nodeCount());
    for (const Support* support : chosenFrom(structure.project().supports, analysis.supports)) {
        for (const std::size_t node : structure.layout().selectNodes(support->on)) {
            for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
                if (support->fix[motion]) {
                    m_held[node * rigidMotions + motion] = true;
                }
            }
            warpHeld[node] = warpHeld[node] || support->fix[warpMotion];
        }
    }
    for (Index slot = structure.nodeSlots(); slot < structure.slotCount(); ++slot) {
        const ExtraSlot& extra = structure.extraSlot(slot);
        m_held[static_cast<std::size_t>(slot)] = extra.shared && warpHeld[extra.node];
    }
    for (const Index slot : alsoHeld) {
        m_held[static_cast<std::size_t>(slot)] = true;
    }
    findAbsent(structure);

    std::vector<bool> leftOut = m_held;
    for (const AbsentMotion& motion : m_absent) {
        if (alongAxis(motion)) {
            leftOut[static_cast<std::size_t>(motion.slot())] = true;
        }
    }
    SparseBuilder toSlots;
    for (Index slot = 0; slot < structure.slotCount(); ++slot) {
        if (leftOut[static_cast<std::size_t>(slot)]) {
            continue;
        }
        if (m_slots.empty() || slot >= structure.nodeSlots() ||
            structure.nodeAt(slot) != structure.nodeAt(m_slots.back())) {
            m_blocks.push_back(count());
        }
        toSlots.add(slot, count(), 1);
        m_slots.push_back(slot);
    }
    m_blocks.push_back(count());
    m_toSlots = toSlots.build(structure.slotCount(), count());
}

void Unknowns::findAbsent(const Structure& structure) {
    Index firstSlot = 0;
    for (Matrix3& given : givenDirections(structure)) {
        for (Index axis = 0; axis < 3; ++axis) {
            const bool held = isHeld(firstSlot + axis);
            const bool absent = !held && given(axis, axis) < negligible * negligible;
            if (absent) {
                m_absent.push_back({firstSlot, Vector3::Unit(axis)});
            }
            if (held || absent) {
                given.row(axis) = Vector3::Unit(axis);
                given.col(axis) = Vector3::Unit(axis);
            }
        }
        if (given.determinant() < negligible * std::pow(given.trace(), 3)) {
            const Eigenpairs pairs = symmetricEigenpairs(given);
            for (Index pair = 0; pair < 3 && pairs.values[pair] < negligible * negligible; ++pair) {
                m_absent.push_back({firstSlot, pairs.vectors.col(pair)});
            }
        }
        firstSlot += 3;
    }
}

SparseMatrix Unknowns::reduceStiffness(const SparseMatrix& stiffness) const {
    const Eigen::VectorXd diagonal = stiffness.diagonal();
    SparseBuilder springs;
    for (const AbsentMotion& motion : m_absent) {
        if (!alongAxis(motion)) {
            const double largest = diagonal.segment<3>(motion.firstSlot).maxCoeff();
            springs.addBlock(motion.firstSlot, motion.firstSlot,
                             Matrix3((largest > 0 ? largest : 1) * motion.direction *
                                     motion.direction.transpose()));
        }
    }
    return projected(stiffness + springs.build(stiffness.rows(), stiffness.cols()), m_toSlots);
}

std::optional<Index> Unknowns::unresisted(const Eigen::VectorXd& forces) const {
    for (const AbsentMotion& motion : m_absent) {
        const Vector3 force = forces.segment<3>(motion.firstSlot);
        if (std::abs(force.dot(motion.direction)) > 10 * negligible * force.norm()) {
            return motion.slot();
        }
    }
    return std::nullopt;
}

} // namespace diapason
