#pragma once

#include "solver/results/result.h"

namespace diapason {

struct CutForces {
    /// n, vy, vz, the torque about the shear centre, and my and mz about the centroid.
    Vector6 forces = Vector6::Zero();
    double bimoment = 0;
};

/// What a member carries at `x` from its start: under the load case, in mode number `mode` (from
/// 0), or at `time`, as the kind of result has it.
CutForces cutForces(const Result& result, std::size_t member, double x, Index mode, double time);

} // namespace diapason
