#pragma once

#include "solver/results/result.h"

namespace diapason {

struct CutForces {
    /// n, vy, vz, the torque about the shear centre, and my and mz about the centroid.
    Vector6 forces = Vector6::Zero();
    double bimoment = 0;
};

/// What a member carries at `x` from its start, in a state of a balanced series.
CutForces cutForces(const Structure& structure, const State& state, std::size_t member, double x);

} // namespace diapason
