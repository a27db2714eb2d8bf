#include "solver/editing/sector_search.h"

#include "solver/core/limits.h"
#include "solver/mesh/point_index.h"
#include "solver/mesh/skin.h"
#include "solver/model/geometry/sector.h"

#include <map>
#include <numbers>

namespace diapason {
namespace {

/// A face of a solid's skin, or a node of the project, which has no area.
struct Site {
    Vector3 centre;
    Vector3 area;
    Indices nodes;
};

std::vector<Site> sitesOf(const Project& project, const Layout& layout) {
    std::vector<Site> sites;
    for (const auto& [first, mesh] : layout.solids()) {
        for (const CellFace face : mesh->skin) {
            Site& site = sites.emplace_back(
                Site{centreOf(*mesh, face), areaOf(*mesh, face), mesh->ringOf(face)});
            for (std::size_t& node : site.nodes) {
                node += first;
            }
        }
    }
    for (std::size_t node = 0; node < project.nodes.size(); ++node) {
        sites.push_back({toVector(layout.position(node)), Vector3::Zero(), {node}});
    }
    return sites;
}

/// The largest flat patches of skin, each as one site.
std::vector<Site> planesOf(const Layout& layout) {
    constexpr std::size_t mostPlanes = 12;
    std::vector<Site> planes;
    for (const auto& [first, mesh] : layout.solids()) {
        const Indices patches = smoothPatches(*mesh, mesh->skin, 0.5);
        const std::size_t base = planes.size();
        planes.resize(base + mesh->skin.size(), {Vector3::Zero(), Vector3::Zero(), {}});
        for (std::size_t face = 0; face < patches.size(); ++face) {
            planes[base + patches[face]].centre = centreOf(*mesh, mesh->skin[face]);
            planes[base + patches[face]].area += areaOf(*mesh, mesh->skin[face]);
        }
    }
    std::ranges::stable_sort(planes, {}, [](const Site& plane) { return -plane.area.norm(); });
    planes.resize(std::min(planes.size(), mostPlanes));
    return planes;
}

std::vector<CyclicAnalysis> candidateAxes(const Layout& layout, const CyclicAnalysis& start) {
    std::vector<CyclicAnalysis> candidates;
    const auto add = [&](const Vector3& point, const Vector3& direction) {
        if (!direction.isZero(0)) {
            candidates.push_back(start);
            candidates.back().axisPoint = toPoint(point);
            candidates.back().axisDirection = toPoint(direction);
        }
    };
    add(toVector(start.axisPoint), toVector(start.axisDirection));
    for (const Index axis : {2, 0, 1}) {
        add(Vector3::Zero(), Vector3::Unit(axis));
    }
    const std::vector<Site> planes = planesOf(layout);
    for (std::size_t later = 1; later < planes.size(); ++later) {
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
            const Vector3 a = planes[earlier].area.normalized();
            const Vector3 b = planes[later].area.normalized();
            const Vector3 along = a.cross(b);
            if (along.norm() > 1e-3 &&
                planes[later].area.norm() > 0.99 * planes[earlier].area.norm()) {
                add((a.dot(planes[earlier].centre) * b.cross(along) +
                     b.dot(planes[later].centre) * along.cross(a)) /
                        along.squaredNorm(),
                    along.normalized());
            }
        }
    }
    return candidates;
}

/// The sites that land on each other for one count of sectors.
struct Votes {
    std::size_t faces = 0;
    Indices right;
    Indices left;
};

/// The count of sectors for which `right`, turned by one, lies back to back with `left`; or 0.
int countFor(Sector sector, const Site& right, const Site& left, double tolerance) {
    const Vector3 from = sector.radial(toPoint(right.centre));
    const Vector3 to = sector.radial(toPoint(left.centre));
    // Half a turn may come out as minus half.
    double angle = std::atan2(from.cross(to).dot(sector.axis), from.dot(to));
    angle = angle < -3 ? -angle : angle;
    if (angle * (limits::sectors + 0.5) < 2 * std::numbers::pi ||
        right.nodes.size() != left.nodes.size()) {
        return 0;
    }
    sector.count = static_cast<int>(std::lround(2 * std::numbers::pi / angle));
    const Matrix3 turn = sector.turn(1);
    const bool meets = (turn * from - to).norm() <= tolerance &&
                       (right.area.isZero(0) ||
                        (turn * right.area.normalized()).dot(left.area.normalized()) < -0.9);
    return meets ? sector.count : 0;
}

std::map<int, Votes> vote(const std::vector<Site>& sites, const Sector& sector, double tolerance) {
    // Sites that can land on each other have the same radius and the same place along the axis.
    std::vector<Point3> meridian(sites.size());
    std::ranges::transform(sites, meridian.begin(), [&](const Site& site) {
        return Point3{sector.radial(toPoint(site.centre)).norm(), sector.axis.dot(site.centre), 0};
    });
    const PointIndex index(meridian);
    const Vector3 seam = sector.radial(toPoint(
        sites[static_cast<std::size_t>(std::ranges::max_element(meridian) - meridian.begin())]
            .centre));
    std::map<int, Votes> votes;
    for (std::size_t own = 0; own < sites.size(); ++own) {
        const Site& right = sites[own];
        const bool isFace = !right.area.isZero(0);
        const double reach =
            isFace ? std::min(tolerance, std::sqrt(right.area.norm()) / 2) : tolerance;
        for (const PointIndex::Hit& hit : meridian[own][0] > reach
                                              ? index.within(meridian[own], reach)
                                              : std::vector<PointIndex::Hit>{}) {
            const Site& left = sites[hit.point];
            const int count = countFor(sector, right, left, reach);
            // Half a wheel matches both ways round, so one way is kept.
            const double side =
                isFace ? -right.area.normalized().dot(
                             sector.axis.cross(sector.radial(toPoint(right.centre))))
                       : (right.centre - left.centre).dot(seam + 1e-3 * sector.axis.cross(seam));
            if (count > 2 || (count == 2 && side > 0)) {
                votes[count].faces += isFace ? 1 : 0;
                std::ranges::copy(right.nodes, std::back_inserter(votes[count].right));
                std::ranges::copy(left.nodes, std::back_inserter(votes[count].left));
            }
        }
    }
    return votes;
}

/// A group that has just those nodes off the axis, or else their names.
Names namesOf(const Layout& layout, Indices nodes, const Indices& onAxis) {
    const auto offAxis = [&](Indices all) {
        std::erase_if(all,
                      [&](std::size_t node) { return std::ranges::binary_search(onAxis, node); });
        return all;
    };
    keepEachOnce(nodes);
    nodes = offAxis(nodes);
    for (const std::string& group : layout.solidGroupNames()) {
        if (offAxis(layout.selectNodes({group})) == nodes) {
            return {group};
        }
    }
    Names names(nodes.size());
    std::ranges::transform(nodes, names.begin(),
                           [&](std::size_t node) { return layout.nodeNames()[node]; });
    return names;
}

} // namespace

