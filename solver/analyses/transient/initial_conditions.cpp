#include "solver/analyses/transient/initial_conditions.h"

#include "solver/assembly/matrices.h"
#include "solver/core/translation.h"
#include "solver/linalg/direct/elimination.h"
#include "solver/linalg/direct/factorisation.h"

namespace diapason {
namespace {

struct GivenMotion {
    Eigen::VectorXd field;
    std::vector<bool> listed; ///< By node.
};

/// The sum of the motions.
GivenMotion givenMotion(const Structure& structure, const std::vector<RigidMotion>& motions) {
    const Layout& layout = structure.layout();
    GivenMotion sum{Eigen::VectorXd::Zero(structure.slotCount()),
                    std::vector<bool>(layout.nodeCount())};
    for (const RigidMotion& motion : motions) {
        Vector6 atCentre;
        atCentre << toVector(motion.translation), toVector(motion.rotation);
        const Eigen::VectorXd field =
            rigidField(structure, rigidArm(-toVector(motion.about)) * atCentre);
        const std::vector<std::size_t> nodes = layout.selectNodes(motion.on);
        for (const std::size_t node : nodes) {
            sum.field.segment<6>(slotOf(node)) += field.segment<6>(slotOf(node));
            sum.listed[node] = true;
        }
        // A released end goes with its member.
        for (Index slot = structure.nodeSlots(); slot < field.size(); ++slot) {
            const std::array<std::size_t, 2>& along = structure.numbering().extra(slot).ownerEnds;
            if (std::ranges::binary_search(nodes, along.front()) &&
                std::ranges::binary_search(nodes, along.back())) {
                sum.field[slot] += field[slot];
            }
        }
    }
    return sum;
}

/// Gives the slots that are constrained, but not listed, the motion of least kinetic energy that
/// suits the listed ones. Where those conflict, mass prevails, then translation.
void followConstraints(const Structure& structure, const Unknowns& unknowns,
                       const Eigen::VectorXd& masses, GivenMotion& given) {
    const Index slots = structure.slotCount();
    std::vector<ConstraintRow> rows;
    std::vector<Index> constrained;
    for (const Constraint& constraint : unknowns.constraints()) {
        ConstraintRow& row = rows.emplace_back();
        for (const auto& [slot, factor] : constraint.terms) {
            if (!unknowns.isHeld(slot)) {
                row.emplace_back(slot, factor);
                constrained.push_back(slot);
            }
        }
    }
    std::erase_if(rows, [](const ConstraintRow& row) { return row.empty(); });
    keepEachOnce(constrained);
    const auto isListed = [&](Index slot) -> bool { return given.listed[structure.nodeAt(slot)]; };
    if (std::ranges::all_of(constrained, isListed)) {
        return;
    }

    // One more variable, held at 1, carries the given values.
    Eigen::VectorXd sizes = Eigen::VectorXd::Ones(slots + 1);
    std::vector<bool> fixed(static_cast<std::size_t>(slots + 1), true);
    double largest = std::numeric_limits<double>::min();
    for (const Index slot : constrained) {
        sizes[slot] = structure.slotSize(slot);
        fixed[static_cast<std::size_t>(slot)] = false;
        largest = std::max(largest, std::abs(given.field[slot]) / sizes[slot]);
    }
    std::vector<Index> listed;
    std::ranges::copy_if(constrained, std::back_inserter(listed), isListed);
    std::ranges::stable_sort(listed, {}, [&](Index slot) {
        return std::tuple(masses[slot] <= 0, slot % 6 >= 3, -std::abs(given.field[slot]));
    });
    for (const Index slot : listed) {
        rows.push_back(
            {{slot, 1 / sizes[slot]}, {slots, -given.field[slot] / sizes[slot] / largest}});
    }
    const Solutions solutions = eliminate(rows, sizes, 1e-10, fixed);
    Eigen::VectorXd motion =
        largest * Eigen::VectorXd(solutions.real.col(solutions.real.cols() - 1));

    std::vector<Index> open;
    for (Index master = 0; master < std::ssize(solutions.masters); ++master) {
        if (!fixed[static_cast<std::size_t>(solutions.masters[static_cast<std::size_t>(master)])]) {
            open.push_back(master);
        }
    }
    if (!open.empty()) {
        const SparseMatrix basis =
            product(solutions.real, selection(open, solutions.real.cols()).transpose());
        const double trace = 1e-9 * masses.cwiseProduct(sizes.head(slots).cwiseAbs2()).maxCoeff();
        SparseBuilder weights;
        for (const Index slot : constrained) {
            weights.add(slot, slot, masses[slot] + trace / std::pow(sizes[slot], 2));
        }
        const SparseMatrix metric = weights.build(slots + 1, slots + 1);
        const Eigen::VectorXd amounts =
            factorise(projected(metric, basis))->solve(transposedTimes(basis, metric * motion));
        motion -= basis * amounts;
    }
    for (const Index slot : constrained) {
        given.field[slot] = isListed(slot) ? given.field[slot] : motion[slot];
    }
}

/// A node with no mass has no motion of its own: it is where the masses put it. This finds one that
/// is listed by its name, or any that is listed if no mass moves, and that starts otherwise.
std::optional<std::size_t> nodeLeftBehind(const Structure& structure, const Unknowns& unknowns,
                                          const Eigen::VectorXd& masses,
                                          const std::vector<RigidMotion>& motions,
                                          const Eigen::VectorXd& wanted,
                                          const Eigen::VectorXd& got) {
    const Layout& layout = structure.layout();
    const auto sizeOf = [&](const Eigen::VectorXd& field, Index slot) {
        return std::abs(field[slot]) / structure.slotSize(slot);
    };
    const Eigen::VectorXd missed = wanted - got;
    const bool nothingMoves = masses.cwiseProduct(wanted).isZero(0) && got.isZero(0);
    for (const RigidMotion& motion : motions) {
        Names named = motion.on;
        std::erase_if(named, [&](const std::string& name) {
            return !nothingMoves && !layout.findNode(name);
        });
        for (const std::size_t node : layout.selectNodes(named)) {
            // The rotation of a massless node matters only where nothing else was asked of it.
            const Index parts = wanted.segment<3>(slotOf(node)).isZero(0) && nothingMoves ? 6 : 3;
            const double size = wanted.segment<3>(slotOf(node)).norm();
            for (Index slot = slotOf(node); slot < slotOf(node) + parts; ++slot) {
                if (wanted[slot] != 0 && masses[slot] <= 0 && !unknowns.isHeld(slot) &&
                    sizeOf(missed, slot) > 0.1 * size) {
                    return node;
                }
            }
        }
    }
    return std::nullopt;
}

} // namespace

Eigen::VectorXd initialCoordinates(const Structure& structure, const Unknowns& unknowns,
                                   const SparseMatrix& mass, const Eigen::MatrixXd& shapes,
                                   const std::vector<RigidMotion>& motions, std::string_view what,
                                   std::vector<std::string>& warnings) {
    GivenMotion given = givenMotion(structure, motions);
    if (given.field.isZero(0)) {
        return Eigen::VectorXd::Zero(shapes.cols());
    }
    for (Index slot = 0; slot < given.field.size(); ++slot) {
        given.field[slot] = unknowns.isHeld(slot) ? 0 : given.field[slot];
    }
    if (given.field.isZero(0)) {
        warnings.push_back(Tr::tr(
            "the initial {} is only on motions that the supports hold, so it does nothing", what));
    }
    const Eigen::VectorXd masses = mass.diagonal();
    followConstraints(structure, unknowns, masses, given);

    const Eigen::VectorXd momentum = mass * given.field;
    Eigen::VectorXd coordinates = shapes.transpose() * momentum;
    if (const double energy = given.field.dot(momentum); coordinates.squaredNorm() < 0.9 * energy) {
        warnings.push_back(Tr::tr(
            "the modes carry only {:.0f} % of the initial {}, weighed by mass; retain more modes",
            100 * coordinates.squaredNorm() / energy, what));
    } else if (const auto node = nodeLeftBehind(structure, unknowns, masses, motions, given.field,
                                                shapes * coordinates)) {
        warnings.push_back(
            Tr::tr("node \"{}\" has no mass, so it follows the masses and loses its own "
                   "initial {}; give it "
                   "a mass, list the masses too, or release the structure from a load case",
                   structure.layout().nodeNames()[*node], what));
    }
    return coordinates;
}

} // namespace diapason
