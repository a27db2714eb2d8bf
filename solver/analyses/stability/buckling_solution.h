#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct BucklingSolution final : Solution {
    Eigen::VectorXd factors; ///< Ascending.
    Eigen::MatrixXd shapes;  ///< A field of slots for each, whose main motion is 1.

    [[nodiscard]] Series series() const override;
    [[nodiscard]] StateLabel label(Index index) const override;
    [[nodiscard]] State state(Index index) const override;
    [[nodiscard]] std::vector<Table> ownTables(const Structure& structure) const override;
    [[nodiscard]] std::string summary(const Structure& structure) const override;
    void transfer(Archive& archive) override;
};

} // namespace diapason