std::optional<CyclicAnalysis> findSector(const Project& project, const CyclicAnalysis& start) {
    const Layout layout(project);
    const std::vector<Site> sites = sitesOf(project, layout);
    if (sites.empty()) {
        return std::nullopt;
    }
    for (CyclicAnalysis found : candidateAxes(layout, start)) {
        const Sector sector(found);
        const std::map<int, Votes> votes =
            vote(sites, sector, start.tolerance.value_or(usualTolerance(layout, sector)));
        // Among equals the fewest sectors win: a smaller turn would only match nodes inside.
        const auto best = std::ranges::max_element(
            votes, {}, [](const auto& entry) { return entry.second.faces; });
        if (best == votes.end() ||
            (best->second.faces == 0 && !project.solids.empty() && project.members.empty())) {
            continue;
        }
        found.sectors = best->first;
        found.right = namesOf(layout, best->second.right, {});
        found.left = namesOf(layout, best->second.left, {});
        if (const SectorMatch match = matchSector(layout, found); match.failure.empty()) {
            found.right = namesOf(layout, best->second.right, match.sector.onAxis);
            found.left = namesOf(layout, best->second.left, match.sector.onAxis);
            std::erase_if(found.nodalDiameters,
                          [&](int diameter) { return 2 * diameter > found.sectors; });
            return found;
        }
    }
    return std::nullopt;
}

} // namespace diapason
