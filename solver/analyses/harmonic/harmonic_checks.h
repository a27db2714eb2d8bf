#pragma once

// Warnings that follow from a harmonic response itself.

#include "solver/assembly/structure.h"
#include "solver/linalg/kernels/sparse.h"
#include "solver/results/frequency_response.h"

namespace diapason {

/// Judges the members' divisions by the response at the highest frequency, and at some others.
void checkResponseDivisions(const Structure& structure, const Analysis& analysis,
                            const SparseMatrix& mass, const FrequencyResponse& response,
                            std::vector<std::string>& warnings);

/// A range is refined at the undamped modes, but a damper that locks makes peaks elsewhere. Across
/// one that falls between two points, the whole motion turns by over a quarter of a cycle.
void checkPeaksAreSampled(const Structure& structure, const FrequencyResponse& response,
                          std::vector<std::string>& warnings);

} // namespace diapason
