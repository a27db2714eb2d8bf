#include "solver/results/response_tables.h"

#include "solver/elements/beam/stations.h"
#include "solver/model/data/items.h"
#include "solver/results/member_tables.h"

#include <fmt/core.h>

#include <numbers>

namespace diapason {
namespace {

/// A table with a row for each quantity of each item, since each has its own governing load cases.
class Envelope {
public:
    Envelope(Table leading, const Bounds& bounds, const Names& loadCases,
             std::span<const std::string_view> quantities, std::array<Quantity, 2> kinds,
             UnitSystem units)
        : table(std::move(leading)), m_bounds(bounds), m_count(std::ssize(quantities)) {
        Names labels;
        for (const std::string_view name : quantities) {
            labels.push_back(Column{std::string(name),
                                    std::string(unitOf(kinds[labels.size() < 3 ? 0 : 1], units))}
                                 .header());
        }
        table.addTextColumn("quantity", labels);
        for (const std::string end : {"min", "max"}) {
            table.addColumn(end);
            table.addTextColumn(end + "_case", loadCases);
        }
    }

    Table table;

    /// The rows of the item whose quantities start at `first`.
    void add(std::initializer_list<double> leading, Index first) {
        for (Index row = first; row < first + m_count; ++row) {
            table.append(leading) << static_cast<double>(row - first);
            for (const Index end : {0, 1}) {
                table << m_bounds.values(row, end)
                      << static_cast<double>(m_bounds.sources(row, end));
            }
        }
    }

private:
    const Bounds& m_bounds;
    Index m_count;
};

Table ofNodes(std::string name, const Structure& structure) {
    Table table(std::move(name));
    table.addTextColumn("node", structure.layout().nodeNames());
    return table;
}

} // namespace

Table responseTable(const Structure& structure, const FrequencyResponse& solution) {
    using Part = double (*)(std::complex<double>);
    const auto shared = std::make_shared<const FrequencyResponse>(solution);
    const std::size_t nodes = solution.recordedNodes.size();
    std::vector<Column> columns{
        {"frequency",
         "Hz",
         {},
         {},
         [shared, nodes](std::size_t row) { return shared->frequencies[row / nodes]; }},
        {"node", "", structure.layout().nodeNames(), {}, [shared, nodes](std::size_t row) {
             return static_cast<double>(shared->recordedNodes[row % nodes]);
         }}};
    const auto add = [&](std::size_t motion, std::string_view suffix, Part part) {
        const Quantity quantity = suffix == "phase" ? Quantity::Degrees
                                  : motion < 3      ? Quantity::Length
                                                    : Quantity::Rotation;
        columns.push_back({fmt::format("{}_{}", motionNames[motion], suffix),
                           std::string(unitOf(quantity, structure.project().heading.units)),
                           {},
                           {},
                           [shared, nodes, motion, part](std::size_t row) {
                               return part(
                                   shared->at(slotOf(shared->recordedNodes[row % nodes], motion),
                                              static_cast<Index>(row / nodes)));
                           }});
    };
    for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
        add(motion, "re", [](std::complex<double> value) { return value.real(); });
        add(motion, "im", [](std::complex<double> value) { return value.imag(); });
    }
    for (std::size_t motion = 0; motion < 3; ++motion) {
        add(motion, "abs", [](std::complex<double> value) { return std::abs(value); });
        add(motion, "phase", [](std::complex<double> value) {
            return value == 0.0 ? 0 : std::arg(value) * 180 / std::numbers::pi;
        });
    }
    return {"response", nodes * solution.frequencies.size(), std::move(columns)};
}

Table peakForcesTable(const Structure& structure, const BoundedResponse& solution) {
    Table table = alongMembers("member_forces", structure.project());
    addForceColumns(table, memberForceNames, structure.project().heading.units);
    for (const auto& [member, x] : solution.cuts) {
        const auto first = static_cast<Index>(6 * table.rowCount());
        (table << member << x).append(solution.forces.values.col(1).segment<6>(first));
    }
    return table;
}

std::vector<Table> envelopeTables(const Structure& structure, const BoundedResponse& solution) {
    using enum Quantity;
    const UnitSystem units = structure.project().heading.units;
    const Names& cases = solution.loadCases;
    Envelope motion(ofNodes("displacement_envelope", structure), solution.motion, cases,
                    std::span(motionNames).first(rigidMotions), {Length, Rotation}, units);
    for (std::size_t node = 0; node < structure.layout().nodeCount(); ++node) {
        motion.add({static_cast<double>(node)}, slotOf(node));
    }
    Envelope reactions(ofNodes("reaction_envelope", structure), solution.reactions, cases,
                       forceNames, {Force, Moment}, units);
    for (const std::size_t node : solution.supportedNodes) {
        reactions.add({static_cast<double>(node)}, slotOf(node));
    }
    Envelope forces(alongMembers("member_force_envelope", structure.project()), solution.forces,
                    cases, memberForceNames, {Force, Moment}, units);
    for (const auto& [member, x] : solution.cuts) {
        forces.add({static_cast<double>(member), x}, static_cast<Index>(forces.table.rowCount()));
    }
    std::vector<Table> tables{motion.table, reactions.table, forces.table};
    if (!solution.places.empty()) {
        Table leading = ofNodes("stress_envelope", structure);
        leading.addTextColumn("material", namesIn(structure.project(), ItemKind::Material));
        Envelope stresses(leading, solution.stresses, cases, stressNames, {Stress, Stress}, units);
        for (const auto& [node, material] : solution.places) {
            stresses.add({static_cast<double>(node), static_cast<double>(material)},
                         static_cast<Index>(stresses.table.rowCount()));
        }
        tables.push_back(std::move(stresses.table));
    }
    return tables;
}

} // namespace diapason
