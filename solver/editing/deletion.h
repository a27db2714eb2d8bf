#pragma once

#include "solver/model/data/items.h"

namespace diapason {

/// What deleting some items does to the rest of a project.
struct Deletion {
    Project project;              ///< Without them, and without all that depends on them.
    std::vector<ItemRef> lost;    ///< Items that cannot do without them, by their old places.
    std::vector<ItemRef> changed; ///< Items that only lose a name from a list, or a load.
};

Deletion deletionOf(const Project& project, const std::vector<ItemRef>& items);

/// Without just those items, whatever refers to them.
Project without(Project project, std::vector<ItemRef> items);

} // namespace diapason
