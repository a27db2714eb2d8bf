#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct ModalSolution final : Solution {
    Eigen::VectorXd frequencies; ///< In Hz, ascending.
    Eigen::MatrixXd shapes;      ///< A field of slots for each mode, at unit generalised mass.
    Eigen::MatrixX3d
        participation; ///< φᵀM·r for unit translations r; squared, the effective masses.
    double totalMass = 0;

    [[nodiscard]] Series series() const override;
    [[nodiscard]] StateLabel label(Index index) const override;
    [[nodiscard]] State state(Index index) const override;
    void transferWithoutShapes(Archive& archive);
    [[nodiscard]] std::vector<Table> ownTables(const Structure& structure) const override;
    [[nodiscard]] std::string summary(const Structure& structure) const override;
    void transfer(Archive& archive) override;
};

} // namespace diapason
