#pragma once

#include "solver/model/data/problem.h"
#include "solver/model/fields/fields.h"
#include "solver/model/geometry/layout.h"

namespace diapason {

/// Completes "the field …".
std::optional<std::string> whyOutOfRange(Range range, std::span<const double> values);

/// Checks what the field descriptions state: ranges, names and references.
void checkFields(const Project& project, const Layout& layout, Problems& problems);

} // namespace diapason
