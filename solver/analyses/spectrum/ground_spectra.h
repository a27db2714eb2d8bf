#pragma once

#include "solver/model/data/project.h"

namespace diapason {

/// The pseudo-acceleration, ω² times the peak relative displacement, of an oscillator of that
/// frequency in Hz and that damping ratio. At an infinite frequency it is the ground's own peak. A
/// table ignores the damping.
double spectralAcceleration(const Project& project, const Excitation& excitation, double frequency,
                            double damping);

} // namespace diapason
