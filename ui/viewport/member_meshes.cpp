#include "ui/viewport/member_meshes.h"

#include "solver/sections/section_properties.h"

#include <numbers>

namespace diapason {
namespace {

using Part = Profile::Part;
using Ring = std::vector<Mesh::Id>;

std::vector<Vector2> circle(const Vector2& centre, double radius, int sides = 24) {
    std::vector<Vector2> points;
    for (int side = 0; side < sides; ++side) {
        const double angle = 2 * std::numbers::pi * side / sides;
        points.emplace_back(centre + radius * Vector2(std::cos(angle), std::sin(angle)));
    }
    return points;
}

Part box(const Interval& y, const Interval& z) {
    return {{{y[0], z[0]}, {y[1], z[0]}, {y[1], z[1]}, {y[0], z[1]}}};
}

std::vector<Part> partsOf(const Rectangle& shape) {
    return {box({-shape.width / 2, shape.width / 2}, {-shape.height / 2, shape.height / 2})};
}

std::vector<Part> partsOf(const Circle& shape) {
    return {{circle({0, 0}, shape.radius), {}, true}};
}

std::vector<Part> partsOf(const Tube& shape) {
    return {{circle({0, 0}, shape.radius), circle({0, 0}, shape.radius - shape.thickness), true}};
}

std::vector<Part> partsOf(const GeneralShape& /*shape*/) {
    return {};
}

std::vector<Part> partsOf(const FibreShape& shape) {
    std::vector<Part> parts;
    parts.reserve(shape.patches.size() + shape.bars.size());
    for (const Patch& patch : shape.patches) {
        parts.push_back(box(patch.y, patch.z));
    }
    for (const Bar& bar : shape.bars) {
        parts.push_back(
            {circle(toVector(bar.at), std::sqrt(bar.area / std::numbers::pi), 8), {}, true});
    }
    return parts;
}

Mesh::Id addSectionPoint(Mesh& mesh, const Matrix3& axes, const Slice& slice,
                         const Vector2& point) {
    const Vector3 arm = axes.bottomRows<2>().transpose() * point;
    return mesh.addPoint(slice.at + arm,
                         slice.motion.head<3>() + slice.motion.tail<3>().cross(arm));
}

Ring addRing(Mesh& mesh, const Matrix3& axes, const Slice& slice,
             const std::vector<Vector2>& outline) {
    Ring ring(outline.size());
    std::ranges::transform(outline, ring.begin(), [&](const Vector2& point) {
        return addSectionPoint(mesh, axes, slice, point);
    });
    return ring;
}

void join(Mesh& mesh, const Ring& first, const Ring& second) {
    for (std::size_t side = 0; side < first.size(); ++side) {
        const std::size_t next = (side + 1) % first.size();
        mesh.faces.add({first[side], first[next], second[next], second[side]});
    }
}

/// Returns the first and the last ring.
std::array<Ring, 2> addWall(Mesh& mesh, const Matrix3& axes, std::span<const Slice> slices,
                            const std::vector<Vector2>& outline) {
    std::array<Ring, 2> ends;
    ends[0] = ends[1] = addRing(mesh, axes, slices.front(), outline);
    for (const Slice& slice : slices.subspan(1)) {
        Ring next = addRing(mesh, axes, slice, outline);
        join(mesh, ends[1], next);
        ends[1] = std::move(next);
    }
    return ends;
}

void addSurface(Mesh& mesh, const Matrix3& axes, std::span<const Slice> slices, const Part& part) {
    const std::array<Ring, 2> outer = addWall(mesh, axes, slices, part.outline);
    const std::array<Ring, 2> inner = addWall(mesh, axes, slices, part.hole);
    for (const std::size_t end : {0U, 1U}) {
        if (part.hole.empty()) {
            mesh.faces.add(outer[end]);
        } else {
            join(mesh, outer[end], inner[end]);
        }
    }
}

void addEdges(Mesh& mesh, const Matrix3& axes, std::span<const Slice> slices, const Part& part,
              bool alongRound) {
    for (const Slice& end : {slices.front(), slices.back()}) {
        Ring ring = addRing(mesh, axes, end, part.outline);
        ring.push_back(ring.front());
        mesh.lines.add(ring);
    }
    for (std::size_t corner = 0; corner < part.outline.size() && (alongRound || !part.round);
         corner += part.outline.size() / 4) {
        Ring line(slices.size());
        std::ranges::transform(slices, line.begin(), [&](const Slice& slice) {
            return addSectionPoint(mesh, axes, slice, part.outline[corner]);
        });
        mesh.lines.add(line);
    }
}

} // namespace

Profile profileOf(const Section& section, const std::vector<Material>& materials,
                  const Material& material) {
    Profile profile{std::visit([](const auto& shape) { return partsOf(shape); }, section.shape)};
    const Vector2 axis = sectionProperties(section, materials, material).referenceAxis;
    Eigen::AlignedBox2d bounds;
    for (Part& part : profile.parts) {
        for (auto* points : {&part.outline, &part.hole}) {
            for (Vector2& point : *points) {
                point -= axis;
                bounds.extend(point);
            }
        }
    }
    if (!bounds.isEmpty()) {
        profile.middle = bounds.center();
        profile.radius = bounds.diagonal().norm() / 2;
    }
    return profile;
}

void addExtrusion(const Profile& profile, const Matrix3& axes, std::span<const Slice> slices,
                  Mesh* surface, Mesh* edges) {
    for (const Part& part : profile.parts) {
        if (surface != nullptr) {
            addSurface(*surface, axes, slices, part);
        }
        if (edges != nullptr) {
            addEdges(*edges, axes, slices, part, surface == nullptr);
        }
    }
}

void addAxis(std::span<const Slice> slices, Mesh& mesh) {
    Ring line(slices.size());
    std::ranges::transform(slices, line.begin(), [&](const Slice& slice) {
        return mesh.addPoint(slice.at, slice.motion.head<3>());
    });
    mesh.lines.add(line);
}

void addArms(const Profile& profile, const Matrix3& axes, std::span<const Slice> slices,
             Mesh& mesh) {
    for (const Slice& end : {slices.front(), slices.back()}) {
        mesh.lines.add(addRing(mesh, axes, end, {Vector2::Zero(), profile.middle}));
    }
}

} // namespace diapason
