#include "solver/checks/prestress_checks.h"

#include "solver/core/translation.h"
#include "solver/elements/beam/beam_set.h"
#include "solver/model/data/load_cases.h"
#include "solver/model/data/problem.h"

namespace diapason {
namespace {

void checkShapes(const Project& project, std::vector<std::string>& warnings) {
    for (const Member& member : project.members) {
        const auto* general =
            std::get_if<GeneralShape>(&findNamed(project.sections, member.section)->shape);
        if (general != nullptr && toVector(general->shearCentre).norm() > 0) {
            warnings.push_back(
                Tr::tr("section \"{}\" is unsymmetric but has no shape, so Wagner's effect of "
                       "bending on its torsion is inexact; draw it",
                       member.section));
            return;
        }
    }
}

/// A strut or an arm of length L under the force N has the stiffness N/L across it. A spring or an
/// equation between nodes that are apart has none.
class StrutCheck {
public:
    StrutCheck(const Structure& structure, const Unknowns& unknowns, const Preload& prestress)
        : m_structure(structure), m_unknowns(unknowns), m_motion(prestress.motion),
          m_freedom(unknowns.toSlots().cwiseAbs() * Eigen::VectorXd::Ones(unknowns.count())) {
        for (std::size_t node = 0; node < structure.layout().nodeCount(); ++node) {
            m_negligible += 0.01 * prestress.loads.forces.segment<3>(slotOf(node)).norm();
        }
    }

    /// `multipliers` are those of the constraints.
    [[nodiscard]] std::optional<ItemRef> culprit(const Eigen::VectorXd& multipliers) const {
        for (const Connector& term : m_structure.connectors()) {
            if (term.to != noSlot &&
                std::abs(term.stiffness * term.extension(m_motion)) > m_negligible &&
                mayTilt(term.from, term.to)) {
                return term.source;
            }
        }
        // A face may be tied by many equations, each of which carries little.
        double carried = 0;
        Index row = 0;
        for (const Constraint& constraint : m_unknowns.constraints()) {
            const double multiplier = multipliers[row++];
            double largest = 0;
            for (const auto& [slot, factor] : constraint.terms) {
                if (constraint.source.kind == ItemKind::Equation &&
                    mayTilt(slot, constraint.terms.front().first)) {
                    largest = std::max(largest, std::abs(multiplier * factor));
                }
            }
            if (carried += largest; carried > m_negligible) {
                return constraint.source;
            }
        }
        return std::nullopt;
    }

private:
    /// Whether `slot` is a translation, and the line to the node of `other` can turn across it.
    [[nodiscard]] bool mayTilt(Index slot, Index other) const {
        const Layout& layout = m_structure.layout();
        const std::size_t from = m_structure.nodeAt(slot);
        const std::size_t to = m_structure.nodeAt(other);
        const auto sways = [&](Index step) {
            const auto across = static_cast<std::size_t>((slot + step) % 3);
            return m_freedom[slotOf(from, across)] + m_freedom[slotOf(to, across)] > 0;
        };
        return slot % 6 < 3 && (sways(1) || sways(2)) &&
               (toVector(layout.position(to)) - toVector(layout.position(from))).norm() >
                   1e-4 * layout.size();
    }

    const Structure& m_structure;
    const Unknowns& m_unknowns;
    const Eigen::VectorXd& m_motion;
    Eigen::VectorXd m_freedom; ///< Not zero where a slot can move.
    double m_negligible = 0;
};

} // namespace

void checkPrestress(const Structure& structure, const Unknowns& unknowns,
                    const std::string& loadCase, const Preload& prestress,
                    const Eigen::VectorXd& multipliers, std::vector<std::string>& warnings) {
    const Project& project = structure.project();
    if (!loadsOfType<Pressure>(project, loadCase).empty()) {
        warnings.emplace_back(
            Tr::tr("pressure is taken to keep its direction; one that follows the "
                   "surface, as on a ring, buckles it sooner"));
    }
    checkShapes(project, warnings);
    if (const auto item = StrutCheck(structure, unknowns, prestress).culprit(multipliers)) {
        warnings.push_back(
            Tr::tr("{} carries the prestress between nodes that are apart, but does not "
                   "tilt with them as a strut or an arm would; use a member or a rigid link",
                   describeItem(*item, nameOf(project, *item))));
    }
}

void checkSpinsInBending(const Structure& structure, const Preload& prestress, double factor,
                         std::vector<std::string>& warnings) {
    const auto& beams = structure.set<BeamSet>();
    for (std::size_t index = 0; index < beams.members().size(); ++index) {
        if (!beams.spinsIdly(index, prestress)) {
            continue;
        }
        const MeshedMember& member = beams.members()[index];
        // The uniform moment that buckles it between forks.
        const double critical =
            std::numbers::pi / structure.layout().members()[index].length *
            std::sqrt(member.section->weakestBending() * member.section->torsion);
        for (std::size_t element = 0; element < member.elements.size(); ++element) {
            const Vector6 forces = member.element.forcesAt(
                0.5, member.gather(member.elements[element], prestress.motion),
                loadOnElement(beams.loadOn(index, prestress.loads.onElements), element,
                              member.elements.size()));
            if (factor * forces.tail<2>().norm() > 0.2 * critical) {
                warnings.push_back(Tr::tr(
                    "member \"{}\" is bent, and free to spin about its axis; it is taken to be "
                    "held, but would roll over, so hold its twist",
                    structure.project().members[index].name));
                return;
            }
        }
    }
}

} // namespace diapason
