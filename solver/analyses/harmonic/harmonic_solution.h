#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct HarmonicSolution final : Solution {
    FrequencyResponse response;

    [[nodiscard]] Series series() const override;
    [[nodiscard]] StateLabel label(Index index) const override;
    [[nodiscard]] State state(Index index) const override;
    [[nodiscard]] Index governingState() const override { return response.peak().frequency; }
    [[nodiscard]] const FrequencyResponse* frequencyResponse() const override { return &response; }
    [[nodiscard]] Coordinates coordinates() const override { return response.coordinates(); }
    void transfer(Archive& archive) override { response.transfer(archive); }
    [[nodiscard]] std::vector<Table> ownTables(const Structure& /*structure*/) const override {
        return {};
    }
    [[nodiscard]] std::string summary(const Structure& structure) const override;
};

} // namespace diapason
