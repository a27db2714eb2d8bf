#pragma once

#include <optional>

namespace diapason {

/// Throws SolveError, with both figures, if `bytes` exceed `available`. By default that is the
/// least of what the machine, the control group and the limit on address space leave to this
/// process.
void requireMemory(double bytes, std::optional<double> available = {});

} // namespace diapason
