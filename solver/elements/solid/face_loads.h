#pragma once

// Loads on the faces of solids, as consistent forces at their nodes.

#include "solver/core/vectors.h"
#include "solver/model/data/loads.h"
#include "solver/model/geometry/layout.h"

namespace diapason {

/// Adds to a field of slots.
void addFaceLoad(const Layout& layout, const Pressure& load, double factor,
                 Eigen::VectorXd& forces);

/// The traction is F/A + (J⁻¹M) × r, with r from the centroid and J the faces' second moment about
/// it. On a plane face, that is the stress of a beam in stretch and bending.
void addFaceLoad(const Layout& layout, const SurfaceLoad& load, double factor,
                 Eigen::VectorXd& forces);

} // namespace diapason
