#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct StudySolution final : StatelessSolution {
    /// The values of the field, then each result. A value that is missing is NaN.
    std::vector<Column> columns;
    /// For a Campbell diagram, the crossings; its last `guides` columns are then the engine orders.
    std::optional<Table> crossings;
    std::size_t guides = 0;

    [[nodiscard]] PlottedColumns plottedColumns() const override { return {columns, true, guides}; }
    [[nodiscard]] std::vector<Table> ownTables(const Structure& structure) const override;
    [[nodiscard]] std::string summary(const Structure& structure) const override;
    void transfer(Archive& archive) override;
};

} // namespace diapason
