#include "solver/elements/beam/beam_set.h"
#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/scene/deformed.h"
#include "ui/scene/diagram.h"
#include "ui/scene/extremes.h"
#include "ui/scene/symbols.h"

#include <numbers>

namespace diapason {
namespace {

using Eigen::VectorXd;

MemberPainter painterOf(const Structure& structure, const SceneOptions& options) {
    return {structure.project(), structure.layout(), {}, options.sections};
}

void addDeformed(Drawing& drawing, MemberPainter& members, const Result& result,
                 DeformedPainter::Pose pose, const SceneOptions& options,
                 const Extremes& extremes = {}) {
    const Structure& structure = *result.structure;
    if (options.contour.isStress() && pose.stresses.empty()) {
        pose.stresses = stressesUnder(structure, pose.motion);
    }
    DeformedPainter painter(structure, options, boxAround(structure.layout().positions()));
    painter.add(drawing, members, pose);
    painter.finish(drawing, extremes,
                   !std::holds_alternative<ModalSolution>(result.solution) &&
                       !std::holds_alternative<BucklingSolution>(result.solution));
}

std::vector<const Support*> supportsOf(const Result& result) {
    const Project& project = result.structure->project();
    return chosenFrom(project.supports, findNamed(project.analyses, result.analysis)->supports);
}

void addResult(Drawing& drawing, const Result& result, const StaticSolution& solution,
               const Moment& /*moment*/, const SceneOptions& options) {
    const Structure& structure = *result.structure;
    MemberPainter painter = painterOf(structure, options);
    if (options.diagram) {
        addDiagram(drawing, result, *options.diagram);
        addSolids(drawing, structure.project(), structure.layout(), {}, nullptr, options);
    } else {
        addDeformed(drawing, painter, result, {solution.motion, solution.loads.onElements},
                    options);
        drawing.title = QObject::tr("deformed shape");
    }
    Symbols symbols(drawing, painter, options.diagram ? nullptr : &solution.motion);
    if (options.loads && !options.diagram) {
        symbols.addReactions(solution.reactions, solution.supportedNodes);
    }
    symbols.addAttachments(supportsOf(result), {}, options);
}

/// For a shape that changes: the nodes that a click plots, and the room that later frames need.
void addTargets(Drawing& drawing, const Layout& layout, const VectorXd& motion,
                const Extremes& extremes) {
    for (std::size_t node = 0; node < layout.nodeCount(); ++node) {
        const Vector3 at = toVector(layout.position(node));
        // A solid's nodes are picked through its surface.
        if (!layout.solidAt(node)) {
            drawing.targets.push_back(
                {at, toQt(layout.nodeNames()[node]), {}, motion.segment<3>(slotOf(node))});
        }
        if (node < extremes.ranges.size()) {
            drawing.envelope.addPoint(at, extremes.ranges[node].min());
            drawing.envelope.addPoint(at, extremes.ranges[node].max());
        }
    }
}

void addMode(Drawing& drawing, const Result& result, const Eigen::MatrixXd& shapes, Index mode,
             const SceneOptions& options) {
    drawing.oscillates = mode < shapes.cols();
    const VectorXd shape =
        drawing.oscillates ? VectorXd(shapes.col(mode)) : VectorXd::Zero(shapes.rows());
    MemberPainter painter = painterOf(*result.structure, options);
    addDeformed(drawing, painter, result, {shape}, options);
    drawing.title = QObject::tr("no modes");
    Symbols(drawing, painter, &shape).addAttachments(supportsOf(result), {}, options);
}

void addResult(Drawing& drawing, const Result& result, const ModalSolution& solution,
               const Moment& moment, const SceneOptions& options) {
    addMode(drawing, result, solution.shapes, moment.mode, options);
    if (drawing.oscillates) {
        drawing.title = QObject::tr("mode %1, %2 Hz")
                            .arg(moment.mode + 1)
                            .arg(solution.frequencies[moment.mode], 0, 'g', 6);
    }
}

void addResult(Drawing& drawing, const Result& result, const BucklingSolution& solution,
               const Moment& moment, const SceneOptions& options) {
    addMode(drawing, result, solution.shapes, moment.mode, options);
    if (drawing.oscillates) {
        drawing.title = QObject::tr("mode %1, factor %2")
                            .arg(moment.mode + 1)
                            .arg(solution.factors[moment.mode], 0, 'g', 6);
    }
}

/// Phase 0 is the instant of the widest motion, so that a still picture shows it.
void addResult(Drawing& drawing, const Result& result, const HarmonicSolution& solution,
               const Moment& moment, const SceneOptions& options) {
    const Structure& structure = *result.structure;
    const Index index = std::min(moment.mode, std::ssize(solution.frequencies) - 1);
    const Eigen::MatrixXd parts = solution.partsAt(index);
    const double widest = -std::atan2(2 * parts.col(0).dot(parts.col(1)),
                                      parts.col(0).squaredNorm() - parts.col(1).squaredNorm()) /
                          2;
    const auto mixAt = [&](double phase) {
        return VectorXd(Vector2(std::cos(widest + phase), -std::sin(widest + phase)));
    };
    const bool stressed = options.contour.isStress();
    const NodalStresses stresses = stressed ? nodalStresses(structure, parts) : NodalStresses{};
    const auto stressesAt = [&](double phase) {
        return worstAtNodes(stresses, mixAt(phase), stressed ? structure.layout().nodeCount() : 0);
    };
    Extremes extremes;
    for (int sixth = 0; sixth < 6; ++sixth) {
        const double phase = sixth * std::numbers::pi / 6;
        widen(extremes, parts * mixAt(phase), structure.layout().nodeCount(), options.contour);
        widen(extremes, stressesAt(phase), options.contour);
    }
    extremes.values[1] = std::max(extremes.values[1], -extremes.values[0]);
    extremes.values[0] = options.contour.isSigned() ? -extremes.values[1] : 0;

    const VectorXd motion = parts * mixAt(moment.phase);
    MemberPainter painter = painterOf(structure, options);
    addDeformed(drawing, painter, result, {motion, {}, stressesAt(moment.phase)}, options,
                extremes);
    drawing.title =
        QString("%1 Hz").arg(solution.frequencies[static_cast<std::size_t>(index)], 0, 'g', 6);
    drawing.travels = true;
    addTargets(drawing, structure.layout(), motion, extremes);
    Symbols(drawing, painter, &motion).addAttachments(supportsOf(result), {}, options);
}

/// At each node, a stress with one component, for which the contour shows the governing value.
std::vector<Vector6> governingStresses(const BoundedSolution& solution, std::size_t nodes,
                                       Contour contour) {
    std::vector<Vector6> stresses(nodes, Vector6::Zero());
    Index row = contour.isSigned() ? contour.index - 5 : 6;
    for (const StressPlace& place : solution.places) {
        double& value = stresses[place.node][row % 7 % 6];
        value = std::max(value, solution.stresses.governing(row),
                         [](double a, double b) { return std::abs(a) < std::abs(b); });
        row += 7;
    }
    return stresses;
}

/// Values that do not occur together make no shape, so they only colour the structure at rest.
void addResult(Drawing& drawing, const Result& result, const BoundedSolution& solution,
               const Moment& /*moment*/, const SceneOptions& options) {
    const Structure& structure = *result.structure;
    MemberPainter painter = painterOf(structure, options);
    if (options.diagram) {
        addDiagram(drawing, result, *options.diagram);
        addSolids(drawing, structure.project(), structure.layout(), {}, nullptr, options);
    } else {
        const VectorXd motion = VectorXd::NullaryExpr(structure.slotCount(), [&](Index slot) {
            return solution.shownMotion().governing(slot);
        });
        DeformedPainter::Pose pose{motion};
        pose.slices.resize(structure.set<BeamSet>().members().size());
        Index row = 0;
        for (const auto& [member, x] : solution.cuts) {
            const std::vector<Slice> ends = painter.straight(member);
            const Vector3 at =
                ends.front().at + x * (ends.back().at - ends.front().at).normalized();
            pose.slices[member].push_back(
                {at, Vector6::NullaryExpr([&](Index part) {
                     return part < 3 ? solution.deflections.governing(row + part) : 0.0;
                 })});
            row += 3;
        }
        if (options.contour.isStress()) {
            pose.stresses =
                governingStresses(solution, structure.layout().nodeCount(), options.contour);
        }
        SceneOptions atRest = options;
        atRest.undeformed = false;
        addDeformed(drawing, painter, result, std::move(pose), atRest);
        drawing.naturalScale = 0;
        drawing.title = QObject::tr("extreme values, which do not occur together");
        if (solution.hasDesignMotion() && drawing.legend && !options.contour.isStress()) {
            drawing.legend->title = QObject::tr("%1, design (× q)").arg(drawing.legend->title);
        }
    }
    Symbols(drawing, painter, nullptr).addAttachments(supportsOf(result), {}, options);
}

void addResult(Drawing& drawing, const Result& result, const TransientSolution& solution,
               const Moment& moment, const SceneOptions& options) {
    const VectorXd motion = solution.motionAt(moment.time);
    MemberPainter painter = painterOf(*result.structure, options);
    addDeformed(drawing, painter, result, {motion}, options, moment.extremes);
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

    addTargets(drawing, result.structure->layout(), motion, moment.extremes);
}

DeformedPainter wheelPainter(const Structure& structure, const Sector& sector,
                             const SceneOptions& options) {
    const Layout& layout = structure.layout();
    std::vector<bool> buried(layout.nodeCount());
    for (const auto& [right, left] : sector.pairs) {
        buried[right] = buried[left] = true;
    }
    for (const std::size_t node : sector.onAxis) {
        buried[node] = true;
    }
    Eigen::AlignedBox3d box;
    for (int copy = 0; copy < sector.count; ++copy) {
        const Eigen::Isometry3d placement = sector.placement(copy);
        for (const Point3& position : layout.positions()) {
            box.extend(placement * toVector(position));
        }
    }
    return {structure, options, box, buried};
}

/// Each sector is drawn where the first lies, then turned into place.
void addResult(Drawing& drawing, const Result& result, const CyclicSolution& solution,
               const Moment& moment, const SceneOptions& options) {
    const Structure& structure = *result.structure;
    const auto index = static_cast<std::size_t>(moment.mode);
    if (index >= solution.modes.size()) {
        drawing.title = QObject::tr("no modes");
        return;
    }
    const CyclicMode& mode = solution.modes[index];
    const Wave wave = mode.isDouble ? options.wave : Wave::Standing;
    const double phase = std::array{0.0, std::numbers::pi / 2, moment.phase, -moment.phase}.at(
        static_cast<std::size_t>(wave));
    const NodalStresses stresses = options.contour.isStress()
                                       ? nodalStresses(structure, solution.partsOf(index))
                                       : NodalStresses{};
    DeformedPainter painter = wheelPainter(structure, solution.sector, options);
    for (int copy = 0; copy < solution.sector.count; ++copy) {
        const VectorXd mix = solution.mix(index, copy, phase);
        const VectorXd motion = solution.partsOf(index) * mix;
        const Eigen::Isometry3d placement = solution.sector.placement(copy);
        Drawing own;
        MemberPainter members = painterOf(structure, options);
        painter.add(own, members,
                    {motion,
                     {},
                     worstAtNodes(stresses, mix,
                                  options.contour.isStress() ? structure.layout().nodeCount() : 0),
                     placement});
        Symbols(own, members, &motion).addAttachments(supportsOf(result), {}, options);
        if (copy == 0) {
            drawing = std::move(own);
            continue;
        }
        for (std::size_t layer = 0; layer < own.layers.size(); ++layer) {
            drawing.layers[layer].mesh.append(own.layers[layer].mesh, placement);
        }
    }
    painter.finish(drawing, {}, false);
    drawing.travels = wave == Wave::Forward || wave == Wave::Backward;
    drawing.oscillates = !drawing.travels;
    drawing.title = QObject::tr("nodal diameter %1, mode %2, %3 Hz")
                        .arg(mode.diameter)
                        .arg(mode.number)
                        .arg(mode.frequency, 0, 'g', 6);
}

void addResult(Drawing& /*drawing*/, const Result& /*result*/, const StudySolution& /*solution*/,
               const Moment& /*moment*/, const SceneOptions& /*options*/) {}

} // namespace

Drawing drawResult(const Result& result, const Moment& moment, const SceneOptions& options) {
    Drawing drawing;
    std::visit([&](const auto& solution) { addResult(drawing, result, solution, moment, options); },
               result.solution);
    drawing.title = toQt(result.analysis) + ": " + drawing.title;
    return drawing;
}

} // namespace diapason
