#pragma once

#include "solver/model/geometry/sector.h"

#include <complex>

namespace diapason {

/// exp(i·k·α), for k nodal diameters and sectors of angle α. It is exactly ±1 where a diameter's
/// modes are single.
std::complex<double> phaseShift(int diameter, int sectors);

/// The factors on Re φ and Im φ in sector s, counted from 0, which moves by Re(φ·exp(i(k·s·α − ψ)))
/// in its own axes. The phase ψ is 0 for the first shape and π/2 for the second of a double mode;
/// growing with time, it makes a wave that travels about the axis.
Vector2 sectorFactors(const Sector& wheel, int diameter, int sector, double phase);

} // namespace diapason
