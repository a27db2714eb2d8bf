#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct CyclicMode {
    int diameter;
    int number; ///< From 1 within the diameter.
    double frequency;
    bool isDouble;
};

struct CyclicSolution final : Solution {
    Sector sector;
    std::vector<CyclicMode> modes; ///< By diameter, then by frequency.
    /// For each mode, two fields of slots: Re φ and Im φ. The wheel has unit generalised mass.
    std::shared_ptr<const Eigen::MatrixXd> shapes;

    [[nodiscard]] Series series() const override;
    [[nodiscard]] StateLabel label(Index index) const override;
    [[nodiscard]] State state(Index index) const override;
    [[nodiscard]] const Sector* wheel() const override { return &sector; }
    [[nodiscard]] std::vector<Table> ownTables(const Structure& structure) const override;
    [[nodiscard]] std::string summary(const Structure& structure) const override;
    void transfer(Archive& archive) override;
};

} // namespace diapason
