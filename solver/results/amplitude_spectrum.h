#pragma once

#include "solver/core/values.h"
#include <span>

namespace diapason {

/// The amplitude spectrum of values sampled every `step`, as (Hz, amplitude) up to half the
/// sampling rate. The mean is removed and a Hann window applied; a steady sine shows its amplitude.
/// Empty for fewer than four samples.
Points amplitudeSpectrum(std::span<const double> samples, double step);

} // namespace diapason
