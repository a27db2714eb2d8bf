#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct EnvelopeSolution final : StatelessSolution {
    BoundedResponse extremes;

    [[nodiscard]] const BoundedResponse* bounds() const override { return &extremes; }
    [[nodiscard]] std::string summary(const Structure& structure) const override {
        return extremes.summary(structure);
    }
    void transfer(Archive& archive) override { extremes.transfer(archive); }
    [[nodiscard]] std::vector<Table> ownTables(const Structure& /*structure*/) const override {
        return {};
    }
};

} // namespace diapason
