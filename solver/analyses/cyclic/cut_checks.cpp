#include "solver/analyses/cyclic/cut_checks.h"

#include "solver/core/translation.h"
#include "solver/mesh/point_index.h"
#include "solver/model/data/load_cases.h"

#include <map>
#include <numeric>

namespace diapason {
namespace {

enum class Side { Inside, Right, Left, Axis };

void checkRepeats(const Structure& structure, const Sector& sector, const std::vector<Side>& sides,
                  std::vector<std::string>& warnings) {
    const Project& project = structure.project();
    const Layout& layout = structure.layout();
    Indices asRight(layout.nodeCount());
    std::iota(asRight.begin(), asRight.end(), 0);
    for (const auto& [right, left] : sector.pairs) {
        asRight[left] = right;
    }
    // By the kind of item and the places of its ends, the first one on each face.
    std::map<std::tuple<std::string_view, std::size_t, std::size_t>, std::pair<Side, std::string>>
        seen;
    const auto check = [&](std::string_view noun, const std::string& name, const std::string& from,
                           const std::string& to) {
        const std::size_t a = layout.node(from);
        const std::size_t b = to.empty() ? a : layout.node(to);
        const Side side = sides[a] == Side::Axis ? sides[b] : sides[a];
        if (side == Side::Axis) {
            warnings.push_back(Tr::tr(
                "{} \"{}\" is on the axis, so the wheel has {} of it; give it one sector's share",
                Tr::shown(noun), name, sector.count));
        } else if (side != Side::Inside && (sides[b] == side || sides[b] == Side::Axis)) {
            const auto& [firstSide, first] =
                seen.try_emplace(
                        {noun, std::min(asRight[a], asRight[b]), std::max(asRight[a], asRight[b])},
                        side, name)
                    .first->second;
            if (firstSide != side) {
                warnings.push_back(Tr::tr(
                    R"({0} "{1}" and {0} "{2}" meet on the cut, so the wheel has both there; keep one, or halve each)",
                    Tr::shown(noun), first, name));
            }
        }
    };
    for (const Member& member : project.members) {
        check(Tr::noop("member"), member.name, member.from, member.to);
    }
    for (const PointMass& mass : project.masses) {
        check(Tr::noop("mass"), mass.name, mass.node, "");
    }
    for (const Spring& spring : project.springs) {
        check(Tr::noop("spring"), spring.name, spring.from, spring.to);
    }
}

void checkUntied(const Layout& layout, const Sector& sector, const std::vector<Side>& sides,
                 std::vector<std::string>& warnings) {
    const PointIndex index(layout.positions());
    const Eigen::Isometry3d next = sector.placement(1);
    const double reach = usualTolerance(layout, sector);
    for (std::size_t node = 0; node < layout.nodeCount(); ++node) {
        if (sides[node] != Side::Inside) {
            continue;
        }
        const PointIndex::Hit hit =
            index.nearest(toPoint(next * toVector(layout.position(node))), 1).front();
        if (hit.distance <= reach && hit.point != node && sides[hit.point] == Side::Inside) {
            warnings.push_back(Tr::tr(
                R"(node "{}" lands on node "{}" of the next sector, but they are not tied; add them to the faces, unless the wheel is open there)",
                layout.nodeNames()[hit.point], layout.nodeNames()[node]));
            return;
        }
    }
}

std::vector<Side> sidesOf(const Structure& structure, const Sector& sector) {
    std::vector<Side> sides(structure.layout().nodeCount(), Side::Inside);
    for (const auto& [right, left] : sector.pairs) {
        sides[right] = Side::Right;
        sides[left] = Side::Left;
    }
    for (const std::size_t node : sector.onAxis) {
        sides[node] = Side::Axis;
    }
    return sides;
}

/// Whether one of the faces lies wholly in a cut.
bool coversCut(const Layout& layout, const Names& on, const std::vector<Side>& sides) {
    return std::ranges::any_of(layout.selectFaces(on), [&](const SolidFace& face) {
        const PlacedSolid& solid = layout.solids()[face.solid];
        const auto liesIn = [&](Side side) {
            return std::ranges::all_of(solid.mesh->ringOf(face.face), [&](std::size_t node) {
                return sides[solid.firstNode + node] == side ||
                       sides[solid.firstNode + node] == Side::Axis;
            });
        };
        return liesIn(Side::Right) || liesIn(Side::Left);
    });
}

} // namespace

void checkCuts(const Structure& structure, const Sector& sector,
               std::vector<std::string>& warnings) {
    const std::vector<Side> sides = sidesOf(structure, sector);
    checkRepeats(structure, sector, sides, warnings);
    checkUntied(structure.layout(), sector, sides, warnings);
    if (sector.mismatch > usualTolerance(structure.layout(), sector)) {
        warnings.push_back(Tr::tr(
            "the cut faces are up to {:.3g} {} apart, and are tied as they lie; a mesh whose faces "
            "match is more accurate",
            sector.mismatch, unitOf(Quantity::Length, structure.project().heading.units)));
    }
}

void checkLoadsOnCuts(const Structure& structure, const Sector& sector, const std::string& loadCase,
                      std::vector<std::string>& warnings) {
    const Project& project = structure.project();
    const Layout& layout = structure.layout();
    std::vector<bool> loaded(layout.nodeCount());
    for (const NodalLoad* load : loadsOfType<NodalLoad>(project, loadCase)) {
        for (const std::size_t node : layout.selectNodes(load->on)) {
            loaded[node] = loaded[node] || load->force != Components{};
        }
    }
    if (const auto pair = std::ranges::find_if(
            sector.pairs,
            [&](const NodePair& own) { return loaded[own.right] && loaded[own.left]; });
        pair != sector.pairs.end()) {
        warnings.push_back(Tr::tr(
            R"(load case "{}" loads both cut faces, at nodes "{}" and "{}", so the wheel has both loads there; keep one, or halve each)",
            loadCase, layout.nodeNames()[pair->right], layout.nodeNames()[pair->left]));
    }
    if (const auto node =
            std::ranges::find_if(sector.onAxis, [&](std::size_t own) { return loaded[own]; });
        node != sector.onAxis.end()) {
        warnings.push_back(Tr::tr(
            R"(load case "{}" loads node "{}" on the axis, so the wheel has {} times that load; give it one sector's share)",
            loadCase, layout.nodeNames()[*node], sector.count));
    }
    const std::vector<Side> sides = sidesOf(structure, sector);
    const auto isOnCut = [&](const auto* load) { return coversCut(layout, load->on, sides); };
    if (std::ranges::any_of(loadsOfType<Pressure>(project, loadCase), isOnCut) ||
        std::ranges::any_of(loadsOfType<SurfaceLoad>(project, loadCase), isOnCut)) {
        warnings.push_back(Tr::tr("load case \"{}\" loads a cut face, which is inside the "
                                  "wheel; choose faces of its surface",
                                  loadCase));
    }
}

} // namespace diapason
