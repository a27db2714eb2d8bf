#include "solver/assembly/mobility.h"

#include "solver/assembly/bodies.h"
#include "solver/linalg/direct/elimination.h"
#include "solver/linalg/direct/factorisation.h"
#include "solver/linalg/direct/null_space.h"
#include "solver/model/geometry/sector.h"

#include <set>

namespace diapason {
namespace {

/// Measures of a motion, as rows over the slots, each about 1 for a motion of unit size.
class Measures {
public:
    explicit Measures(const Structure& structure) : m_structure(structure) {}

    void addSlot(Index slot) { m_rows.add(m_count++, slot, 1 / m_structure.slotSize(slot)); }

    void addRotations(std::size_t node) {
        for (const std::size_t motion : {3U, 4U, 5U}) {
            addSlot(slotOf(node, motion));
        }
    }

    /// The translation of a point on an arm from a node.
    void addPoint(std::size_t node, const Vector3& arm) {
        m_rows.addBlock(m_count, slotOf(node), rigidArm(arm).topRows<3>().eval());
        m_count += 3;
    }

    /// A member's turn about its own axis, times `lever`.
    void addTwist(const MeshedMember& member, double lever) {
        const ElementEnd& end = member.elements.front()[0];
        if (end.own[3] != noSlot) {
            m_rows.add(m_count++, end.own[3], lever);
        } else {
            m_rows.addBlock(m_count++, slotOf(end.node, 3), (lever * member.axes.row(0)).eval());
        }
    }

    void addDamper(const SpringTerm& term) {
        if (term.to != noSlot) {
            m_rows.add(m_count, term.to, -1 / m_structure.slotSize(term.to));
        }
        addSlot(term.from);
    }

    void addWork(const Eigen::Ref<const Eigen::VectorXd>& forces) {
        double size = 0;
        for (Index slot = 0; slot < forces.size(); ++slot) {
            size += std::abs(forces[slot]) * m_structure.slotSize(slot);
        }
        if (size > 0) {
            m_rows.addBlock(m_count++, 0, (forces.transpose() / size).eval());
        }
    }

    /// The mixes of `fields` that every measure finds at rest.
    [[nodiscard]] SparseMatrix atRest(const SparseMatrix& fields) const {
        return nullSpace(product(m_rows.build(m_count, fields.rows()), fields), mechanismTolerance);
    }

private:
    const Structure& m_structure;
    SparseBuilder m_rows;
    Index m_count = 0;
};

void addTranslations(const Structure& structure, Measures& measures) {
    for (Index slot = 0; slot < structure.slotCount(); ++slot) {
        if (slot < structure.nodeSlots() ? slot % 6 < 3 : structure.extraSlot(slot).motion < 3) {
            measures.addSlot(slot);
        }
    }
    for (const PointMass& mass : structure.project().masses) {
        if (mass.mass > 0) {
            measures.addPoint(structure.layout().node(mass.node), toVector(mass.offset));
        }
    }
    for (const MeshedMember& member : structure.members()) {
        if (const SectionProperties& section = *member.section; section.mass.total > 0) {
            measures.addTwist(member, (section.mass.centre - section.referenceAxis).norm());
        }
    }
}

/// The inertia and the dampers of point masses, and the inertia of members: all of them, or those
/// of bodies with no hinge, which are shafts and not bars.
void addInertia(const Structure& structure, bool ofBars, Measures& measures) {
    for (const PointMass& mass : structure.project().masses) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (mass.inertia[axis] > 0) {
                measures.addSlot(slotOf(structure.layout().node(mass.node), 3 + axis));
            }
        }
    }
    for (const SpringTerm& term : structure.springTerms()) {
        if (term.damping > 0) {
            measures.addDamper(term);
        }
    }
    const Bodies bodies(structure, structure.layout().positions());
    const std::vector<MeshedMember>& members = structure.members();
    std::set<std::size_t> hinged;
    for (std::size_t index = 0; index < members.size(); ++index) {
        if (members[index].elements.front()[0].isReleased() ||
            members[index].elements.back()[1].isReleased()) {
            hinged.insert(bodies.ofMember(index));
        }
    }
    for (std::size_t index = 0; index < members.size(); ++index) {
        if (members[index].section->mass.total > 0 &&
            (ofBars || !hinged.contains(bodies.ofMember(index)))) {
            measures.addTwist(members[index], structure.layout().size());
        }
    }
}

/// For each spin, the slot of an unknown, such that holding them all holds every mix of the spins.
std::vector<Index> pinsOf(const Unknowns& unknowns, const SparseMatrix& spins) {
    std::vector<ConstraintRow> rows(static_cast<std::size_t>(spins.cols()));
    forEachEntry(product(unknowns.fromSlots(), spins), false,
                 [&](Index unknown, Index spin, double value) {
                     rows[static_cast<std::size_t>(spin)].emplace_back(unknown, value);
                 });
    for (ConstraintRow& row : rows) {
        std::ranges::stable_sort(row, std::greater(),
                                 [](const auto& term) { return std::abs(term.second); });
        const Complex largest = row.front().second;
        std::ranges::for_each(row, [&](auto& term) { term.second /= largest; });
    }
    const std::vector<Index> masters =
        eliminate(rows, Eigen::VectorXd::Ones(unknowns.count()), 1e-10).masters;
    std::vector<Index> pins;
    for (Index unknown = 0; unknown < unknowns.count(); ++unknown) {
        if (!std::ranges::binary_search(masters, unknown)) {
            pins.push_back(unknowns.slotOf(unknown));
        }
    }
    return pins;
}

