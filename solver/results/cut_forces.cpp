#include "solver/results/cut_forces.h"

#include "solver/elements/beam/beam_set.h"
#include "solver/elements/beam/member_response.h"
#include "solver/model/geometry/section_geometry.h"
#include "solver/sections/warping.h"

#include <numbers>

namespace diapason {

namespace {

/// Taken as linear between the element's ends.
LineLoad inertiaLoad(const BeamElement& element, const BeamElement::Vector& acceleration) {
    return {-element.inertia() * acceleration.head<6>(),
            -element.inertia() * acceleration.segment<6>(BeamElement::endSize)};
}

} // namespace

Eigen::MatrixXd cutForceWeights(const Structure& structure, const TransientSolution& solution,
                                std::size_t member, double x) {
    const MeshedMember& meshed = structure.set<BeamSet>().members()[member];
    const BeamElement& element = meshed.element;
    const auto [index, xi, place] = stationAt(meshed, x);
    const BeamElement::Shape inertia = element.inertiaForces(xi);
    const BeamElement::Vector still = BeamElement::Vector::Zero();
    const StateRows& rows = solution.rows;
    Eigen::MatrixXd weights(7, rows.energies());
    for (Index mode = 0; mode < rows.modes; ++mode) {
        const BeamElement::Vector shape =
            meshed.gather(meshed.elements[index], solution.shapes->col(mode));
        weights.col(mode) << element.forcesAt(xi, shape, {}), element.bimomentAt(xi, shape, {});
        weights.col(rows.derivative(2) + mode) << inertia * shape,
            element.bimomentAt(xi, still, inertiaLoad(element, shape));
        weights.col(rows.derivative(1) + mode) =
            solution.damping[mode] * weights.col(rows.derivative(2) + mode);
    }
    Index column = rows.load(0);
    for (const ElementLoads& loads : solution.elementLoads) {
        const LineLoad load = loadOnElement(structure.set<BeamSet>().loadOn(member, loads), index,
                                            meshed.elements.size());
        weights.col(column++) << element.forcesAt(xi, still, load),
            element.bimomentAt(xi, still, load);
    }
    return weights;
}

std::optional<double> strainPerBimoment(const Structure& structure, const Gauge& gauge) {
    const Project& project = structure.project();
    const std::size_t index = structure.layout().selectMembers({gauge.member}).at(0);
    const Member& member = project.members[index];
    const SectionProperties& properties = *structure.set<BeamSet>().members()[index].section;
    const Section& section = *findNamed(project.sections, member.section);
    if (!hasWarping(member.theory) || properties.warping == 0) {
        return 0;
    }
    if (properties.warpingFunction) {
        return properties.warpingFunction->at(toVector(gauge.at)).strainPerBimoment;
    }
    if (!isOneBody(section.shape)) {
        return std::nullopt;
    }
    try {
        return Warping(section, project.materials, *findNamed(project.materials, member.material),
                       {})
            .at(toVector(gauge.at))
            .strainPerBimoment;
    } catch (const SolveError&) {
        return std::nullopt;
    }
}

CutForces cutForces(const Result& result, std::size_t member, double x, Index mode, double time) {
    const MeshedMember& meshed = result.structure->set<BeamSet>().members()[member];
    const BeamElement& element = meshed.element;
    const Station station = stationAt(meshed, x);
    CutForces sum;
    const auto addMode = [&](const Eigen::Ref<const Eigen::VectorXd>& shape, double eigenvalue) {
        const BeamElement::Vector motion = meshed.gather(meshed.elements[station.element], shape);
        sum = {element.modalForcesAt(station.xi, motion, eigenvalue),
               element.bimomentAt(station.xi, motion, inertiaLoad(element, -eigenvalue * motion))};
    };
    if (const auto* statics = std::get_if<StaticSolution>(&result.solution)) {
        const MemberResponse response(
            meshed, statics->motion,
            result.structure->set<BeamSet>().loadOn(member, statics->loads.onElements));
        sum = {response.forces(station), response.bimoment(station)};
    } else if (const auto* modal = std::get_if<ModalSolution>(&result.solution);
               modal != nullptr && mode < modal->frequencies.size()) {
        addMode(modal->shapes.col(mode),
                std::pow(2 * std::numbers::pi * modal->frequencies[mode], 2));
    } else if (const auto* cyclic = std::get_if<CyclicSolution>(&result.solution);
               cyclic != nullptr && mode < std::ssize(cyclic->modes)) {
        addMode(
            cyclic->shapes->col(2 * mode),
            std::pow(2 * std::numbers::pi * cyclic->modes[static_cast<std::size_t>(mode)].frequency,
                     2));
    } else if (const auto* transient = std::get_if<TransientSolution>(&result.solution)) {
        const Eigen::MatrixXd weights = cutForceWeights(*result.structure, *transient, member, x);
        const Eigen::VectorXd all = weights * transient->stateAt(time).head(weights.cols());
        sum = {all.head<6>(), all[6]};
    }
    return {element.uncoupled(sum.forces), sum.bimoment};
}

} // namespace diapason
