#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct TransientSolution final : Solution {
    TimeHistory recorded;

    [[nodiscard]] Series series() const override;
    [[nodiscard]] StateLabel label(Index index) const override;
    [[nodiscard]] State state(Index index) const override;
    /// The instant of most strain energy.
    [[nodiscard]] Index governingState() const override;
    [[nodiscard]] const TimeHistory* history() const override { return &recorded; }
    [[nodiscard]] Coordinates coordinates() const override { return Coordinates(recorded.states); }
    void transfer(Archive& archive) override { recorded.transfer(archive); }
    [[nodiscard]] std::vector<Table> ownTables(const Structure& /*structure*/) const override {
        return {};
    }
    [[nodiscard]] std::string summary(const Structure& structure) const override;
};

} // namespace diapason
