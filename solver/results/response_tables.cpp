#include "solver/results/response_tables.h"

#include "solver/model/data/items.h"
#include "solver/results/gauges.h"

#include <fmt/core.h>

#include <numbers>

namespace diapason {
namespace {

Table responseTable(const Result& result) {
    using Part = double (*)(std::complex<double>);
    const std::shared_ptr<const FrequencyResponse> response(result.solution,
                                                            result.solution->frequencyResponse());
    const UnitSystem units = result.structure->project().heading.units;
    Rows nodes{response->recordedNodes.size()};
    nodes.addText("node", result.structure->layout().nodeNames(), [response](std::size_t row) {
        return static_cast<double>(response->recordedNodes[row]);
    });
    Rows rows = stateRows(*result.solution).times(nodes);
    // With an order, the total of that derivative.
    const auto add = [&](std::string name, Quantity quantity, std::size_t motion, Part part,
                         std::optional<int> order = {}) {
        rows.add(std::move(name), unitOf(quantity, units),
                 [response, count = nodes.count, motion, part, order](std::size_t row) {
                     const Index slot = slotOf(response->recordedNodes[row % count], motion);
                     const auto frequency = static_cast<Index>(row / count);
                     const double value = part(order ? response->totalAt(slot, frequency, *order)
                                                     : response->at(slot, frequency));
                     return std::isfinite(value) ? value : std::nan("");
                 });
    };
    const Part amplitude = [](std::complex<double> value) { return std::abs(value); };
    for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
        const Quantity quantity = motion < 3 ? Quantity::Length : Quantity::Rotation;
        add(fmt::format("{}_re", motionNames[motion]), quantity, motion,
            [](std::complex<double> value) { return value.real(); });
        add(fmt::format("{}_im", motionNames[motion]), quantity, motion,
            [](std::complex<double> value) { return value.imag(); });
    }
    for (std::size_t motion = 0; motion < 3; ++motion) {
        add(fmt::format("{}_abs", motionNames[motion]), Quantity::Length, motion, amplitude);
        add(fmt::format("{}_phase", motionNames[motion]), Quantity::Degrees, motion,
            [](std::complex<double> value) {
                return value == 0.0 ? 0 : std::arg(value) * 180 / std::numbers::pi;
            });
    }
    for (const auto& [order, letter, quantity] : {std::tuple(2, 'a', Quantity::Acceleration),
                                                  {0, 'u', Quantity::Length},
                                                  {1, 'v', Quantity::Velocity}}) {
        for (std::size_t axis = 0; axis < 3 && (order == 2 || response->base); ++axis) {
            add(fmt::format("{}{}_total_abs", letter, "xyz"[axis]), quantity, axis, amplitude,
                order);
        }
    }
    return rows.table("response");
}

Table gaugeAmplitudes(const Result& result) {
    const Project& project = result.structure->project();
    const auto weights = std::make_shared<std::vector<Eigen::MatrixXd>>();
    for (const Gauge& gauge : project.gauges) {
        weights->emplace_back(
            gaugeWeights(*result.structure, *result.solution->frequencyResponse(), gauge)
                .transpose());
    }
    Rows gauges{project.gauges.size()};
    gauges.addText("gauge", namesIn(project, ItemKind::Gauge),
                   [](std::size_t row) { return static_cast<double>(row); });
    Rows rows = stateRows(*result.solution).times(gauges);
    const Coordinates coordinates = result.solution->coordinates();
    Index measure = 0;
    for (const auto& [name, quantity] : gaugeMeasures) {
        rows.add(fmt::format("{}_abs", name), unitOf(quantity, project.heading.units),
                 [weights, coordinates, own = measure++](std::size_t row) {
                     const auto column = (*weights)[row % weights->size()].col(own);
                     const auto real = static_cast<Index>(2 * (row / weights->size()));
                     return std::hypot(coordinates.value(column, real),
                                       coordinates.value(column, real + 1));
                 });
    }
    return rows.table("gauges");
}

} // namespace

std::vector<Table> responseTables(const Result& result) {
    std::vector<Table> tables{responseTable(result)};
    if (!result.structure->project().gauges.empty()) {
        tables.push_back(gaugeAmplitudes(result));
    }
    return tables;
}

} // namespace diapason
