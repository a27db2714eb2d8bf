#pragma once

#include "solver/results/bounds.h"

namespace diapason {

/// The rows of bounds at one place in a solid: the six stresses, then these. The normal stress on
/// any plane runs from the least principal stress to the greatest.
enum SolidMeasure : Index { SolidVonMises = 6, PrincipalStress, SolidMeasures };

/// Widens the rows of `bounds` from `row` on. `stresses` has six rows, and columns as `rule` says;
/// their first state is number `state`.
void widenByStresses(const Eigen::MatrixXd& stresses, const BoundingRule& rule, Index state,
                     Bounds& bounds, Index row);

} // namespace diapason
