#pragma once

#include "solver/analyses/common/truncated_modes.h"
#include "solver/analyses/transient/modal_system.h"

namespace diapason {

/// Warns of each stop, load, base motion, damper and gauge that the modes left out matter to.
/// The patterns of `truncated` are as for `addCorrections`.
void checkTruncation(const Structure& structure, const TruncatedModes& truncated,
                     const ModalSystem& system, const TransientAnalysis& settings,
                     std::vector<std::string>& warnings);

} // namespace diapason
