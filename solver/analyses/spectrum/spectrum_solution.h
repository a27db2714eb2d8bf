#pragma once

#include "solver/analyses/modal/modal_solution.h"
#include "solver/results/solution.h"

namespace diapason {

struct SpectrumSolution final : StatelessSolution {

    ModalSolution modes;         ///< Without their shapes.
    std::vector<Column> spectra; ///< Frequencies, then the acceleration of each excitation.

    [[nodiscard]] std::string summary(const Structure& structure) const override {
        return extremes->summary(structure);
    }
    [[nodiscard]] PlottedColumns plottedColumns() const override {
        return {.columns = spectra, .modes = {modes.frequencies.begin(), modes.frequencies.end()}};
    }
    [[nodiscard]] std::vector<Table> ownTables(const Structure& structure) const override;
    void transfer(Archive& archive) override;
};

} // namespace diapason
