#pragma once

#include "solver/assembly/structure.h"

namespace diapason {

/// Warns of two solids, or two unjoined parts of one, that fill the same space. An overlap of less
/// than about a tenth of an element is taken for the mismatch of two meshes on one curved face.
void checkOverlap(const Structure& structure, std::vector<std::string>& warnings);

} // namespace diapason
