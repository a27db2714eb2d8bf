#pragma once

#include "solver/core/translation.h"
#include "solver/model/data/project.h"

namespace diapason {

/// `start` with the sector count, the axis and the cut faces that the geometry shows; nothing if it
/// shows none. The axis is looked for at that of `start`, at X, Y and Z, and where two flat faces
/// of equal area meet. Nodes must match within the tolerance of `start`.
std::optional<CyclicAnalysis> findSector(const Project& project, const CyclicAnalysis& start);

inline std::string noSectorFound() {
    return Tr::tr(
        "no two faces match when turned by a whole fraction of a turn; give the axis, or a wider "
        "tolerance");
}

} // namespace diapason
