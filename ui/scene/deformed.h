#pragma once

#include "solver/results/state.h"
#include "ui/scene/member_painter.h"
#include "ui/scene/solid_scene.h"

namespace diapason {

class MemberStresses;

/// Draws a structure moved by one field after another, and finds a scale and a legend for them all.
class DeformedPainter {
public:
    /// `box` holds all that will be drawn. Refers to `structure` and `options`.
    DeformedPainter(const Structure& structure, const SceneOptions& options,
                    const Eigen::AlignedBox3d& box, const std::vector<bool>& buried = {});

    struct Pose {
        const State& state;           ///< A real one.
        std::vector<double> values{}; ///< Of a contour of stress, at each node of a solid.
        /// For such a contour, what gives the members' forces: one real state, or the two parts of
        /// a complex one.
        std::span<const State> parts{};
        const MemberStresses* stresses = nullptr;
        /// Where the caller will move the drawing to.
        Eigen::Isometry3d placement = Eigen::Isometry3d::Identity();
        /// Of each member, where they do not follow from the state.
        std::vector<std::vector<Slice>> slices{};
    };
    void add(Drawing& drawing, MemberPainter& members, const Pose& pose);

    /// Colours the drawing, and leaves room in its scale and its legend for `extremes`.
    void finish(Drawing& drawing, const Extremes& extremes, bool withUnits) const;

private:
    void addSolids(Drawing& drawing, const Pose& pose) const;

    const Structure& m_structure;
    const SceneOptions& m_options;
    Eigen::AlignedBox3d m_box;
    std::vector<SolidPainter> m_solids;
    Extremes m_present;
};

} // namespace diapason
