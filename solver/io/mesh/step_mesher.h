#pragma once

#include "solver/core/progress.h"
#include "solver/io/mesh/mesh_builder.h"
#include "solver/model/data/project.h"

namespace diapason {

struct StepOptions {
    std::optional<double>
        size{}; ///< Of the elements, in the project's units; else a twentieth of the shape's.
    /// If the shape is a sector, its count and its axis. Its cut faces then get matching meshes.
    std::optional<CyclicAnalysis> sector{};
};

/// Meshes the solids of a STEP file into tet10 with the `gmsh` program, in the project's units. The
/// groups are `volume-N` and `face-N`, and `right` and `left` for a sector. Throws FileError or
/// Cancelled.
///
/// Gmsh runs as a script whatever it does not recognise, so it gets only a checked copy of the
/// file, in a private folder.
MeshContent meshStep(const std::filesystem::path& path, const StepOptions& options,
                     UnitSystem units, const Progress& progress);

} // namespace diapason
