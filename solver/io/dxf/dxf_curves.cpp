#include "solver/io/dxf/dxf_curves.h"

#include "solver/core/translation.h"
#include "solver/io/dxf/dxf_splines.h"
#include "solver/io/text/words.h"

#include <cmath>

namespace diapason {
namespace {

using std::numbers::pi;

/// The points centre + first·cos(angle) + second·sin(angle), both ends included.
DxfPath sweptPath(const Point3& centre, const Point3& first, const Point3& second, double from,
                  double sweep, int fewest) {
    const int steps = std::max(std::abs(sweep) < dxfStraight ? 1 : fewest,
                               static_cast<int>(std::ceil(std::abs(sweep) / dxfTurn - 1e-6)));
    DxfPath path;
    for (int step = 0; step <= steps; ++step) {
        const double angle = from + sweep * step / steps;
        Point3& point = path.emplace_back(centre);
        for (std::size_t axis = 0; axis < point.size(); ++axis) {
            point[axis] += first[axis] * std::cos(angle) + second[axis] * std::sin(angle);
        }
    }
    return path;
}

DxfPath arcPath(const Point3& centre, double radius, double from, double sweep, int fewest) {
    return sweptPath(centre, {radius, 0, 0}, {0, radius, 0}, from, sweep, fewest);
}

/// From an entity's own coordinates, in which arcs and flat polylines are given.
DxfPath inDrawing(DxfPath path, const DxfEntity& entity) {
    const double facing = entity.facing();
    for (Point3& point : path) {
        point = {facing * point[0], point[1], facing * point[2]};
    }
    return path;
}

DxfPath arcOf(const DxfEntity& entity, int fewest) {
    const double sweep = std::fmod(entity.number(51) - entity.number(50), 360);
    return inDrawing(arcPath(entity.point(10), entity.number(40), entity.number(50) * pi / 180,
                             (sweep > 0 ? sweep : sweep + 360) * pi / 180, fewest),
                     entity);
}

/// An ellipse is a stretched circle, so the same steps lose the same share of its area.
DxfPath ellipseOf(const DxfEntity& entity, int fewest) {
    const Point3 major = entity.point(11);
    const double ratio = entity.facing() * entity.number(40, 1);
    const double from = entity.number(41);
    double sweep = std::fmod(entity.number(42, 2 * pi) - from, 2 * pi);
    // A whole turn may be written with few digits, and so a little over 2π.
    sweep = std::abs(std::remainder(sweep, 2 * pi)) < 1e-4 ? 0 : sweep;
    return sweptPath(entity.point(10), major, {-ratio * major[1], ratio * major[0], 0}, from,
                     sweep > 0 ? sweep : sweep + 2 * pi, fewest);
}

struct Vertex {
    Point3 at{};
    double bulge = 0; ///< The tangent of a quarter of the angle of the arc to the next vertex.
};

DxfPath pathThrough(std::vector<Vertex> vertices, bool closed, int fewest) {
    if (closed && !vertices.empty()) {
        vertices.push_back(vertices.front());
    }
    DxfPath path;
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const Point3& to = vertices[index].at;
        if (index > 0 && std::abs(vertices[index - 1].bulge) > 1e-9) {
            const auto& [from, bulge] = vertices[index - 1];
            const double lean = (1 / bulge - bulge) / 4;
            const Point3 centre{(from[0] + to[0]) / 2 - lean * (to[1] - from[1]),
                                (from[1] + to[1]) / 2 + lean * (to[0] - from[0]), from[2]};
            const DxfPath arc = arcPath(
                centre, std::hypot(from[0] - centre[0], from[1] - centre[1]),
                std::atan2(from[1] - centre[1], from[0] - centre[0]), 4 * std::atan(bulge), fewest);
            path.insert(path.end(), arc.begin() + 1, arc.end() - 1);
        }
        path.push_back(to);
    }
    return path;
}

DxfPath lightPolylineOf(const DxfEntity& entity, int fewest) {
    const double elevation = entity.number(38);
    std::vector<Vertex> vertices;
    for (const DxfGroup& group : entity.groups) {
        if (group.code == 10) {
            vertices.push_back({{group.number(), 0, elevation}});
        } else if ((group.code == 20 || group.code == 42) && !vertices.empty()) {
            (group.code == 20 ? vertices.back().at[1] : vertices.back().bulge) = group.number();
        }
    }
    return inDrawing(pathThrough(vertices, entity.hasFlag(1), fewest), entity);
}

DxfPath polylineOf(const DxfEntity& entity, int fewest) {
    if (entity.hasFlag(16) || entity.hasFlag(64)) {
        entity.refuse(
            Tr::tr("this POLYLINE is a mesh of faces; draw the section's outline instead"));
    }
    const bool isSpatial = entity.hasFlag(8);
    const double elevation = entity.number(30);
    std::vector<Vertex> vertices;
    for (const DxfEntity& vertex : entity.vertices) {
        // Flag 16 marks a spline's control point, which is off the curve.
        if (!vertex.hasFlag(16)) {
            const auto [x, y, z] = vertex.point(10);
            vertices.push_back({{x, y, isSpatial || elevation == 0 ? z : elevation},
                                isSpatial ? 0 : vertex.number(42)});
        }
    }
    const DxfPath path = pathThrough(vertices, entity.hasFlag(1), fewest);
    return isSpatial ? path : inDrawing(path, entity);
}

DxfPath lineOf(const DxfEntity& entity, int /*fewest*/) {
    return {entity.point(10), entity.point(11)};
}

} // namespace

DxfPath pathOf(const DxfEntity& entity, int fewest) {
    static const std::map<std::string_view, DxfPath (*)(const DxfEntity&, int)> readers{
        {"LINE", lineOf},       {"ARC", arcOf},           {"CIRCLE", arcOf},
        {"ELLIPSE", ellipseOf}, {"POLYLINE", polylineOf}, {"LWPOLYLINE", lightPolylineOf},
        {"SPLINE", splineOf}};
    const auto reader = readers.find(entity.type());
    if (reader == readers.end()) {
        entity.refuse(Tr::tr("{} entities cannot be read; explode it into lines, arcs or polylines",
                             asUtf8(entity.type())));
    }
    return reader->second(entity, fewest);
}

} // namespace diapason
