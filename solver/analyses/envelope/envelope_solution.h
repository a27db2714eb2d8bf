#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct EnvelopeSolution final : StatelessSolution {

    [[nodiscard]] std::string summary(const Structure& structure) const override {
        return extremes->summary(structure);
    }
    void transfer(Archive& /*archive*/) override {}
    [[nodiscard]] std::vector<Table> ownTables(const Structure& /*structure*/) const override {
        return {};
    }
};

} // namespace diapason
