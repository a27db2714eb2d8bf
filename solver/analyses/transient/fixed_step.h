#pragma once

#include "solver/analyses/transient/modal_system.h"
#include "solver/analyses/transient/recorder.h"

namespace diapason {

/// Integrates by the semi-implicit Euler or the central-difference scheme, and returns the number
/// of steps. Refuses a step beyond the stability limit.
std::size_t integrateFixed(const ModalSystem& system, const TransientAnalysis& settings,
                           Recorder& recorder, const Progress& progress,
                           std::vector<std::string>& warnings);

} // namespace diapason
