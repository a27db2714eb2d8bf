#pragma once

#include "solver/core/vectors.h"
#include "solver/sections/triangulation.h"

namespace diapason {

/// A mesh of six-node triangles. Its nodes are the points, then the middles of the edges.
class TriangleMesh {
public:
    explicit TriangleMesh(Triangulation mesh);

    [[nodiscard]] std::size_t size() const { return m_mesh.triangles.size(); }
    [[nodiscard]] std::size_t edgeCount() const { return m_edgeCount; }
    [[nodiscard]] Index nodeCount() const {
        return static_cast<Index>(m_mesh.points.size() + m_edgeCount);
    }
    [[nodiscard]] const Triangle& triangle(std::size_t index) const {
        return m_mesh.triangles[index];
    }
    /// Edge k runs from corner k to corner k + 1.
    [[nodiscard]] const std::array<std::size_t, 3>& edges(std::size_t triangle) const {
        return m_edges[triangle];
    }
    [[nodiscard]] std::array<Index, 6> nodes(std::size_t triangle) const;
    [[nodiscard]] Eigen::Matrix<double, 2, 3> corners(std::size_t triangle) const;
    [[nodiscard]] double area(std::size_t triangle) const;

    // A place in a triangle is given by its three barycentric coordinates.
    [[nodiscard]] static Vector6 shape(const Vector3& place);
    [[nodiscard]] Eigen::Matrix<double, 2, 6> gradients(std::size_t triangle,
                                                        const Vector3& place) const;

    /// Halves the marked edges, and as many longest edges as keep the mesh matching and well
    /// shaped.
    [[nodiscard]] TriangleMesh refined(std::vector<bool> marked) const;

private:
    [[nodiscard]] std::size_t longestSide(std::size_t triangle) const;

    Triangulation m_mesh;
    std::vector<std::array<std::size_t, 3>> m_edges;
    std::size_t m_edgeCount = 0;
};

/// Finds the triangle at a point, through a grid of buckets.
class TriangleLocator {
public:
    explicit TriangleLocator(const TriangleMesh& mesh);

    /// For a point outside the mesh, a place on the edge near it.
    [[nodiscard]] std::pair<std::size_t, Vector3> locate(const TriangleMesh& mesh,
                                                         const Vector2& point) const;

private:
    static constexpr int side = 48;
    [[nodiscard]] Eigen::Array2i cellAt(const Vector2& point) const;

    Eigen::AlignedBox2d m_bounds;
    std::array<std::array<std::vector<std::size_t>, side>, side> m_buckets;
};

} // namespace diapason
