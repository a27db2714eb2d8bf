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

/// Maps the start of a stored instant to n … mz about the reference axis, and the bimoment. The
/// element is in balance under its own load, its inertia and its share of the modal damping.
Eigen::MatrixXd cutForceWeights(const Structure& structure, const TimeHistory& history,
                                std::size_t member, double x);

/// The axial strain at a gauge's point under a unit bimoment; nothing if the section has no shape
/// that gives it.
std::optional<double> strainPerBimoment(const Structure& structure, const Gauge& gauge);

} // namespace diapason
