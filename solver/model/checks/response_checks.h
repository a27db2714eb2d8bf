#pragma once

#include "solver/model/data/problem.h"

namespace diapason {

/// Combinations, and the harmonic, spectrum, prestressed and Campbell analyses.
void checkResponseItems(const Project& project, Problems& problems);

void checkDamping(const ModalDamping& damping, int modes, const Report& report);
/// For a load case that must be made of forces.
void checkNothingImposed(const Project& project, std::string field, const std::string& loadCase,
                         const Report& report);

} // namespace diapason
