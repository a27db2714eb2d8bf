#pragma once

#include "solver/results/table_rows.h"

namespace diapason {

/// What a gauge reads: the forces at its cut, then the axial strain and stress at its point.
inline constexpr auto gaugeMeasures = std::to_array<Measure>({{"n", Quantity::Force},
                                                              {"vy", Quantity::Force},
                                                              {"vz", Quantity::Force},
                                                              {"mx", Quantity::Moment},
                                                              {"my", Quantity::Moment},
                                                              {"mz", Quantity::Moment},
                                                              {"strain", Quantity::Strain},
                                                              {"stress", Quantity::Stress}});

/// A row for each of those.
Eigen::MatrixXd gaugeWeights(const Structure& structure, const Superposition& terms,
                             const Gauge& gauge);

/// Warns of each gauge that misses the stress of restrained warping.
void checkGauges(const Structure& structure, std::vector<std::string>& warnings);

} // namespace diapason
