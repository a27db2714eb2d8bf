#include "solver/elements/solid/face_loads.h"

#include "solver/elements/slots.h"
#include "solver/mesh/shape_functions.h"

namespace diapason {
namespace {

/// A Gauss point on a face.
struct FacePoint {
    Vector3 position;
    Vector3 inward; ///< The normal, times the point's share of the area.
    std::vector<std::pair<std::size_t, double>> weights; ///< Nodes, and their shape functions.

    void spread(const Vector3& force, Eigen::VectorXd& forces) const {
        for (const auto& [node, weight] : weights) {
            forces.segment<3>(slotOf(node)) += weight * force;
        }
    }
};

void forEachPoint(const PlacedSolid& solid, CellFace face,
                  const std::function<void(const FacePoint&)>& visit) {
    const CellType type = solid.mesh->cells[face.cell].type;
    const Topology& cell = topologyOf(type);
    const Indices& corners = cell.faces[face.face].corners;
    // A triangle is a quadrangle whose last two corners coincide.
    const Vector3 a = toVector(cell.reference[corners[0]]);
    const Vector3 b = toVector(cell.reference[corners[1]]);
    const Vector3 c = toVector(cell.reference[corners[2]]);
    const Vector3 d = toVector(cell.reference[corners.back()]);
    const std::span<const std::size_t> nodes = solid.mesh->nodesOf(face.cell);
    const NodeVectors positions = relativePositions(*solid.mesh, face.cell);
    FacePoint point;
    for (const auto& [s, sWeight] : gaussLegendre(4)) {
        for (const auto& [t, tWeight] : gaussLegendre(4)) {
            const Vector3 near = a + (1 + s) / 2 * (b - a);
            const Vector3 far = d + (1 + s) / 2 * (c - d);
            const Sample sample = sampleAt(shapeOf(type), near + (1 + t) / 2 * (far - near));
            const Matrix3 jacobian = sample.jacobian(positions);
            const Vector3 alongS = jacobian * ((1 - t) * (b - a) + (1 + t) * (c - d)) / 4;
            point.position =
                toVector(solid.mesh->positions[nodes[0]]) + positions.lazyProduct(sample.values);
            point.inward = sWeight * tWeight * Vector3(jacobian * (far - near) / 2).cross(alongS);
            point.weights.clear();
            for (const std::size_t node : cell.faces[face.face].ring) {
                point.weights.emplace_back(solid.firstNode + nodes[node],
                                           sample.values[static_cast<Index>(node)]);
            }
            visit(point);
        }
    }
}

void forEachPoint(const Layout& layout, const Names& on,
                  const std::function<void(const FacePoint&)>& visit,
                  const FaceFilter& wanted = {}) {
    for (const SolidFace& face : layout.selectFaces(on)) {
        if (!wanted || wanted(face)) {
            forEachPoint(layout.solids()[face.solid], face.face, visit);
        }
    }
}

} // namespace

void addFaceLoad(const Layout& layout, const Pressure& load, double factor, Eigen::VectorXd& forces,
                 const FaceFilter& wanted) {
    forEachPoint(
        layout, load.on,
        [&](const FacePoint& point) {
            point.spread(factor * load.pressure * point.inward, forces);
        },
        wanted);
}

void addFaceLoad(const Layout& layout, const SurfaceLoad& load, double factor,
                 Eigen::VectorXd& forces, const FaceFilter& wanted) {
    double area = 0;
    Vector3 centroid = Vector3::Zero();
    forEachPoint(layout, load.on, [&](const FacePoint& point) {
        area += point.inward.norm();
        centroid += point.inward.norm() * point.position;
    });
    centroid /= area;
    Matrix3 secondMoment = Matrix3::Zero();
    forEachPoint(layout, load.on, [&](const FacePoint& point) {
        const Vector3 arm = point.position - centroid;
        secondMoment +=
            point.inward.norm() * (arm.squaredNorm() * Matrix3::Identity() - arm * arm.transpose());
    });
    const Vector6 total = factor * toVector(load.force);
    const Vector3 gradient = secondMoment.inverse() * total.tail<3>();
    forEachPoint(
        layout, load.on,
        [&](const FacePoint& point) {
            point.spread(point.inward.norm() *
                             (total.head<3>() / area + gradient.cross(point.position - centroid)),
                         forces);
        },
        wanted);
}

} // namespace diapason
