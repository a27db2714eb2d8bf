#include "solver/sections/triangle_mesh.h"

#include <numeric>
#include <unordered_map>
#include <utility>

namespace diapason {
namespace {

/// The gradients of the three barycentric coordinates.
Eigen::Matrix<double, 2, 3> slopesOf(const Eigen::Matrix<double, 2, 3>& corners) {
    const Matrix2 inverse =
        (corners.rightCols<2>().colwise() - corners.col(0)).inverse().transpose();
    Eigen::Matrix<double, 2, 3> slopes;
    slopes << -inverse.rowwise().sum(), inverse;
    return slopes;
}

} // namespace

TriangleMesh::TriangleMesh(Triangulation mesh) : m_mesh(std::move(mesh)), m_edges(size()) {
    std::unordered_map<std::size_t, std::size_t> numbers;
    for (std::size_t index = 0; index < size(); ++index) {
        for (std::size_t side = 0; side < 3; ++side) {
            const auto [low, high] =
                std::minmax(triangle(index).corners[side], triangle(index).corners[(side + 1) % 3]);
            m_edges[index][side] =
                numbers.emplace(low * m_mesh.points.size() + high, numbers.size()).first->second;
        }
    }
    m_edgeCount = numbers.size();
}

std::array<Index, 6> TriangleMesh::nodes(std::size_t triangle) const {
    std::array<Index, 6> all{};
    for (std::size_t k = 0; k < 3; ++k) {
        all[k] = static_cast<Index>(m_mesh.triangles[triangle].corners[k]);
        all[k + 3] = static_cast<Index>(m_mesh.points.size() + m_edges[triangle][k]);
    }
    return all;
}

Eigen::Matrix<double, 2, 3> TriangleMesh::corners(std::size_t triangle) const {
    const auto [a, b, c] = m_mesh.triangles[triangle].corners;
    Eigen::Matrix<double, 2, 3> points;
    points << toVector(m_mesh.points[a]), toVector(m_mesh.points[b]), toVector(m_mesh.points[c]);
    return points;
}

double TriangleMesh::area(std::size_t triangle) const {
    const Eigen::Matrix<double, 2, 3> points = corners(triangle);
    return (points.rightCols<2>().colwise() - points.col(0)).determinant() / 2;
}

Vector6 TriangleMesh::shape(const Vector3& place) {
    Vector6 values;
    for (Index k = 0; k < 3; ++k) {
        values[k] = place[k] * (2 * place[k] - 1);
        values[k + 3] = 4 * place[k] * place[(k + 1) % 3];
    }
    return values;
}

Eigen::Matrix<double, 2, 6> TriangleMesh::gradients(std::size_t triangle,
                                                    const Vector3& place) const {
    const Eigen::Matrix<double, 2, 3> slopes = slopesOf(corners(triangle));
    Eigen::Matrix<double, 2, 6> values;
    for (Index k = 0; k < 3; ++k) {
        const Index next = (k + 1) % 3;
        values.col(k) = (4 * place[k] - 1) * slopes.col(k);
        values.col(k + 3) = 4 * (place[k] * slopes.col(next) + place[next] * slopes.col(k));
    }
    return values;
}

std::size_t TriangleMesh::longestSide(std::size_t triangle) const {
    const Eigen::Matrix<double, 2, 3> points = corners(triangle);
    return static_cast<std::size_t>(std::ranges::max({0, 1, 2}, {}, [&](int k) {
        return (points.col((k + 1) % 3) - points.col(k)).squaredNorm();
    }));
}

TriangleMesh TriangleMesh::refined(std::vector<bool> marked) const {
    std::vector<std::size_t> longest(size());
    for (std::size_t index = 0; index < size(); ++index) {
        longest[index] = longestSide(index);
    }
    for (bool spreading = true; std::exchange(spreading, false);) {
        for (std::size_t index = 0; index < size(); ++index) {
            const auto [a, b, c] = m_edges[index];
            if (!marked[m_edges[index][longest[index]]] && (marked[a] || marked[b] || marked[c])) {
                marked[m_edges[index][longest[index]]] = true;
                spreading = true;
            }
        }
    }

    Triangulation finer{m_mesh.points, {}};
    std::vector<std::size_t> middles(m_edgeCount); // 0 until made: point 0 is never a middle.
    const auto middleOf = [&](std::size_t edge, std::size_t from, std::size_t to) {
        if (middles[edge] == 0) {
            middles[edge] = finer.points.size();
            finer.points.push_back({std::midpoint(m_mesh.points[from][0], m_mesh.points[to][0]),
                                    std::midpoint(m_mesh.points[from][1], m_mesh.points[to][1])});
        }
        return middles[edge];
    };
    for (std::size_t index = 0; index < size(); ++index) {
        const auto corner = [&](std::size_t k) {
            return triangle(index).corners[(longest[index] + k) % 3];
        };
        const auto edge = [&](std::size_t k) { return m_edges[index][(longest[index] + k) % 3]; };
        if (!marked[edge(0)]) {
            finer.triangles.push_back(triangle(index));
            continue;
        }
        // Each other side makes a triangle with the middle of the longest, or two if it is halved.
        const std::size_t hub = middleOf(edge(0), corner(0), corner(1));
        for (const std::size_t k : {1U, 2U}) {
            std::size_t from = corner(k);
            if (marked[edge(k)]) {
                from = middleOf(edge(k), corner(k), corner(k + 1));
                finer.triangles.push_back({{hub, corner(k), from}, triangle(index).region});
            }
            finer.triangles.push_back({{hub, from, corner(k + 1)}, triangle(index).region});
        }
    }
    return TriangleMesh(std::move(finer));
}

TriangleLocator::TriangleLocator(const TriangleMesh& mesh) {
    for (std::size_t index = 0; index < mesh.size(); ++index) {
        m_bounds.extend(mesh.corners(index).rowwise().minCoeff())
            .extend(mesh.corners(index).rowwise().maxCoeff());
    }
    for (std::size_t index = 0; index < mesh.size(); ++index) {
        const Eigen::Array2i low = cellAt(mesh.corners(index).rowwise().minCoeff());
        const Eigen::Array2i high = cellAt(mesh.corners(index).rowwise().maxCoeff());
        for (int i = low.x(); i <= high.x(); ++i) {
            for (int k = low.y(); k <= high.y(); ++k) {
                m_buckets[static_cast<std::size_t>(i)][static_cast<std::size_t>(k)].push_back(
                    index);
            }
        }
    }
}

Eigen::Array2i TriangleLocator::cellAt(const Vector2& point) const {
    return (side * (point - m_bounds.min()).array() / m_bounds.sizes().array())
        .max(0)
        .min(side - 1)
        .cast<int>();
}

std::pair<std::size_t, Vector3> TriangleLocator::locate(const TriangleMesh& mesh,
                                                        const Vector2& point) const {
    std::pair<std::size_t, Vector3> best{0, Vector3::UnitX()};
    double nearest = HUGE_VAL;
    const auto consider = [&](std::size_t index) {
        const Eigen::Matrix<double, 2, 3> corners = mesh.corners(index);
        Vector3 place =
            (Vector3::UnitX() + slopesOf(corners).transpose() * (point - corners.col(0)))
                .cwiseMax(0);
        place /= place.sum();
        if (const double distance = (corners * place - point).squaredNorm(); distance < nearest) {
            nearest = distance;
            best = {index, place};
        }
    };
    const Eigen::Array2i cell = cellAt(point);
    std::ranges::for_each(
        m_buckets[static_cast<std::size_t>(cell.x())][static_cast<std::size_t>(cell.y())],
        consider);
    const bool found = std::isfinite(nearest);
    for (std::size_t index = 0; !found && index < mesh.size(); ++index) {
        consider(index);
    }
    return best;
}

} // namespace diapason
