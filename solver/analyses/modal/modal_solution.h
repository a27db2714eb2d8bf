#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct ModalSolution final : Solution {
    Eigen::VectorXd frequencies; ///< In Hz, ascending.
    Eigen::MatrixXd shapes;      ///< A field of slots for each mode, at unit generalised mass.
    /// φᵀM·r for unit translations r, then rotations about the origin; squared, the effective
    /// masses.
    Eigen::Matrix<double, Eigen::Dynamic, 6> participation;
    double totalMass = 0;
    std::vector<Column> energyShares; ///< May be empty.

    [[nodiscard]] Series series() const override;
    [[nodiscard]] StateLabel label(Index index) const override;
    [[nodiscard]] State state(Index index) const override;
    [[nodiscard]] Coordinates coordinates() const override;
    void transferWithoutShapes(Archive& archive);
    [[nodiscard]] std::vector<Table> ownTables(const Structure& structure) const override;
    [[nodiscard]] std::string summary(const Structure& structure) const override;
    void transfer(Archive& archive) override;
};

} // namespace diapason
