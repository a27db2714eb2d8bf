#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct StaticSolution final : Solution {
    State equilibrium; ///< With its reactions and its stresses.

    [[nodiscard]] Series series() const override;
    [[nodiscard]] StateLabel label(Index index) const override;
    [[nodiscard]] State state(Index index) const override;
    [[nodiscard]] std::vector<Table> ownTables(const Structure& /*structure*/) const override {
        return {};
    }
    [[nodiscard]] std::string summary(const Structure& structure) const override;
    void transfer(Archive& archive) override;
};

} // namespace diapason
