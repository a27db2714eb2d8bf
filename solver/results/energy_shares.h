#pragma once

#include "solver/assembly/structure.h"
#include "solver/results/table.h"

namespace diapason {

/// The columns of `energy_shares`: the share of each mode's strain energy in each group, in the
/// members of each section, in each solid and in the springs. None unless there are two such parts.
std::vector<Column> energyShares(const Structure& structure, const Eigen::MatrixXd& shapes,
                                 const Eigen::VectorXd& frequencies, const Progress& progress);

} // namespace diapason
