#pragma once

// What a mesh has outside its solid, as items of a project.

#include "solver/io/mesh/mesh_builder.h"
#include "solver/model/data/project.h"

#include <functional>

namespace diapason {

/// How a mesh's items are named.
struct MeshNames {
    std::string solid;
    std::string inSolid; ///< Before the number of a node of the solid.
    std::string node;    ///< Before the name, or else the number, of another node.
    std::string member;
    std::string group;
};

/// Adds what lies outside the solid: nodes, members and groups. `memberFor` gives all but the name
/// and the ends of an element's members.
void addLooseItems(Project& project, const MeshContent& content, const MeshNames& names,
                   const std::function<Member(Number)>& memberFor);

} // namespace diapason
