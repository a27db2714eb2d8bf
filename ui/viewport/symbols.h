#pragma once

#include "ui/viewport/scene.h"

namespace diapason {

/// Adds to a drawing everything but the members. Names that refer to nothing are passed over.
class Symbols {
public:
    /// `thickness` is the radius of the largest section drawn. `motion` is a field of slots, or
    /// null.
    Symbols(Drawing& drawing, const Project& project, const Layout& layout, double thickness,
            const Eigen::VectorXd* motion);

    /// Nodes, names, masses, springs and supports.
    void addAttachments(const std::vector<const Support*>& supports, ItemRef selection,
                        const SceneOptions& options);
    void addReleases();
    void addLoads(const LoadCase& loadCase);
    void addReactions(const Eigen::VectorXd& reactions, const std::vector<std::size_t>& nodes);

private:
    void addNodes(ItemRef selection, const SceneOptions& options);
    void addMasses(ItemRef selection);
    void addSprings(ItemRef selection);
    void addSupports(const std::vector<const Support*>& supports, ItemRef selection);
    void addSupport(Mesh& mesh, std::size_t node, MotionSet fixed, double size) const;

    /// An arrow for the first three components and a double one for the rest, pointing at `at`.
    struct ArrowStyle {
        std::array<double, 2> largest; ///< The values that get the longest arrows.
        std::array<Quantity, 2> quantities;
        QColor colour;
        double length;        ///< Of the longest, in symbol sizes.
        double clearance = 0; ///< Before the tip, likewise.
    };
    void addArrows(Mesh& mesh, const Vector3& at, const Vector6& value, const ArrowStyle& style,
                   bool labelled);
    void addDistributed(Mesh& mesh, const DistributedLoad& load, const ArrowStyle& style);

    [[nodiscard]] Vector3 position(std::size_t node) const {
        return toVector(m_layout.position(node));
    }
    [[nodiscard]] Vector3 motionOf(std::size_t node, const Vector3& arm = Vector3::Zero()) const;

    Drawing& m_drawing;
    const Project& m_project;
    const Layout& m_layout;
    const Eigen::VectorXd* m_motion;
    double m_thickness;
    double m_size; ///< Of a symbol.
};

} // namespace diapason
