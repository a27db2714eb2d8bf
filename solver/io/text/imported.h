#pragma once

#include "solver/model/data/project.h"

namespace diapason {

struct Imported {
    Project project;
    Names notes; ///< On what was left out or assumed.
};

} // namespace diapason
