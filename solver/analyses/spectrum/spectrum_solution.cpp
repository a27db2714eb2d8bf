#include "solver/analyses/spectrum/spectrum_solution.h"

namespace diapason {

std::vector<Table> SpectrumSolution::ownTables(const Structure& structure) const {
    std::vector<Table> tables = modes.ownTables(structure);
    tables.emplace_back("spectra", spectra.front().values.size(), spectra);
    return tables;
}

void SpectrumSolution::transfer(Archive& archive) {

    modes.transferWithoutShapes(archive);
    archive.columns(spectra);
    Archive::expect(!spectra.empty());
}

} // namespace diapason