SparseMatrix sideBySide(const SparseMatrix& left, const SparseMatrix& right) {
    SparseBuilder both;
    forEachEntry(left, false,
                 [&](Index row, Index column, double value) { both.add(row, column, value); });
    forEachEntry(right, false, [&](Index row, Index column, double value) {
        both.add(row, left.cols() + column, value);
    });
    return both.build(left.rows(), left.cols() + right.cols());
}

/// The mixes of `fields` that leave the pins at rest.
SparseMatrix withPins(const Structure& structure, const SparseMatrix& fields,
                      const std::vector<Index>& pins) {
    Measures measures(structure);
    std::ranges::for_each(pins, [&](Index slot) { measures.addSlot(slot); });
    return measures.atRest(fields);
}

/// Sets `articulated`, unless every free motion is a mix of spins and of motions of whole parts.
/// `counted` and `spins` are mixes of the free motions.
void findArticulated(const FreeMotions& free, const SparseMatrix& counted,
                     const SparseMatrix& spins, Mobility& mobility) {
    const auto rank = [](const SparseMatrix& matrix) {
        return matrix.cols() - nullSpace(matrix, std::sqrt(mechanismTolerance)).cols();
    };
    if (rank(free.atJoints) == rank(product(free.atJoints, spins))) {
        return;
    }
    const SparseMatrix atJoints = product(free.atJoints, counted);
    double most = mechanismTolerance;
    for (Index column = 0; column < atJoints.cols(); ++column) {
        if (const double turn =
                atJoints.col(column).squaredNorm() / counted.col(column).squaredNorm();
            turn > 1.001 * most) {
            most = turn;
            mobility.articulated = column;
        }
    }
}

} // namespace

Eigen::VectorXd Mobility::pinSprings(const SparseMatrix& stiffness, Held which) const {
    Eigen::VectorXd diagonal = Eigen::VectorXd::Zero(stiffness.rows());
    for (const Index slot : std::span(pins).first(
             which == Held::All ? pins.size() : static_cast<std::size_t>(massless))) {
        const double own = stiffness.coeff(slot, slot);
        diagonal[slot] = own > 0 ? own : 1;
    }
    return diagonal;
}

Eigen::VectorXd Mobility::hold(SparseMatrix& stiffness, Held which) const {
    Eigen::VectorXd diagonal = pinSprings(stiffness, which);
    SparseBuilder springs;
    std::ranges::for_each(pins, [&](Index slot) { springs.add(slot, slot, diagonal[slot]); });
    springs.addTo(stiffness);
    return diagonal;
}

void Mobility::removeSpins(Eigen::Ref<Eigen::MatrixXd> motions, Held which) const {
    const Index count = which == Held::All ? spins.cols() : massless;
    if (count > 0 && motions.cols() > 0) {
        const SparseMatrix held = spins.leftCols(count);
        const Eigen::MatrixXd amounts =
            factorise(product(held.transpose(), held))->solve(transposedTimes(held, motions));
        motions -= held * amounts;
    }
}

SparseMatrix Mobility::unheld() const {
    return sideBySide(spins.rightCols(massiveSpins()), fields);
}

Mobility mobilityOf(const Structure& structure, const Unknowns& unknowns,
                    const Eigen::Ref<const Eigen::MatrixXd>& loads, Rotors rotors,
                    const Sector* sector) {
    const Layout& layout = structure.layout();
    const FreeMotions free =
        freeMotions(structure, unknowns,
                    sector != nullptr ? sector->idealPositions(layout) : layout.positions());
    Mobility mobility{.fields = free.fields, .spins = free.fields};
    if (free.fields.cols() == 0) {
        return mobility;
    }

    Measures dependants(structure);
    addTranslations(structure, dependants);
    for (Index load = 0; load < loads.cols(); ++load) {
        dependants.addWork(loads.col(load));
    }
    if (rotors == Rotors::Counted) {
        addInertia(structure, false, dependants);
    }
    if (sector != nullptr) {
        for (const NodePair& pair : sector->pairs) {
            dependants.addRotations(pair.left);
            dependants.addRotations(pair.right);
        }
        std::ranges::for_each(sector->onAxis,
                              [&](std::size_t node) { dependants.addRotations(node); });
    }
    const SparseMatrix idle = dependants.atRest(free.fields);
    const SparseMatrix spins = product(free.fields, idle);
    mobility.spins = spins;
    if (spins.cols() > 0) {
        Measures inertia(structure);
        addInertia(structure, true, inertia);
        const SparseMatrix massless = product(spins, inertia.atRest(spins));
        mobility.massless = massless.cols();
        mobility.pins = pinsOf(unknowns, massless);
        const SparseMatrix massive = product(spins, withPins(structure, spins, mobility.pins));
        std::ranges::copy(pinsOf(unknowns, massive), std::back_inserter(mobility.pins));
        mobility.spins = sideBySide(massless, massive);
    }
    const SparseMatrix counted = withPins(structure, free.fields, mobility.pins);
    mobility.fields = product(free.fields, counted);
    findArticulated(free, counted, idle, mobility);
    return mobility;
}

} // namespace diapason
