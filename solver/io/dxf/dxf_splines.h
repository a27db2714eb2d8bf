#pragma once

#include "solver/io/dxf/dxf_curves.h"

namespace diapason {

/// A SPLINE by its control points, knots and weights. One that has only fit points is the cubic
/// through them whose parameter is the length of the chords. Throws DxfError.
DxfPath splineOf(const DxfEntity& entity, int fewest);

} // namespace diapason
