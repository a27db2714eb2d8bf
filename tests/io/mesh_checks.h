#pragma once

// What the tests of the mesh readers share.

#include "solver/core/vectors.h"
#include "solver/io/import/mesh_file.h"
#include "solver/io/import/mesh_import.h"
#include "solver/model/geometry/layout.h"
#include "tests/support/solids.h"

namespace diapason::testing {

/// No element is at fault, and each mid-edge node is in the middle of its edge.
inline bool isSound(const PreparedMesh& mesh) {
    for (std::size_t index = 0; index < mesh.cells.size(); ++index) {
        const Topology& cell = topologyOf(mesh.cells[index].type);
        const auto at = [&](std::size_t node) {
            return toVector(mesh.positions[mesh.nodesOf(index)[node]]);
        };
        if (cell.isQuadratic() && std::ranges::any_of(cell.edges, [&](const Edge& edge) {
                return (at(edge[0]) + at(edge[1]) - 2 * at(cell.middleOf(edge))).norm() > 1e-9;
            })) {
            return false;
        }
    }
    return mesh.faults.empty() && !mesh.cells.empty();
}

inline std::vector<Number> numbersIn(const SolidMesh& mesh, const char* group) {
    std::vector<Number> numbers;
    std::ranges::transform(findNamed(mesh.groups, group)->nodes, std::back_inserter(numbers),
                           [&](std::size_t node) { return mesh.numbers[node]; });
    return numbers;
}

inline Imported importedMail(const std::string& text) {
    const Scratch scratch;
    return importMesh({}, scratch.write("a.mail", text), {});
}

inline QString joined(const Names& notes) {
    QString all;
    for (const std::string& note : notes) {
        all += QString::fromStdString(note + '\n');
    }
    return all;
}

inline Point3 placeOf(const Project& project, const std::string& name) {
    const Layout layout(project);
    return layout.position(layout.selectNodes({name}).at(0));
}

/// As a project that names the file has it.
inline Project referringTo(const std::string& path) {
    Project project = solidModel(MeshFile{path});
    loadMesh(project.solids[0], {});
    return project;
}

inline QString fileNotesOf(const Project& project) {
    return joined(std::get<MeshFile>(project.solids[0].mesh).loaded.value->notes);
}

} // namespace diapason::testing
