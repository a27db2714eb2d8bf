#include "solver/analyses/cyclic/cyclic_solution.h"

#include "solver/core/translation.h"
#include "solver/results/wheel.h"

namespace diapason {
namespace {

/// The rows of one shape in one sector.
struct SectorRows {
    CyclicMode mode;
    Index column;
    int pair;
    int sector;
    Vector2 factors;
};

struct Wheel {
    std::vector<SectorRows> blocks;
    std::vector<Matrix3> turns;
    std::shared_ptr<const Eigen::MatrixXd> shapes;
};

Wheel wheelOf(const CyclicSolution& solution) {
    Wheel wheel{
        {}, std::vector<Matrix3>(static_cast<std::size_t>(solution.sector.count)), solution.shapes};
    for (int sector = 0; sector < solution.sector.count; ++sector) {
        wheel.turns[static_cast<std::size_t>(sector)] = solution.sector.turn(sector);
    }
    for (std::size_t mode = 0; mode < solution.modes.size(); ++mode) {
        for (int pair = 0; pair < (solution.modes[mode].isDouble ? 2 : 1); ++pair) {
            for (int sector = 0; sector < solution.sector.count; ++sector) {
                wheel.blocks.push_back(
                    {solution.modes[mode], 2 * static_cast<Index>(mode), pair, sector,
                     sectorFactors(solution.sector, solution.modes[mode].diameter, sector,
                                   pair * std::numbers::pi / 2)});
            }
        }
    }
    return wheel;
}

/// Rebuilt row by row, on demand.
Table wheelShapes(const Structure& structure, const CyclicSolution& solution) {
    const auto wheel = std::make_shared<const Wheel>(wheelOf(solution));
    const std::size_t nodes = structure.layout().nodeCount();
    std::vector<Column> columns;
    const auto add = [&](std::string_view name, const auto& value, Names labels = {}) {
        columns.push_back(
            {std::string(name), "", std::move(labels), {}, [wheel, nodes, value](std::size_t row) {
                 return static_cast<double>(value(wheel->blocks[row / nodes], row % nodes));
             }});
    };
    add("nodal_diameter",
        [](const SectorRows& block, std::size_t /*node*/) { return block.mode.diameter; });
    add("mode", [](const SectorRows& block, std::size_t /*node*/) { return block.mode.number; });
    add("pair", [](const SectorRows& block, std::size_t /*node*/) { return block.pair + 1; });
    add("sector", [](const SectorRows& block, std::size_t /*node*/) { return block.sector + 1; });
    add(
        "node", [](const SectorRows& /*block*/, std::size_t node) { return node; },
        structure.layout().nodeNames());
    bool turns = false;
    for (std::size_t node = 0; node < nodes; ++node) {
        turns = turns || structure.turns(node);
    }
    for (std::size_t motion = 0; motion < (turns ? rigidMotions : 3); ++motion) {
        add(motionNames[motion],
            [&whole = *wheel, motion](const SectorRows& block, std::size_t node) {
                const Vector3 own =
                    whole.shapes->block<3, 2>(slotOf(node, motion / 3 * 3), block.column) *
                    block.factors;
                return whole.turns[static_cast<std::size_t>(block.sector)]
                    .row(static_cast<Index>(motion % 3))
                    .dot(own);
            });
    }
    return {"mode_shapes", wheel->blocks.size() * nodes, std::move(columns)};
}

} // namespace

Series CyclicSolution::series() const {
    return {StateKind::Mode, std::ssize(modes), Quantity::Frequency, true};
}

StateLabel CyclicSolution::label(Index index) const {
    const CyclicMode& mode = modes[static_cast<std::size_t>(index)];
    return {mode.frequency, mode.number, mode.diameter, mode.isDouble};
}

State CyclicSolution::state(Index index) const {
    return {.motion = shapes->middleCols(2 * index, 2),
            .eigenvalue = eigenvalueAt(label(index).value)};
}

std::vector<Table> CyclicSolution::ownTables(const Structure& structure) const {
    Table frequencies("frequencies");
    frequencies.addColumn("nodal_diameter");
    frequencies.addColumn("mode");
    frequencies.addColumn("frequency", "Hz");
    frequencies.addColumn("shapes");
    frequencies.addColumn("period", "s");
    for (const CyclicMode& mode : modes) {
        frequencies << static_cast<double>(mode.diameter) << static_cast<double>(mode.number)
                    << mode.frequency << (mode.isDouble ? 2.0 : 1.0) << periodAt(mode.frequency);
    }
    return {frequencies, wheelShapes(structure, *this)};
}

std::string CyclicSolution::summary(const Structure& /*structure*/) const {
    if (modes.empty()) {
        return Tr::tr("no modes");
    }
    const auto [lowest, highest] = std::ranges::minmax(modes, {}, &CyclicMode::frequency);
    return Tr::tr("{} mode{} of {} sectors, from {:.6g} to {:.6g} Hz", modes.size(),
                  modes.size() == 1 ? "" : "s", sector.count, lowest.frequency, highest.frequency);
}

void CyclicSolution::transfer(Archive& archive) {
    archive.plain(sector.count, sector.mismatch);
    archive.matrix(sector.point, 3);
    archive.matrix(sector.axis, 3);
    archive.nodes(sector.onAxis);
    archive.each(sector.pairs, [&](NodePair& pair) {
        archive.node(pair.right);
        archive.node(pair.left);
    });
    Archive::expect(sector.count > 0 && sector.count <= limits::sectors);
    archive.each(modes, [&](CyclicMode& mode) {
        archive.plain(mode.diameter, mode.number, mode.frequency);
        Archive::expect(mode.diameter >= 0 && mode.diameter <= sector.count / 2 &&
                        mode.number > 0 && mode.number <= &mode - modes.data() + 1);
        if (archive.loads()) {
            mode.isDouble = 2 * mode.diameter % sector.count != 0;
        }
    });
    archive.shared(shapes, archive.structure().slotCount(), 2 * std::ssize(modes));
}

} // namespace diapason
