#pragma once

// Warnings of what a sector has on its cut faces and on its axis.

#include "solver/assembly/structure.h"
#include "solver/model/geometry/sector.h"

namespace diapason {

/// Warns of what every sector would repeat at one place, and of nodes that meet but are not tied.
void checkCuts(const Structure& structure, const Sector& sector,
               std::vector<std::string>& warnings);

/// Warns of loads that the wheel gets twice on a cut, or once for each sector on the axis.
void checkLoadsOnCuts(const Structure& structure, const Sector& sector, const std::string& loadCase,
                      std::vector<std::string>& warnings);

} // namespace diapason
