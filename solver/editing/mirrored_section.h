#pragma once

#include "solver/model/data/project.h"

namespace diapason {

/// The name of a section that is the named one with its y reversed: itself if it is symmetric, else
/// one that the project has, else one that is added. A channel or an angle becomes a polygon.
std::string mirroredSection(Project& project, const std::string& name);

} // namespace diapason
