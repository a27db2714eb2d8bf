#pragma once

#include "solver/model/data/project.h"
#include "ui/report/html.h"

namespace diapason {

/// The axes, the signs and the elements, as far as the project uses them.
void addConventions(Html& page, const Project& project);

/// How an analysis is solved, and its settings.
void addMethod(Html& page, const Project& project, const Analysis& analysis);

} // namespace diapason
