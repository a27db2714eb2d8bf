#pragma once

#include "solver/analyses/transient/modal_system.h"
#include "solver/analyses/transient/recorder.h"

namespace diapason {

/// Integrates by Dormand and Prince's Runge-Kutta pair of orders 5 and 4, and returns the number of
/// steps. A step ends at every corner of a load. Within it each stop stays open or closed, so that
/// the equations are smooth; the step's interpolant then shows where one switches, and the step is
/// cut there.
std::size_t integrateAdaptive(const ModalSystem& system, const TransientAnalysis& settings,
                              Recorder& recorder, const Progress& progress);

} // namespace diapason
