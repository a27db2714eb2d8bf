#include "ui/viewport/scene.h"

#include "solver/results/member_response.h"
#include "solver/results/result.h"
#include "ui/text.h"
#include "ui/viewport/diagram.h"
#include "ui/viewport/member_painter.h"
#include "ui/viewport/symbols.h"

namespace diapason {
namespace {

bool isSelected(const Project& project, std::size_t index, ItemRef selection) {
    const Member& member = project.members[index];
    return selection == ItemRef{ItemKind::Member, index} ||
           (selection.kind == ItemKind::Section && member.section == nameOf(project, selection)) ||
           (selection.kind == ItemKind::Material && member.material == nameOf(project, selection));
}

/// The member's curve through its shape functions, finely enough to look smooth.
std::vector<Slice> bent(const Structure& structure, std::size_t index,
                        const MemberResponse& response) {
    constexpr std::size_t slicesInAll = 6000;
    const MeshedMember& member = structure.members()[index];
    const std::size_t intervals =
        std::clamp<std::size_t>(slicesInAll / structure.members().size(), 4,
                                std::max<std::size_t>(24, 4 * member.elements.size()));
    const Vector3 start = toVector(structure.layout().position(member.elements.front()[0].node));
    std::vector<Slice> slices;
    for (const Station& station : stationsAlong(structure.layout(), index, intervals)) {
        if (station.element == 0 || station.xi > 0) {
            slices.push_back({start + station.x * member.axes.row(0).transpose(),
                              rotated(member.axes.transpose(), response.motion(station))});
        }
    }
    return slices;
}

/// Draws the members moved by `motion` and coloured by it, with room for at least `extremes`.
void addDeformed(Drawing& drawing, MemberPainter& painter, const Structure& structure,
                 const Eigen::VectorXd& motion, const std::vector<LineLoad>& loads,
                 const SceneOptions& options, const Extremes& extremes = {}) {
    const Layout& layout = structure.layout();
    // An animation in time must keep one scale.
    const bool fixedScale = extremes.reach > 0 || extremes.turn > 0;
    Extremes present;
    for (std::size_t index = 0; index < structure.members().size(); ++index) {
        const std::vector<Slice> slices =
            bent(structure, index,
                 {structure.members()[index], motion, loads.empty() ? LineLoad{} : loads[index]});
        painter.add(index, slices, false);
        if (options.undeformed) {
            painter.addOutline(index);
        }
        for (const Slice& slice : slices) {
            present.turn = std::max(present.turn, slice.motion.tail<3>().norm());
        }
    }
    present.reach = std::max(painter.reach(), motion.head(structure.nodeSlots())
                                                  .reshaped(6, structure.nodeSlots() / 6)
                                                  .topRows(3)
                                                  .colwise()
                                                  .norm()
                                                  .maxCoeff());
    // Rotations are drawn linearised, which swells a section that turns by much more than this.
    constexpr double widestTurn = 0.45;
    const Extremes& scaled = fixedScale ? extremes : present;
    const double perUnit =
        std::max(scaled.reach / (0.08 * layout.size()), scaled.turn / widestTurn);
    drawing.naturalScale = perUnit > 0 ? 1 / perUnit : 0;
    drawing.legend =
        Legend{QObject::tr("Displacement [%1]")
                   .arg(toQt(unitOf(Quantity::Length, structure.project().heading.units))),
               0, std::max(present.reach, extremes.reach)};
    painter.finish(drawing, true);
}

std::vector<const Support*> supportsOf(const Result& result) {
    const Project& project = result.structure->project();
    return chosenFrom(project.supports, findNamed(project.analyses, result.analysis)->supports);
}

void addResult(Drawing& drawing, MemberPainter& painter, const Result& result,
               const StaticSolution& solution, const Moment& /*moment*/,
               const SceneOptions& options) {
    const Structure& structure = *result.structure;
    if (options.diagram) {
        addDiagram(drawing, structure, solution, *options.diagram);
    } else {
        addDeformed(drawing, painter, structure, solution.motion, solution.loads.alongMembers,
                    options);
        drawing.title = QObject::tr("deformed shape");
    }
    Symbols symbols(drawing, painter, options.diagram ? nullptr : &solution.motion);
    if (options.loads && !options.diagram) {
        symbols.addReactions(solution.reactions, solution.supportedNodes);
    }
    symbols.addAttachments(supportsOf(result), {}, options);
}

void addResult(Drawing& drawing, MemberPainter& painter, const Result& result,
               const ModalSolution& solution, const Moment& moment, const SceneOptions& options) {
    const Structure& structure = *result.structure;
    const bool exists = moment.mode < solution.frequencies.size();
    const Eigen::VectorXd shape = exists ? Eigen::VectorXd(solution.shapes.col(moment.mode))
                                         : Eigen::VectorXd::Zero(structure.slotCount());
    addDeformed(drawing, painter, structure, shape, {}, options);
    drawing.title = exists ? QObject::tr("mode %1, %2 Hz")
                                 .arg(moment.mode + 1)
                                 .arg(solution.frequencies[moment.mode], 0, 'g', 6)
                           : QObject::tr("no modes");
    if (drawing.legend) {
        drawing.legend->title = QObject::tr("Modal displacement");
    }
    drawing.oscillates = exists;
    Symbols(drawing, painter, &shape).addAttachments(supportsOf(result), {}, options);
}

void addResult(Drawing& drawing, MemberPainter& painter, const Result& result,
               const TransientSolution& solution, const Moment& moment,
               const SceneOptions& options) {
    const Structure& structure = *result.structure;
    const Layout& layout = structure.layout();
    const Eigen::VectorXd motion = solution.motionAt(moment.time);
    addDeformed(drawing, painter, structure, motion, {}, options, moment.extremes);
    drawing.title = QString("t = %1 s").arg(moment.time, 0, 'g', 5);

    std::vector<StopPose> stops;
    stops.reserve(solution.stops.size());
    for (std::size_t stop = 0; stop < solution.stops.size(); ++stop) {
        stops.push_back({solution.stops[stop].stop, solution.normalForceAt(stop, moment.time),
                         solution.stops[stop].peakForce()});
    }
    Symbols symbols(drawing, painter, &motion);
    symbols.addStops(stops, nullptr, options.loads);
    symbols.addAttachments(supportsOf(result), {}, options);

    for (std::size_t node = 0; node < layout.nodeCount(); ++node) {
        const Vector3 at = toVector(layout.position(node));
        drawing.targets.push_back(
            {at, toQt(layout.nodeNames()[node]), {}, motion.segment<3>(slotOf(node))});
        if (node < moment.extremes.ranges.size()) {
            drawing.envelope.addPoint(at, moment.extremes.ranges[node].min());
            drawing.envelope.addPoint(at, moment.extremes.ranges[node].max());
        }
    }
}

} // namespace

Drawing drawModel(const Project& project, const Problems& problems, ItemRef selection,
                  std::size_t loadCase, const SceneOptions& options) {
    Drawing drawing;
    const Layout layout(project);
    if (project.nodes.empty()) {
        drawing.title =
            QObject::tr("Use Add to create a material, a section and two nodes, then a member");
        return drawing;
    }
    MemberPainter painter(project, layout, problems, options.sections);
    for (std::size_t member = 0; member < project.members.size(); ++member) {
        painter.add(member, painter.straight(member), isSelected(project, member, selection));
    }
    painter.finish(drawing, false);

    Symbols symbols(drawing, painter, nullptr);
    if (options.loads && loadCase < project.loadCases.size()) {
        symbols.addLoads(project.loadCases[loadCase]);
        drawing.title = QObject::tr("Load case: %1").arg(toQt(project.loadCases[loadCase].name));
    }
    const Analysis analysis =
        selection.kind == ItemKind::Analysis ? project.analyses[selection.index] : Analysis{};
    const auto* transient = std::get_if<TransientAnalysis>(&analysis.type);
    std::vector<StopPose> stops;
    for (const Stop* stop :
         chosenFrom(project.stops, transient != nullptr ? transient->stops : std::nullopt)) {
        stops.push_back({stop});
    }
    symbols.addStops(
        stops, selection.kind == ItemKind::Stop ? &project.stops[selection.index] : nullptr, false);
    symbols.addGauges(selection);
    symbols.addReleases();
    symbols.addAttachments(chosenFrom(project.supports, analysis.supports), selection, options);
    return drawing;
}

Drawing drawResult(const Result& result, const Moment& moment, const SceneOptions& options) {
    Drawing drawing;
    MemberPainter painter(result.structure->project(), result.structure->layout(), {},
                          options.sections);
    std::visit(
        [&](const auto& solution) {
            addResult(drawing, painter, result, solution, moment, options);
        },
        result.solution);
    drawing.title = toQt(result.analysis) + ": " + drawing.title;
    return drawing;
}

Extremes extremesOf(const Result& result) {
    constexpr std::size_t mostSamples = 700;
    const auto* solution = std::get_if<TransientSolution>(&result.solution);
    Extremes extremes;
    if (solution == nullptr) {
        return extremes;
    }
    const std::size_t samples = std::min(solution->instants(), mostSamples);
    extremes.ranges.resize(result.structure->layout().nodeCount());
    for (std::size_t sample = 0; sample < samples; ++sample) {
        const Eigen::VectorXd motion = solution->motionAt(
            outputTime(sample * (solution->instants() - 1) / (samples - 1), solution->outputStep));
        for (std::size_t node = 0; node < extremes.ranges.size(); ++node) {
            extremes.ranges[node].extend(motion.segment<3>(slotOf(node)));
            extremes.reach = std::max(extremes.reach, motion.segment<3>(slotOf(node)).norm());
            extremes.turn = std::max(extremes.turn, motion.segment<3>(slotOf(node, 3)).norm());
        }
    }
    return extremes;
}

} // namespace diapason
