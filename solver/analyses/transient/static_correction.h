#pragma once

// The flexibility of the modes that a transient leaves out, restored.

#include "solver/analyses/common/truncated_modes.h"
#include "solver/analyses/transient/modal_system.h"

namespace diapason {

/// The least damping ratio of a capped vector: its ringing is an artefact, and must die out.
inline constexpr double cappedDamping = 0.1;

// The patterns of `truncated` are three for each stop, the loads, the base motions, the
// load that the structure is released from, and the dampers.

/// Appends the lost static responses to the system's modes, made orthogonal in mass and stiffness.
/// One far faster than anything else, as at a massless node, would only shorten the step. It is
/// given the mass that caps its frequency, which keeps its flexibility. Returns how many of the
/// last modes are capped.
Index addCorrections(const Structure& structure, const TruncatedModes& truncated,
                     const SparseMatrix& mass, double duration, ModalSystem& system,
                     std::vector<std::string>& warnings);

} // namespace diapason
