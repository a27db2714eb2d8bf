#pragma once

#include "solver/core/values.h"

namespace diapason {

/// ω² times the peak displacement of an oscillator of unit mass, of that frequency in Hz and that
/// damping ratio, under a record that is linear between its points and is followed by rest.
double oscillatorPeak(const Points& record, double frequency, double damping);

} // namespace diapason
