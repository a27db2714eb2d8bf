#include "solver/results/tables.h"

#include "solver/model/data/items.h"
#include "solver/results/member_tables.h"
#include "solver/results/response_tables.h"
#include "solver/results/transient_tables.h"

namespace diapason {
namespace {

UnitSystem unitsOf(const Structure& structure) {
    return structure.project().heading.units;
}

/// The columns of a node's motion. A mode shape has no units, being scaled by its mass.
void addMotionColumns(Table& table, const Structure& structure, bool withUnits) {
    const auto unit = [&](Quantity quantity) {
        return unitOf(withUnits ? quantity : Quantity::None, unitsOf(structure));
    };
    table.addTextColumn("node", structure.layout().nodeNames());
    for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
        table.addColumn(motionNames[motion],
                        unit(motion < 3 ? Quantity::Length : Quantity::Rotation));
    }
    if (structure.numbering().hasWarping()) {
        table.addColumn(motionNames[warpMotion], unit(Quantity::TwistRate));
    }
}

void appendMotion(Table& table, const Structure& structure, std::size_t node,
                  const Eigen::Ref<const Eigen::VectorXd>& field) {
    table << node;
    table.append(field.segment<6>(slotOf(node)));
    if (table.columns().back().name == motionNames[warpMotion]) {
        table << (structure.numbering().warpAt(node) == noSlot
                      ? 0.0
                      : field[structure.numbering().warpAt(node)]);
    }
}

Table displacements(const Structure& structure, const Eigen::VectorXd& motion,
                    std::string name = "displacements") {
    Table table(std::move(name));
    addMotionColumns(table, structure, true);
    for (std::size_t node = 0; node < structure.layout().nodeCount(); ++node) {
        appendMotion(table, structure, node, motion);
    }
    return table;
}

Table reactions(const Structure& structure, const Eigen::VectorXd& forces, const Indices& nodes) {
    Table table("reactions");
    table.addTextColumn("node", structure.layout().nodeNames());
    addForceColumns(table, forceNames, unitsOf(structure));
    for (const std::size_t node : nodes) {
        (table << node).append(forces.segment<6>(slotOf(node)));
    }
    return table;
}

/// `values` has those of `stressNames` at each place.
Table stresses(const Structure& structure, const std::vector<StressPlace>& places,
               const Eigen::MatrixXd& values) {
    Table table("stresses");
    table.addTextColumn("node", structure.layout().nodeNames());
    table.addTextColumn("material", namesIn(structure.project(), ItemKind::Material));
    for (const std::string_view name : stressNames) {
        table.addColumn(name, unitOf(Quantity::Stress, unitsOf(structure)));
    }
    Index column = 0;
    for (const auto& [node, material] : places) {
        (table << node << material).append(values.col(column++));
    }
    return table;
}

Table springForces(const Structure& structure, const State& state) {
    std::vector<Vector6> forces(structure.project().springs.size(), Vector6::Zero());
    for (const Connector& term : structure.connectors()) {
        if (term.source.kind == ItemKind::Spring) {
            forces[term.source.index][term.from % 6] =
                -term.stiffness * term.extension(state.motion.col(0));
        }
    }
    Table table("spring_forces");
    table.addTextColumn("spring", namesIn(structure.project(), ItemKind::Spring));
    addForceColumns(table, forceNames, unitsOf(structure));
    for (std::size_t spring = 0; spring < forces.size(); ++spring) {
        (table << spring).append(forces[spring]);
    }
    return table;
}

void addStateTables(Result& result, const State& state, const Progress& progress) {
    const Structure& structure = *result.structure;
    result.tables.push_back(displacements(structure, state.motion));
    result.tables.push_back(reactions(structure, state.reactions, state.supportedNodes));
    if (structure.hasStresses()) {
        const NodalStresses found = state.stresses(structure);
        const Stresses& values = found.values;
        result.tables.push_back(
            stresses(structure, found.places,
                     Eigen::MatrixXd::NullaryExpr(7, values.cols(), [&](Index row, Index place) {
                         return stressComponent(values.col(place), row);
                     })));
    }
    addMemberTables(result, state, progress);
    if (!structure.project().springs.empty()) {
        result.tables.push_back(springForces(structure, state));
    }
}

Table modeShapes(const Structure& structure, const Solution& solution, const Progress& progress) {
    Table table("mode_shapes");
    table.addColumn("mode");
    addMotionColumns(table, structure, false);
    const Index count = solution.series().count;
    for (Index mode = 0; mode < count; ++mode) {
        progress.report(mode, count);
        const State state = solution.state(mode);
        for (std::size_t node = 0; node < structure.layout().nodeCount(); ++node) {
            appendMotion(table << static_cast<double>(mode + 1), structure, node,
                         state.motion.col(0));
        }
    }
    return table;
}

std::vector<Table> peakTables(const Structure& structure, const BoundedResponse& peaks) {
    std::vector<Table> tables{displacements(structure, peaks.motion.sizes()),
                              reactions(structure, peaks.reactions.sizes(), peaks.supportedNodes),
                              peakForcesTable(structure, peaks)};
    if (!peaks.places.empty()) {
        tables.push_back(
            stresses(structure, peaks.places, peaks.stresses.sizes().reshaped(7, Eigen::AutoSize)));
    }
    return tables;
}

} // namespace

void tabulate(Result& result, const Progress& progress) {
    const Structure& structure = *result.structure;
    const Solution& solution = *result.solution;
    const auto add = [&](std::vector<Table> tables) {
        std::ranges::move(tables, std::back_inserter(result.tables));
    };
    const BoundedResponse* bounds = solution.bounds();
    if (solution.series().kind == StateKind::LoadCase) {
        addStateTables(result, solution.state(0), progress);
    }
    if (bounds != nullptr) {
        add(bounds->isEnvelope() ? envelopeTables(structure, *bounds)
                                 : peakTables(structure, *bounds));
    }
    if (const TimeHistory* history = solution.history()) {
        add(transientTables(structure, *history));
    }
    if (const FrequencyResponse* response = solution.frequencyResponse()) {
        result.tables.push_back(responseTable(structure, *response));
    }
    add(solution.ownTables(structure));
    // A wheel's shapes are too many to hold, so its own table rebuilds them on demand.
    if (solution.series().hasShapes() && solution.wheel() == nullptr) {
        result.tables.push_back(modeShapes(structure, solution, progress));
    }
    if (bounds != nullptr && bounds->hasDesignMotion()) {
        result.tables.push_back(
            displacements(structure, bounds->designMotion.sizes(), "design_displacements"));
    }
}

} // namespace diapason
