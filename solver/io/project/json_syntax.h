#pragma once

#include "solver/model/data/problem.h"

namespace diapason {

/// Faults in JSON text, by line and column: bad syntax, too deep a nesting, and a key given twice,
/// of which a parser would silently keep one.
Problems checkJsonSyntax(std::string_view text);

} // namespace diapason
