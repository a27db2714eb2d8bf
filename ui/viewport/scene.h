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

/// How far the nodes go during a transient run, from a sample of its instants.
struct Extremes {
    double reach = 0;
    double turn = 0;
    std::vector<Eigen::AlignedBox3d> ranges{}; ///< Of each node's displacement.
};

/// Empty for any other kind of result.
Extremes extremesOf(const Result& result);

/// What to show of a result.
struct Moment {
    Index mode = 0;
    double time = 0;
    Extremes extremes{};
};

Drawing drawResult(const Result& result, const Moment& moment, const SceneOptions& options);

} // namespace diapason
