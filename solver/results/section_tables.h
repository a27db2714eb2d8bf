#pragma once

#include "solver/model/data/project.h"
#include "solver/results/table.h"

namespace diapason {

/// `sections`, and `section_stresses` if there are forces: n, vy, vz, the torque about the shear
/// centre, and my and mz about the centroid. Throws InputError if a section or a material is
/// faulty.
std::vector<Table> sectionTables(const Project& project, const std::optional<Components>& forces);

} // namespace diapason
