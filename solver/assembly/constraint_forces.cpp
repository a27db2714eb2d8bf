#include "solver/assembly/constraint_forces.h"

#include "solver/elements/body_field.h"
#include "solver/linalg/direct/factorisation.h"

namespace diapason {

// With A the constraints' rows over the free slots, Aᵀλ = excess. Taking λ = A·y gives the least λ,
// and AᵀA is sparse where AAᵀ is not. Its null space is filled by a trace of its diagonal, whose
// effect the refinement removes.
Eigen::VectorXd constraintForces(const Structure& structure, const Unknowns& unknowns,
                                 const Eigen::VectorXd& excess, const SparseMatrix* ties) {
    const Index count = std::ssize(unknowns.constraints());
    SparseBuilder columns;
    std::vector<Index> slots;
    const auto add = [&](Index row, Index slot, double factor) {
        if (!unknowns.isHeld(slot) && factor != 0) {
            columns.add(slot, row, factor);
            slots.push_back(slot);
        }
    };
    Index row = 0;
    for (const Constraint& constraint : unknowns.constraints()) {
        for (const auto& [slot, factor] : constraint.terms) {
            add(row, slot, factor);
        }
        ++row;
    }
    if (ties != nullptr) {
        forEachEntry(*ties, false,
                     [&](Index tie, Index slot, double factor) { add(count + tie, slot, factor); });
        row += ties->rows();
    }
    keepEachOnce(slots);
    if (slots.empty()) {
        return Eigen::VectorXd::Zero(count);
    }
    const SparseMatrix picks = selection(slots, structure.slotCount());
    const SparseMatrix transposed = product(picks, columns.build(structure.slotCount(), row));
    SparseMatrix normal = product(transposed, transposed.transpose());
    const Eigen::VectorXd diagonal = normal.diagonal();
    SparseBuilder trace;
    for (Index place = 0; place < diagonal.size(); ++place) {
        trace.add(place, place, diagonal[place] > 0 ? 1e-11 * diagonal[place] : 1);
    }
    trace.addTo(normal);
    const std::unique_ptr<Factorisation> factor = factorise(normal);

    Eigen::VectorXd multipliers = Eigen::VectorXd::Zero(row);
    for (int pass = 0; pass < 5; ++pass) {
        const Eigen::VectorXd motion = factor->solve(picks * excess - transposed * multipliers);
        multipliers += transposed.transpose() * motion;
    }
    return multipliers.head(count);
}

SparseMatrix linkStiffness(const Structure& structure, const Unknowns& unknowns,
                           const Eigen::VectorXd& multipliers) {
    const Layout& layout = structure.layout();
    SparseBuilder matrix;
    Index row = 0;
    for (const auto& [source, terms] : unknowns.constraints()) {
        const auto [slot, factor] = terms.front();
        const double force = factor * multipliers[row++];
        if (source.kind == ItemKind::Link && slot % 6 < 3) {
            const std::size_t leader = layout.node(structure.project().links[source.index].node);
            const Vector3 arm = toVector(layout.position(structure.nodeAt(slot))) -
                                toVector(layout.position(leader));
            matrix.addBlock(slotOf(leader, 3), slotOf(leader, 3),
                            armWork(force * Vector3::Unit(slot % 6) * arm.transpose()));
        }
    }
    return matrix.build(structure.slotCount(), structure.slotCount());
}

} // namespace diapason
