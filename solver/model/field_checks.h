#pragma once

#include "solver/model/fields.h"
#include "solver/model/layout.h"
#include "solver/model/problem.h"

namespace diapason {

/// Checks what the field descriptions state: ranges, names and references.
void checkFields(const Project& project, const Layout& layout, Problems& problems);

} // namespace diapason
