#include "ui/scene/member_meshes.h"

#include "solver/model/geometry/section_geometry.h"
#include "solver/sections/section_properties.h"

#include <numbers>

namespace diapason {
namespace {

using Ring = std::vector<Mesh::Id>;

Mesh::Id addSectionPoint(Mesh& mesh, const Matrix3& axes, const Slice& slice,
                         const Vector2& point) {
    const Vector3 arm = axes.bottomRows<2>().transpose() * point;
    const Mesh::Id id =
        mesh.addPoint(slice.at + arm, slice.motion.head<3>() + slice.motion.tail<3>().cross(arm));
    mesh.values.back() = slice.value;
    return id;
}

Ring addRing(Mesh& mesh, const Matrix3& axes, const Slice& slice, const Points& outline) {
    Ring ring(outline.size());
    std::ranges::transform(outline, ring.begin(), [&](const Point2& point) {
        return addSectionPoint(mesh, axes, slice, toVector(point));
    });
    return ring;
}

void addWall(Mesh& mesh, const Matrix3& axes, std::span<const Slice> slices,
             const Points& outline) {
    Ring first = addRing(mesh, axes, slices.front(), outline);
    for (const Slice& slice : slices.subspan(1)) {
        Ring second = addRing(mesh, axes, slice, outline);
        for (std::size_t side = 0; side < first.size(); ++side) {
            const std::size_t next = (side + 1) % first.size();
            mesh.faces.add({first[side], first[next], second[next], second[side]});
        }
        first = std::move(second);
    }
}

void addCap(Mesh& mesh, const Matrix3& axes, const Slice& slice, const Triangulation& cap) {
    const Ring ids = addRing(mesh, axes, slice, cap.points);
    for (const auto& [corners, region] : cap.triangles) {
        mesh.faces.add({ids[corners[0]], ids[corners[1]], ids[corners[2]]});
    }
}

/// Both ends, and a line along each sharp corner.
void addEdges(Mesh& mesh, const Matrix3& axes, std::span<const Slice> slices,
              const Points& outline) {
    for (const Slice& end : {slices.front(), slices.back()}) {
        Ring ring = addRing(mesh, axes, end, outline);
        ring.push_back(ring.front());
        mesh.lines.add(ring);
    }
    const std::size_t count = outline.size();
    const auto along = [&](std::size_t side) -> Vector2 {
        return (toVector(outline[(side + 1) % count]) - toVector(outline[side])).normalized();
    };
    Points corners;
    for (std::size_t corner = 0; corner < count; ++corner) {
        if (along((corner + count - 1) % count).dot(along(corner)) < 0.65) {
            corners.push_back(outline[corner]);
        }
    }

    for (const Point2& corner : corners) {
        Ring line(slices.size());
        std::ranges::transform(slices, line.begin(), [&](const Slice& slice) {
            return addSectionPoint(mesh, axes, slice, toVector(corner));
        });
        mesh.lines.add(line);
    }
}

void shift(Region& region, const Vector2& by) {
    for (Points& ring : region.rings) {
        for (Point2& point : ring) {
            point = {point[0] + by.x(), point[1] + by.y()};
        }
    }
}

} // namespace

Profile profileOf(const Section& section, const std::vector<Material>& materials,
                  const Material& material) {
    // Fillets get few segments, since every one is swept along every member.
    const bool round = isRound(section.shape);
    std::vector<Region> regions = regionsOf(section.shape, round ? 6 : 2);
    if (const auto* shape = std::get_if<FibreShape>(&section.shape)) {
        for (const Bar& bar : shape->bars) {
            shift(regions.emplace_back(
                      regionsOf(Circle{std::sqrt(bar.area / std::numbers::pi)}, 2).front()),
                  toVector(bar.at));
        }
    }
    const Vector2 axis = propertiesFrom(section, materials, material, nullptr).referenceAxis;
    Profile profile;
    if (!axis.allFinite()) {
        return profile;
    }
    for (Region& region : regions) {
        shift(region, -axis);
        profile.parts.emplace_back(region, triangulate({region}, false));
    }
    if (const Eigen::AlignedBox2d bounds = boundsOf(regions); !bounds.isEmpty()) {
        profile.middle = bounds.center();
        profile.radius = bounds.diagonal().norm() / 2;
    }
    return profile;
}

void addExtrusion(const Profile& profile, const Matrix3& axes, std::span<const Slice> slices,
                  Mesh& surface, Mesh& edges) {
    for (const auto& [region, cap] : profile.parts) {
        for (const Points& ring : region.rings) {
            addWall(surface, axes, slices, ring);
        }
        addCap(surface, axes, slices.front(), cap);
        addCap(surface, axes, slices.back(), cap);
        addEdges(edges, axes, slices, region.rings.front());
    }
}

void addAxis(std::span<const Slice> slices, Mesh& mesh) {
    Ring line(slices.size());
    std::ranges::transform(slices, line.begin(), [&](const Slice& slice) {
        return addSectionPoint(mesh, Matrix3::Identity(), slice, Vector2::Zero());
    });
    mesh.lines.add(line);
}

void addArms(const Profile& profile, const Matrix3& axes, std::span<const Slice> slices,
             Mesh& mesh) {
    for (const Slice& end : {slices.front(), slices.back()}) {
        mesh.lines.add(
            addRing(mesh, axes, end, {{0, 0}, {profile.middle.x(), profile.middle.y()}}));
    }
}

} // namespace diapason
