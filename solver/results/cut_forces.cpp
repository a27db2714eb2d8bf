#include "solver/results/cut_forces.h"

#include "solver/model/geometry/section_geometry.h"
#include "solver/results/member_results.h"
#include "solver/sections/warping.h"

namespace diapason {

Eigen::MatrixXd cutForceWeights(const Structure& structure, const TimeHistory& history,
                                std::size_t member, double x) {
    const auto& beams = structure.set<BeamSet>();
    const MeshedMember& meshed = beams.members()[member];
    const BeamElement& element = meshed.element;
    const auto [index, xi, place] = stationAt(meshed, x);
    const BeamElement::Shape inertia = element.inertiaForces(xi);
    const BeamElement::Vector still = BeamElement::Vector::Zero();
    const StateRows& rows = history.rows;
    Eigen::MatrixXd weights(7, rows.energies());
    for (Index mode = 0; mode < rows.modes; ++mode) {
        const BeamElement::Vector shape =
            meshed.gather(meshed.elements[index], history.shapes->col(mode));
        weights.col(mode) << element.forcesAt(xi, shape, {}), element.bimomentAt(xi, shape, {});
        weights.col(rows.derivative(2) + mode) << inertia * shape,
            element.bimomentAt(xi, still, inertiaLoad(element, shape));
        weights.col(rows.derivative(1) + mode) =
            history.damping[mode] * weights.col(rows.derivative(2) + mode);
    }
    Index column = rows.load(0);
    for (const ElementLoads& loads : history.elementLoads) {
        const LineLoad load =
            loadOnElement(beams.loadOn(member, loads), index, meshed.elements.size());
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

CutForces cutForces(const Structure& structure, const State& state, std::size_t member, double x) {
    MemberResults results(structure, member);
    const Station station = stationAt(results.member(), x);
    return {results.member().element.uncoupled(results.forces(state, station)),
            results.bimoment(state, station)};
}

} // namespace diapason
