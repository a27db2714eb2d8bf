#include "solver/io/dxf/dxf_splines.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"

#include <cmath>

namespace diapason {
namespace {

constexpr int highestDegree = 25;

/// a·p + b·q.
Point3 mixed(double a, const Point3& p, double b, const Point3& q) {
    return {a * p[0] + b * q[0], a * p[1] + b * q[1], a * p[2] + b * q[2]};
}

double distance(const Point3& p, const Point3& q) {
    return std::hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
}

struct Nurbs {
    std::size_t degree = 3;
    std::vector<Point3> controls{};
    std::vector<double> weights{};
    std::vector<double> knots{};

    /// De Boor's algorithm, between knots `span` and `span + 1`.
    [[nodiscard]] Point3 at(std::size_t span, double parameter) const {
        const std::size_t first = span - degree;
        std::array<Point3, highestDegree + 1> points{};
        std::array<double, highestDegree + 1> shares{};
        std::copy_n(&controls[first], degree + 1, points.begin());
        std::copy_n(&weights[first], degree + 1, shares.begin());
        for (std::size_t level = 1; level <= degree; ++level) {
            for (std::size_t index = degree; index >= level; --index) {
                const double low = knots[first + index];
                const double along = (parameter - low) / (knots[span + 1 + index - level] - low);
                const double after = along * shares[index];
                shares[index] = (1 - along) * shares[index - 1] + after;
                points[index] = mixed(1 - after / shares[index], points[index - 1],
                                      after / shares[index], points[index]);
            }
        }
        return points[degree];
    }
};

Nurbs fromControlPoints(const DxfEntity& entity) {
    const double degree = entity.number(71, 3);
    if (degree < 1 || degree > highestDegree) {
        entity.refuse(Tr::tr("this SPLINE has degree {}; give 1 to {}", degree, highestDegree));
    }
    Nurbs curve{static_cast<std::size_t>(degree), entity.points(10), entity.numbers(41),
                entity.numbers(40)};
    const std::size_t count = curve.controls.size();
    if (curve.weights.empty()) {
        curve.weights.assign(count, 1);
    }
    if (count <= curve.degree || curve.knots.size() != count + curve.degree + 1 ||
        !std::ranges::is_sorted(curve.knots) || curve.knots[curve.degree] == curve.knots[count]) {
        entity.refuse(
            Tr::tr("the knots of this SPLINE do not suit its degree and its control points; "
                   "export the drawing again"));
    }
    if (curve.weights.size() != count || std::ranges::min(curve.weights) <= 0) {
        entity.refuse(
            Tr::tr("this SPLINE needs a positive weight for each control point; export the "
                   "drawing again"));
    }
    return curve;
}

/// The derivatives that make the curvature continuous. An end with no tangent has no curvature. A
/// closed curve's last point repeats its first.
std::vector<Point3> slopesAt(const DxfPath& points, bool closed,
                             const std::array<Point3, 2>& tangents) {
    const std::size_t last = points.size() - 1;
    std::vector<double> lengths(last);
    std::vector<Point3> chords(last);
    for (std::size_t piece = 0; piece < last; ++piece) {
        lengths[piece] = distance(points[piece], points[piece + 1]);
        chords[piece] =
            mixed(1 / lengths[piece], points[piece + 1], -1 / lengths[piece], points[piece]);
    }
    std::vector<Point3> slopes(points.size());
    const auto between = [&](std::size_t before, std::size_t after) {
        const double share = lengths[after] / (lengths[before] + lengths[after]);
        return mixed(share, mixed(1.5, chords[before], -0.5, slopes[before]), 1 - share,
                     mixed(1.5, chords[after], -0.5, slopes[after + 1]));
    };
    const auto atEnd = [&](const Point3& tangent, std::size_t piece, std::size_t neighbour) {
        if (const double size = distance(tangent, {}); size > 0) {
            return mixed(1 / size, tangent, 0, {});
        }
        return closed ? between(last - 1, 0) : mixed(1.5, chords[piece], -0.5, slopes[neighbour]);
    };
    // Each sweep at least halves the error.
    for (int sweep = 0; sweep < 60; ++sweep) {
        slopes.front() = atEnd(tangents[0], 0, 1);
        slopes.back() = atEnd(tangents[1], last - 1, last - 1);
        for (std::size_t point = 1; point < last; ++point) {
            slopes[point] = between(point - 1, point);
        }
    }
    return slopes;
}

/// As a chain of Bézier cubics.
Nurbs fromFitPoints(const DxfEntity& entity) {
    DxfPath points = entity.points(11);
    const bool closed = entity.hasFlag(1) || entity.hasFlag(2);
    if (closed && !points.empty()) {
        points.push_back(points.front());
    }
    const auto coincide = [](const Point3& p, const Point3& q) {
        return distance(p, q) <= 1e-12 * distance(p, {});
    };
    points.erase(std::unique(points.begin(), points.end(), coincide), points.end());
    if (points.size() < 2) {
        entity.refuse(
            Tr::tr("this SPLINE has neither control points nor two fit points; remove it"));
    }
    const std::vector<Point3> slopes =
        slopesAt(points, closed, {entity.point(12), entity.point(13)});
    Nurbs curve{.controls = {points.front()}, .knots = {0, 0, 0, 0}};
    for (std::size_t to = 1; to < points.size(); ++to) {
        const double third = distance(points[to - 1], points[to]) / 3;
        curve.controls.push_back(mixed(1, points[to - 1], third, slopes[to - 1]));
        curve.controls.push_back(mixed(1, points[to], -third, slopes[to]));
        curve.controls.push_back(points[to]);
        curve.knots.resize(curve.knots.size() + 3, static_cast<double>(to));
    }
    curve.knots.push_back(curve.knots.back());
    curve.weights.assign(curve.controls.size(), 1);
    return curve;
}

/// How far the curve turns over a range of one span.
double turnOf(const Nurbs& curve, std::size_t span, const Interval& range) {
    // Several chords, as two would miss an S.
    const std::size_t chords = std::max<std::size_t>(4, curve.degree + 1);
    const auto count = static_cast<double>(chords);
    Point3 point = curve.at(span, range[0]);
    Point3 before{};
    double turn = 0;
    for (std::size_t chord = 1; chord <= chords; ++chord) {
        const Point3 next =
            curve.at(span, std::lerp(range[0], range[1], static_cast<double>(chord) / count));
        const Point3 step = mixed(1, next, -1, point);
        if (distance(next, point) > 1e-12 * distance(point, {})) {
            const double across = before[0] * step[1] - before[1] * step[0];
            const double along = before[0] * step[0] + before[1] * step[1];
            turn += across == 0 && along == 0 ? 0 : std::abs(std::atan2(across, along));
            before = step;
        }
        point = next;
    }
    // The chords see all the turn but that of half a chord at each end.
    return turn * count / (count - 1);
}

/// Appends the points after the first, halving the range until each piece turns little enough.
void addPieces(const Nurbs& curve, std::size_t span, const Interval& range, int halvings,
               DxfPath& path) {
    // Half an arc's turn is allowed, as the long pieces where a curve is nearly straight lose more
    // area.
    if (halvings == 0 || path.size() > limits::outlinePoints ||
        turnOf(curve, span, range) <= dxfTurn / 2) {
        path.push_back(curve.at(span, range[1]));
        return;
    }
    const double middle = (range[0] + range[1]) / 2;
    addPieces(curve, span, {range[0], middle}, halvings - 1, path);
    addPieces(curve, span, {middle, range[1]}, halvings - 1, path);
}

/// Roughly; 0 for one that is straight or empty.
double curvedLength(const Nurbs& curve, std::size_t span) {
    const Interval range{curve.knots[span], curve.knots[span + 1]};
    if (range[0] == range[1] || turnOf(curve, span, range) < dxfStraight) {
        return 0;
    }
    const Point3 middle = curve.at(span, (range[0] + range[1]) / 2);
    return distance(curve.at(span, range[0]), middle) + distance(middle, curve.at(span, range[1]));
}

} // namespace

DxfPath splineOf(const DxfEntity& entity, int fewest) {
    const Nurbs curve = entity.text(10).empty() ? fromFitPoints(entity) : fromControlPoints(entity);
    double length = 0;
    for (std::size_t span = curve.degree; span < curve.controls.size(); ++span) {
        length += curvedLength(curve, span);
    }
    DxfPath path;
    for (std::size_t span = curve.degree; span < curve.controls.size(); ++span) {
        const Interval range{curve.knots[span], curve.knots[span + 1]};
        if (range[0] == range[1]) {
            continue;
        }
        if (path.empty()) {
            path.push_back(curve.at(span, range[0]));
        }
        // The curved spans share the pieces by their lengths.
        const double share = curvedLength(curve, span) / length;
        const double parts = share > 0 && share <= 1 ? std::ceil(fewest * share) : 1;
        for (int part = 0; part < parts; ++part) {
            addPieces(curve, span,
                      {std::lerp(range[0], range[1], part / parts),
                       std::lerp(range[0], range[1], (part + 1) / parts)},
                      12, path);
        }
        // A span that is straight from above may still leave the plane between its ends.
        const Point3 middle = curve.at(span, std::lerp(range[0], range[1], 0.4));
        if (std::abs(middle[2] - path.back()[2]) > 1e-5 * distance(middle, path.back()) &&
            std::abs(middle[2] - path.back()[2]) > 1e-9 * distance(middle, {})) {
            entity.refuse(Tr::tr("this SPLINE is not in the XY plane; draw the section flat"));
        }
    }
    return path;
}

} // namespace diapason
