#pragma once

#include "solver/model/data/project.h"

namespace diapason {

/// The same structure, loads and analyses in other units.
Project convertedTo(UnitSystem units, const Project& project);

} // namespace diapason
