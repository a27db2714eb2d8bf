#pragma once

#include "solver/core/vectors.h"
#include "solver/model/data/project.h"

namespace diapason {

/// For each mode, the share α of its peak that is in phase with the ground. The rest, √(1 − α²) of
/// it, is periodic. The rules are those of the US NRC's Regulatory Guide 1.92.
///
/// Gupta: α = ln(f/f₁) / ln(f₂/f₁), within 0 and 1. f₁ = max Sa / (2π · max Sv), and
/// f₂ = (f₁ + 2·f_ZPA)/3, where the spectrum comes down to its zero-period acceleration at f_ZPA.
///
/// Lindley and Yow: α = ZPA / Sa, at most 1; and 0 below the peak of the spectrum.
Eigen::VectorXd rigidShares(const Project& project, const Excitation& excitation,
                            RigidResponse rule, std::optional<double> rigidFrequency,
                            const Eigen::VectorXd& frequencies,
                            const Eigen::VectorXd& dampingRatios);

} // namespace diapason
