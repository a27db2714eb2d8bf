#pragma once

#include "solver/analyses/modal/modal_solution.h"
#include "solver/results/solution.h"

namespace diapason {

struct SpectrumSolution final : StatelessSolution {
    BoundedResponse peaks;
    ModalSolution modes;         ///< Without their shapes.
    std::vector<Column> spectra; ///< Frequencies, then the acceleration of each excitation.

    [[nodiscard]] const BoundedResponse* bounds() const override { return &peaks; }
    [[nodiscard]] std::string summary(const Structure& structure) const override {
        return peaks.summary(structure);
    }
    [[nodiscard]] PlottedColumns plottedColumns() const override { return {spectra}; }
    [[nodiscard]] std::vector<Table> ownTables(const Structure& structure) const override;
    void transfer(Archive& archive) override;
};

} // namespace diapason
