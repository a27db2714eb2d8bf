#pragma once

// Whether the members' forces can be trusted.

#include "solver/assembly/unknowns.h"

namespace diapason {

/// Warns if a held warping dies out well within the first element, which is then too stiff.
void checkWarpingMesh(const Structure& structure, const Unknowns& unknowns,
                      std::vector<std::string>& warnings);

/// For each member, the root mean square of the strain over its section: the larger at its two
/// ends.
Eigen::VectorXd endStrains(const Structure& structure, const Eigen::VectorXd& motion);
/// The same, as the largest at some cuts, given six forces at each.
Eigen::VectorXd peakStrains(const Structure& structure,
                            const std::vector<std::pair<std::size_t, double>>& cuts,
                            const Eigen::VectorXd& forces);

/// A gauge at which the motion `lost` makes more than a share of the forces that `whole` does, or
/// null. Those are the largest at the gauge and at the ends of its member, with moments over its
/// length.
const Gauge* gaugeThatMisses(const Structure& structure, const Eigen::VectorXd& lost,
                             const Eigen::VectorXd& whole, double tolerable);

} // namespace diapason
