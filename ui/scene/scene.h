#pragma once

// Turns a model or a result into a drawing.

#include "solver/model/data/problem.h"
#include "ui/document/selection.h"
#include "ui/scene/camera.h"

namespace diapason {

struct Result;

/// What the colours of a result show: the size of the displacement, its three components, von
/// Mises stress, or one of the six stresses.
struct Contour {
    static constexpr int count = 11;
    int index = 0;

    [[nodiscard]] bool isStress() const { return index > 3; }
    [[nodiscard]] bool isSigned() const { return index != 0 && index != 4; }
    [[nodiscard]] QString name() const;
    [[nodiscard]] double ofMotion(const Vector3& motion) const {
        return index == 0 ? motion.norm() : motion[index - 1];
    }
    [[nodiscard]] double ofStress(const Vector6& stress) const;
};

enum class Wave { Standing, SecondShape, Forward, Backward };

struct Clipping {
    Index axis;
    double share; ///< Of the way across the model.
    bool flipped; ///< Keeps the high side.
};

struct SceneOptions {
    bool sections = true;
    bool supports = true;
    bool loads = true; ///< And reactions.
    bool nodeNames = true;
    bool memberNames = false;
    bool undeformed = true;
    bool extremes = true; ///< Marks at the lowest and the highest value.
    /// The member force to draw in place of a static deformed shape: 0 to 5 for n to mz.
    std::optional<Index> diagram{};
    Contour contour{};
    Wave wave = Wave::Standing;
    bool meshEdges = true;
    std::optional<Clipping> clip{};
};

/// Face on for a model that a support keeps in one plane.
Camera::Direction usualView(const Project& project);

/// Draws what it can of any project: `problems` says what it cannot.
Drawing drawModel(const Project& project, const Problems& problems, const Selection& selection,
                  std::size_t loadCase, const SceneOptions& options);

/// How far the nodes go during a transient run, from a sample of its instants.
struct Extremes {
    double reach = 0;
    double turn = 0;
    Interval values{};                         ///< Of the contour.
    std::vector<Eigen::AlignedBox3d> ranges{}; ///< Of each node's displacement.
    int contour = 0;                           ///< The index of that contour.
};

/// Empty for a result with no history.
Extremes extremesOf(const Result& result, Contour contour = {});

/// What to show of a result.
struct Moment {
    Index mode = 0; ///< Or the frequency of a harmonic response.
    double time = 0;
    Extremes extremes{};
    double phase = 0; ///< Of a travelling wave or a harmonic response, in radians.
};

Drawing drawResult(const Result& result, const Moment& moment, const SceneOptions& options);

} // namespace diapason
