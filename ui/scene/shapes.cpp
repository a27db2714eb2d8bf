#include "ui/scene/shapes.h"

#include <numbers>

namespace diapason {

using std::numbers::pi;

void addFrustum(Mesh& mesh, const Vector3& from, double fromRadius, const Vector3& to,
                double toRadius, int sides, const Vector3& motion) {
    if (from == to) {
        return;
    }
    const Vector3 axis = (to - from).normalized();
    const Vector3 across = axis.unitOrthogonal();
    std::array<std::vector<Mesh::Id>, 2> rings;
    for (int side = 0; side < sides; ++side) {
        const Vector3 radial = Eigen::AngleAxisd(pi * (2 * side + 1) / sides, axis) * across;
        rings[0].push_back(mesh.addPoint(from + fromRadius * radial, motion));
        rings[1].push_back(mesh.addPoint(to + toRadius * radial, motion));
    }
    for (std::size_t side = 0; side < rings[0].size(); ++side) {
        const std::size_t next = (side + 1) % rings[0].size();
        mesh.faces.add({rings[0][side], rings[0][next], rings[1][next], rings[1][side]});
    }
    mesh.faces.add(rings[0]);
    mesh.faces.add(rings[1]);
}

void addBall(Mesh& mesh, const Vector3& centre, double radius, const Vector3& motion) {
    constexpr int bands = 6;
    const auto level = [&](int band) -> Vector3 {
        return centre + radius * std::cos(pi * band / bands) * Vector3::UnitZ();
    };
    for (int band = 0; band < bands; ++band) {
        addFrustum(mesh, level(band), radius * std::sin(pi * band / bands), level(band + 1),
                   radius * std::sin(pi * (band + 1) / bands), 12, motion);
    }
}

void addArrow(Mesh& mesh, const Vector3& tail, const Vector3& tip, double head, int heads,
              const Vector3& motion) {
    constexpr int sides = 8;
    const double length = std::min(head, (tip - tail).norm() / (heads + 0.3));
    const Vector3 step = length * (tip - tail).normalized();
    for (int index = 0; index < heads; ++index) {
        addFrustum(mesh, tip - (0.8 * index + 1) * step, 0.36 * length, tip - 0.8 * index * step, 0,
                   sides, motion);
    }
    addFrustum(mesh, tail, 0.09 * head, tip - step, 0.09 * head, sides, motion);
}

void addThinArrow(Mesh& mesh, const Vector3& tail, const Vector3& tip, double head) {
    const Vector3 along = (tip - tail).normalized();
    const Vector3 across = 0.4 * head * (Eigen::AngleAxisd(pi / 6, along) * along.unitOrthogonal());
    const Mesh::Id point = mesh.addPoint(tip);
    mesh.lines.add({mesh.addPoint(tail), point});
    mesh.lines.add({mesh.addPoint(tip - head * along + across), point,
                    mesh.addPoint(tip - head * along - across)});
}

void addCoil(Mesh& mesh, const std::array<Vector3, 2>& ends, const std::array<Vector3, 2>& motions,
             double radius) {
    constexpr int steps = 12;
    const Vector3 span = ends[1] - ends[0];
    const Vector3 axis = span.isZero(0) ? Vector3::UnitZ() : span.normalized();
    // Oblique, so that no standard view sees the zigzag edge on.
    const Vector3 across = Eigen::AngleAxisd(pi / 6, axis) * axis.unitOrthogonal();
    std::vector<Mesh::Id> ids;
    for (int step = 0; step <= steps; ++step) {
        const double share = static_cast<double>(step) / steps;
        const int swing = step < 3 || step > steps - 3 ? 0 : 2 * (step % 2) - 1;
        ids.push_back(mesh.addPoint(ends[0] + share * span + swing * radius * across,
                                    (1 - share) * motions[0] + share * motions[1]));
    }
    mesh.lines.add(ids);
}

} // namespace diapason
