#include "solver/analyses/spectrum/spectrum_solution.h"

namespace diapason {

std::vector<Table> SpectrumSolution::ownTables(const Structure& structure) const {
    std::vector<Table> tables = modes.ownTables(structure);
    tables.emplace_back("spectra", spectra.front().values.size(), spectra);
    return tables;
}

void SpectrumSolution::transfer(Archive& archive) {
    peaks.transfer(archive);
    modes.transferWithoutShapes(archive);
    archive.columns(spectra);
    Archive::expect(!peaks.isEnvelope() && !spectra.empty());
}

} // namespace diapason
