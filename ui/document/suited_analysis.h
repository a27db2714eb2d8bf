#pragma once

#include "solver/model/data/items.h"

namespace diapason {

/// Gives an edited analysis usable values for what it has newly become.
void suit(const Project& project, const Analysis& before, Analysis& analysis);

/// Mends what follows from a change to a study: a new field, say, gets a range around its value.
Study suitedStudy(const Project& project, const Study& before, Study study);

} // namespace diapason
