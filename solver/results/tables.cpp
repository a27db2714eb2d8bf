#include "solver/results/tables.h"

#include "solver/model/data/items.h"
#include "solver/results/cyclic_tables.h"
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
    if (structure.slots().hasWarping()) {
        table.addColumn(motionNames[warpMotion], unit(Quantity::TwistRate));
    }
}

void appendMotion(Table& table, const Structure& structure, std::size_t node,
                  const Eigen::Ref<const Eigen::VectorXd>& field) {
    table << node;
    table.append(field.segment<6>(slotOf(node)));
    if (table.columns().back().name == motionNames[warpMotion]) {
        table << (structure.slots().warpAt(node) == noSlot ? 0.0
                                                           : field[structure.slots().warpAt(node)]);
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

Table springForces(const Structure& structure, const StaticSolution& solution) {
    std::vector<Vector6> forces(structure.project().springs.size(), Vector6::Zero());
    for (const Connector& term : structure.connectors()) {
        forces[term.source.index][term.from % 6] =
            -term.stiffness * term.extension(solution.motion);
    }
    Table table("spring_forces");
    table.addTextColumn("spring", namesIn(structure.project(), ItemKind::Spring));
    addForceColumns(table, forceNames, unitsOf(structure));
    for (std::size_t spring = 0; spring < forces.size(); ++spring) {
        (table << spring).append(forces[spring]);
    }
    return table;
}

void addTables(Result& result, const StaticSolution& solution, const Progress& progress) {
    const Structure& structure = *result.structure;
    result.tables.push_back(displacements(structure, solution.motion));
    result.tables.push_back(reactions(structure, solution.reactions, solution.supportedNodes));
    if (structure.hasStresses()) {
        const Stresses& values = solution.stresses.values;
        result.tables.push_back(
            stresses(structure, solution.stresses.places,
                     Eigen::MatrixXd::NullaryExpr(7, values.cols(), [&](Index row, Index place) {
                         return stressComponent(values.col(place), row);
                     })));
    }
    addMemberTables(result, solution, progress);
    if (!structure.project().springs.empty()) {
        result.tables.push_back(springForces(structure, solution));
    }
}

Table frequencies(const Structure& structure, const ModalSolution& solution) {
    Table table("frequencies");
    table.addColumn("mode");
    table.addColumn("frequency", unitOf(Quantity::Frequency, unitsOf(structure)));
    for (const char* name : {"mass_x", "mass_y", "mass_z"}) {
        table.addColumn(name, unitOf(Quantity::Mass, unitsOf(structure)));
    }
    for (const char* name : {"cumulative_x", "cumulative_y", "cumulative_z"}) {
        table.addColumn(name, unitOf(Quantity::Percent, unitsOf(structure)));
    }
    const double percent = solution.totalMass > 0 ? 100 / solution.totalMass : 0;
    Vector3 running = Vector3::Zero();
    for (Index mode = 0; mode < solution.frequencies.size(); ++mode) {
        const Vector3 effective = solution.participation.row(mode).cwiseAbs2();
        running += percent * effective;
        (table << static_cast<double>(mode + 1) << solution.frequencies[mode])
            .append(effective)
            .append(running);
    }
    return table;
}

Table modeShapes(const Structure& structure, const Eigen::MatrixXd& shapes,
                 const Progress& progress) {
    Table table("mode_shapes");
    table.addColumn("mode");
    addMotionColumns(table, structure, false);
    for (Index mode = 0; mode < shapes.cols(); ++mode) {
        progress.report(mode, shapes.cols());
        for (std::size_t node = 0; node < structure.layout().nodeCount(); ++node) {
            appendMotion(table << static_cast<double>(mode + 1), structure, node, shapes.col(mode));
        }
    }
    return table;
}

void addTables(Result& result, const ModalSolution& solution, const Progress& progress) {
    result.tables.push_back(frequencies(*result.structure, solution));
    result.tables.push_back(modeShapes(*result.structure, solution.shapes, progress));
}

void addTables(Result& result, const BucklingSolution& solution, const Progress& progress) {
    Table& factors = result.tables.emplace_back("buckling_factors");
    factors.addColumn("mode");
    factors.addColumn("factor");
    for (Index mode = 0; mode < solution.factors.size(); ++mode) {
        factors << static_cast<double>(mode + 1) << solution.factors[mode];
    }
    result.tables.push_back(modeShapes(*result.structure, solution.shapes, progress));
}

void addTables(Result& result, const HarmonicSolution& solution, const Progress& /*progress*/) {
    result.tables.push_back(responseTable(*result.structure, solution));
}

void addTables(Result& result, const BoundedSolution& solution, const Progress& /*progress*/) {
    const Structure& structure = *result.structure;
    if (solution.isEnvelope()) {
        result.tables = envelopeTables(structure, solution);
        return;
    }
    result.tables = {displacements(structure, solution.motion.sizes()),
                     reactions(structure, solution.reactions.sizes(), solution.supportedNodes),
                     peakForcesTable(structure, solution)};
    if (!solution.places.empty()) {
        result.tables.push_back(stresses(structure, solution.places,
                                         solution.stresses.sizes().reshaped(7, Eigen::AutoSize)));
    }
    result.tables.push_back(frequencies(structure, solution.modes));
    result.tables.emplace_back("spectra", solution.spectra.front().values.size(), solution.spectra);
    if (solution.hasDesignMotion()) {
        result.tables.push_back(
            displacements(structure, solution.designMotion.sizes(), "design_displacements"));
    }
}

void addTables(Result& result, const TransientSolution& solution, const Progress& /*progress*/) {
    result.tables = transientTables(*result.structure, solution);
}

void addTables(Result& result, const CyclicSolution& solution, const Progress& /*progress*/) {
    result.tables = cyclicTables(*result.structure, solution);
}

void addTables(Result& result, const StudySolution& solution, const Progress& /*progress*/) {
    result.tables.emplace_back(solution.crossings ? "campbell" : "study",
                               solution.columns.front().values.size(), solution.columns);
    if (solution.crossings) {
        result.tables.push_back(*solution.crossings);
    }
}

} // namespace

void tabulate(Result& result, const Progress& progress) {
    std::visit([&](const auto& solution) { addTables(result, solution, progress); },
               result.solution);
}

} // namespace diapason
