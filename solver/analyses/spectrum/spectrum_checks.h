#pragma once

// Warnings of what a response spectrum takes for granted.

#include "solver/analyses/common/truncated_modes.h"
#include "solver/analyses/modal/modal_solution.h"

namespace diapason {

/// Warns of too little mass, of close modes under SRSS, and of modes outside a table. `factors` are
/// the modes' participation factors under excitation number `excitation`, from 0; `supported` is
/// the mass that rests on the supports.
void checkModes(const Project& project, const ModalSolution& modes, const Eigen::VectorXd& factors,
                double supported, const SpectrumAnalysis& settings, std::size_t excitation,
                std::vector<std::string>& warnings);

/// Warns if none is given where it counts, or if the dampers do not act as a ratio on each mode.
/// `dampers` is their modal matrix, and may be empty.
void checkDamping(const SpectrumAnalysis& settings, const TruncatedModes& truncated,
                  const Eigen::VectorXd& ratios, const Eigen::MatrixXd& dampers,
                  std::vector<std::string>& warnings);

/// The modes left out, under one excitation.
struct OmittedModes {
    Eigen::VectorXd motion; ///< Their static response to a unit acceleration.
    double frequency;       ///< Of that shape, in Hz; infinite if it has no mass.
};

/// They are taken to be at rest, or with `missing_mass` to follow the ground. Warns of a node or a
/// member for which the spectrum at their frequency would give much more than `peaks` has.
void checkOmittedModes(const Structure& structure, const SpectrumAnalysis& settings,
                       const std::vector<OmittedModes>& omitted, double damping,
                       const BoundedResponse& peaks, std::vector<std::string>& warnings);

} // namespace diapason
