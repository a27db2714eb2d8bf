#include "solver/model/geometry/sector.h"

#include "solver/core/translation.h"
#include "solver/mesh/point_index.h"

#include <numbers>
#include <numeric>

namespace diapason {
namespace {

struct Candidate {
    double rank;
    double distance;
    NodePair pair;
};

std::vector<Point3> positionsOf(const Layout& layout, const Indices& nodes,
                                const Eigen::Isometry3d& placement) {
    std::vector<Point3> positions(nodes.size());
    std::ranges::transform(nodes, positions.begin(), [&](std::size_t node) {
        return toPoint(placement * toVector(layout.position(node)));
    });
    return positions;
}

/// The closest pairs are made first. Of nodes at one place, those of the same solid go together.
void pairUp(const Layout& layout, Indices& right, Indices& left, double tolerance, Sector& sector) {
    constexpr std::size_t rivals = 6;
    const PointIndex index(positionsOf(layout, left, sector.placement(-1)));
    const double penalty = std::min(tolerance, usualTolerance(layout, sector));
    std::vector<Candidate> candidates;
    for (const std::size_t node : right) {
        for (const auto& [hit, distance] : index.nearest(layout.position(node), rivals)) {
            const bool alike = layout.solidAt(node) == layout.solidAt(left[hit]);
            if (distance <= tolerance && left[hit] != node) {
                candidates.push_back(
                    {distance + (alike ? 0 : penalty), distance, {node, left[hit]}});
            }
        }
    }
    std::ranges::stable_sort(candidates, {}, &Candidate::rank);
    std::vector<bool> rightTaken(layout.nodeCount());
    std::vector<bool> leftTaken(layout.nodeCount());
    for (const auto& [rank, distance, pair] : candidates) {
        if (!rightTaken[pair.right] && !leftTaken[pair.left]) {
            rightTaken[pair.right] = leftTaken[pair.left] = true;
            sector.pairs.push_back(pair);
            sector.mismatch = std::max(sector.mismatch, distance);
        }
    }
    std::ranges::sort(sector.pairs, {}, &NodePair::right);
    std::erase_if(right, [&](std::size_t node) { return rightTaken[node]; });
    std::erase_if(left, [&](std::size_t node) { return leftTaken[node]; });
}

struct Stray {
    std::size_t node = 0;
    std::size_t nearest = 0;
    double distance = -1;
};

/// The node of `nodes` that lands furthest from any of `others`.
Stray furthest(const Layout& layout, const Indices& nodes, const Indices& others,
               const Eigen::Isometry3d& placement) {
    const PointIndex index(positionsOf(layout, others, placement));
    Stray worst;
    for (const std::size_t node : nodes) {
        if (const PointIndex::Hit hit = index.nearest(layout.position(node), 1).front();
            hit.distance > worst.distance) {
            worst = {node, others[hit.point], hit.distance};
        }
    }
    return worst;
}

/// `faces` are the right and the left; `lone` are their nodes that found no partner.
void explain(const Layout& layout, const std::array<Indices, 2>& faces,
             const std::array<Indices, 2>& lone, double tolerance, SectorMatch& match) {
    const Sector& sector = match.sector;
    const Stray ofRight = furthest(layout, lone[0], faces[1], sector.placement(-1));
    const Stray ofLeft = furthest(layout, lone[1], faces[0], sector.placement(1));
    const bool onRight = ofRight.distance >= ofLeft.distance;
    const Stray& worst = onRight ? ofRight : ofLeft;
    const bool swapped = furthest(layout, faces[0], faces[1], sector.placement(1)).distance <
                         std::min(tolerance, worst.distance / 10);
    std::string remedy =
        Tr::tr("check the sectors and the axis, mend the mesh, or raise the tolerance");
    if (swapped) {
        remedy = Tr::tr("the faces match the other way round, so swap them or reverse the axis");
    } else if (worst.distance <= tolerance) {
        remedy = Tr::tr("but that one has a closer partner; give both faces the same nodes");
    }
    match.field = onRight ? "right" : "left";
    match.culprits = {worst.node, worst.nearest};
    match.failure = Tr::tr(
        R"(the cut faces do not match: turned by {:g}°, node "{}" lands {:.3g} from the nearest of the {} face, "{}", and the tolerance is {:.3g}; {} ({} of {} nodes have no partner))",
        (onRight ? 360.0 : -360.0) / sector.count, layout.nodeNames()[worst.node], worst.distance,
        onRight ? "left" : "right", layout.nodeNames()[worst.nearest], tolerance, remedy,
        lone[0].size() + lone[1].size(), faces[0].size() + faces[1].size());
}

} // namespace

Sector::Sector(const CyclicAnalysis& settings)
    : count(settings.sectors), point(toVector(settings.axisPoint)),
      axis(toVector(settings.axisDirection).stableNormalized()) {}

Eigen::Isometry3d Sector::placement(int sectors) const {
    return Eigen::Translation3d(point) *
           Eigen::AngleAxisd(2 * std::numbers::pi * sectors / count, axis) *
           Eigen::Translation3d(-point);
}

Vector3 Sector::radial(const Point3& position) const {
    const Vector3 arm = toVector(position) - point;
    return arm - arm.dot(axis) * axis;
}

std::vector<Point3> Sector::idealPositions(const Layout& layout) const {
    std::vector<Point3> positions = layout.positions();
    const Eigen::Isometry3d next = placement(1);
    for (const auto& [right, left] : pairs) {
        positions[left] = toPoint(next * toVector(layout.position(right)));
    }
    for (const std::size_t node : onAxis) {
        positions[node] = toPoint(toVector(positions[node]) - radial(positions[node]));
    }
    return positions;
}

double usualTolerance(const Layout& layout, const Sector& sector) {
    double radius = 0;
    for (const Point3& position : layout.positions()) {
        radius = std::max(radius, sector.radial(position).norm());
    }
    return std::max(layout.resolution(), std::min(1e-4 * layout.size(), 1e-2 * radius));
}

SectorMatch matchSector(const Layout& layout, const CyclicAnalysis& settings) {
    SectorMatch match{Sector(settings)};
    Sector& sector = match.sector;
    const double usual = usualTolerance(layout, sector);
    const double tolerance = settings.tolerance.value_or(usual);
    std::array<Indices, 2> faces{layout.selectNodes(settings.right),
                                 layout.selectNodes(settings.left)};

    // A wide tolerance must not draw in the axis's neighbours, unless both faces claim them.
    for (std::size_t node = 0; node < layout.nodeCount(); ++node) {
        const bool claimed = std::ranges::binary_search(faces[0], node) &&
                             std::ranges::binary_search(faces[1], node);
        if (const double radius = sector.radial(layout.position(node)).norm();
            radius <= (claimed ? std::min(tolerance, 100 * usual) : std::min(tolerance, usual))) {
            sector.onAxis.push_back(node);
            sector.mismatch = std::max(sector.mismatch, radius);
        }
    }
    for (Indices& face : faces) {
        std::erase_if(face, [&](std::size_t node) {
            return std::ranges::binary_search(sector.onAxis, node);
        });
    }
    Indices common;
    std::ranges::set_intersection(faces[0], faces[1], std::back_inserter(common));
    if (!common.empty() || faces[0].empty() != faces[1].empty()) {
        match.field = faces[0].empty() ? "right" : "left";
        match.culprits = {common.empty() ? faces[faces[0].empty() ? 1 : 0].front()
                                         : common.front()};
        match.failure =
            Tr::tr(R"(the cut faces do not match: node "{}" is off the axis, and {})",
                   layout.nodeNames()[match.culprits[0]],
                   common.empty() ? Tr::tr("this face has no such node")
                                  : Tr::tr("on both faces; check the axis and the faces"));
        return match;
    }
    std::array<Indices, 2> lone = faces;
    pairUp(layout, lone[0], lone[1], tolerance, sector);
    if (!lone[0].empty() || !lone[1].empty()) {
        explain(layout, faces, lone, tolerance, match);
    }
    return match;
}

std::vector<int> diametersOf(const CyclicAnalysis& settings) {
    std::vector<int> diameters = settings.nodalDiameters;
    if (diameters.empty()) {
        diameters.resize(static_cast<std::size_t>(settings.sectors) / 2 + 1);
        std::iota(diameters.begin(), diameters.end(), 0);
    }
    keepEachOnce(diameters);
    return diameters;
}

} // namespace diapason
