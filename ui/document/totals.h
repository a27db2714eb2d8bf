#pragma once

// Words for what a value adds up to, where it repeats on several nodes.

#include "solver/model/data/items.h"
#include "solver/model/geometry/layout.h"

#include <QString>

namespace diapason {

/// "× 119 nodes = 119000 N".
QString timesNodes(std::size_t nodes, double each, Quantity quantity, UnitSystem units);

/// "119 nodes: 119000 N in all", with the moments too.
QString totalOnNodes(std::size_t nodes, const Components& each, UnitSystem units);

/// A line for each load of the case that repeats on several nodes.
QString totalsOf(const Project& project, const Layout& layout, const LoadCase& loadCase);

/// The count and the sum of several masses, or of several springs; else empty.
QString totalOf(const Project& project, const std::vector<ItemRef>& items);

} // namespace diapason
