#include "solver/model/checks/transient_checks.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/model/checks/response_checks.h"

namespace diapason {
namespace {

void checkTimes(const TransientAnalysis& analysis, const Report& report) {
    if (analysis.duration <= 0 || analysis.outputStep <= 0) {
        return;
    }
    const double outputs = analysis.duration / analysis.outputStep;
    if (outputs < 1) {
        report("output_step", Tr::tr("is {:g}; give at most the duration, {:g}",
                                     analysis.outputStep, analysis.duration));
    } else if (outputs > limits::outputs || outputs * analysis.modes > limits::storedStates) {
        report("output_step",
               Tr::tr("gives {:.3g} outputs of {} modes; the limits are {:g} outputs and {:g} "
                      "for modes × outputs, so lengthen it",
                      outputs, analysis.modes, limits::outputs, limits::storedStates));
    }
    if (analysis.step && *analysis.step > 0 && analysis.duration / *analysis.step > limits::steps) {
        report("step",
               Tr::tr("gives more than the limit of {:g} steps; lengthen it", limits::steps));
    }
    if (analysis.wearFrom >= analysis.duration) {
        report("wear_from", Tr::tr("is {:g}; give a time before the end, {:g}", analysis.wearFrom,
                                   analysis.duration));
    }
}

void checkAnalysis(const Project& project, const TransientAnalysis& analysis,
                   const Report& report) {
    checkTimes(analysis, report);
    checkDamping(analysis.damping, analysis.modes, report);
    checkNothingImposed(project, "released_from", analysis.releasedFrom, report);
    for (std::size_t index = 0; index < analysis.loads.size(); ++index) {
        checkNothingImposed(project, fieldPath(entryPath("loads", index), "load_case"),
                            analysis.loads[index].loadCase, report);
    }
}

void checkStop(const Stop& stop, const Report& report) {
    if (!stop.other.empty() && stop.other == stop.node) {
        report("other", Tr::tr("is the same as \"node\"; choose another, or none for the ground"));
    }
    if (stop.friction > 0 && stop.tangentStiffness == 0.0) {
        report("tangent_stiffness",
               Tr::tr("is 0, so friction could never act; give a value greater than zero"));
    }
}

} // namespace

void checkTransientItems(const Project& project, const Layout& layout, Problems& problems) {
    for (std::size_t index = 0; index < project.stops.size(); ++index) {
        checkStop(project.stops[index], reporter(project, {ItemKind::Stop, index}, problems));
    }
    for (std::size_t index = 0; index < project.gauges.size(); ++index) {
        const Gauge& gauge = project.gauges[index];
        const auto member = layout.findMember(gauge.member);
        if (const double length = member ? layout.members()[*member].length : 0;
            length > 0 && gauge.x > length * (1 + 1e-6)) {
            problems.push_back(problemWith(
                project, {ItemKind::Gauge, index}, "x",
                Tr::tr("is {:g}; give at most the member's length, {:.9g}", gauge.x, length)));
            problems.back().fromPositions = true;
        }
    }
    for (std::size_t index = 0; index < project.analyses.size(); ++index) {
        if (const auto* analysis = std::get_if<TransientAnalysis>(&project.analyses[index].type)) {
            checkAnalysis(project, *analysis,
                          reporter(project, {ItemKind::Analysis, index}, problems));
        }
    }
}

} // namespace diapason
