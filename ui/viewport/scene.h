#pragma once

// Turns a model or a result into a drawing.

#include "solver/model/problem.h"
#include "ui/viewport/drawing.h"

namespace diapason {

struct Result;

struct SceneOptions {
    bool sections = true;
    bool supports = true;
    bool loads = true; ///< And reactions.
    bool nodeNames = true;
    bool memberNames = false;
    bool undeformed = true;
    /// The member force to draw in place of a static deformed shape: 0 to 5 for n to mz.
    std::optional<Index> diagram;
};

/// Draws what it can of any project: `problems` says what it cannot.
Drawing drawModel(const Project& project, const Problems& problems, ItemRef selection,
                  std::size_t loadCase, const SceneOptions& options);

Drawing drawResult(const Result& result, Index mode, const SceneOptions& options);

} // namespace diapason
