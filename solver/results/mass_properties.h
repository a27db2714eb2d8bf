#pragma once

#include "solver/model/data/problem.h"

namespace diapason {

struct MassProperties {
    double total = 0;
    Point3 centre{};
};

/// Of the members, solids and masses, with no analysis. Nothing if one of `problems` bears on them.
std::optional<MassProperties> massOf(const Project& project, const Problems& problems);

} // namespace diapason
