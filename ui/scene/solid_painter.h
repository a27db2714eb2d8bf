#pragma once

#include "solver/model/geometry/layout.h"
#include "ui/scene/drawing.h"

namespace diapason {

/// What lies above the plane is cut away.
using ClipPlane = Eigen::Hyperplane<double, 3>;

/// Where a solid's nodes are drawn from, and what they carry.
struct SolidPose {
    const Eigen::VectorXd* motion = nullptr; ///< A field of slots.
    std::span<const double> values{};        ///< For each node of the layout; may be empty.
    std::optional<ClipPlane> clip{};
};

/// Draws the skin of one solid, which it refers to. It can do so many times, in different poses.
class SolidPainter {
public:
    /// Faces whose nodes are all `buried`, in the layout's numbering, are left out.
    explicit SolidPainter(const PlacedSolid& solid, const std::vector<bool>& buried = {});

    /// The cells that pass `wanted`: their skin, and where the clipping plane cuts them, a cap.
    void addSurface(Mesh& surface, Mesh& capEdges, const SolidPose& pose,
                    const std::function<bool(std::size_t cell)>& wanted = {}) const;
    void addFaces(Mesh& surface, const std::vector<CellFace>& faces, const SolidPose& pose) const;
    /// Of every element, or only where the skin turns sharply.
    void addEdges(Mesh& lines, const SolidPose& pose, bool all) const;

private:
    const PlacedSolid& m_solid;
    std::vector<CellFace> m_faces;
    std::vector<Edge> m_edges;
    std::vector<Edge> m_sharpEdges;
};

} // namespace diapason
