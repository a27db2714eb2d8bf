#include "solver/sections/fibres.h"

#include "solver/model/geometry/section_geometry.h"
#include "solver/sections/polygons.h"

#include <numbers>

namespace diapason {
namespace {

/// Calls `visit` with each of `count` equal parts of a range.
template <class Visit>
void divide(const Interval& range, int count, const Visit& visit) {
    for (int part = 0; part < count; ++part) {
        const auto at = [&](int edge) {
            return std::lerp(range[0], range[1], static_cast<double>(edge) / count);
        };
        visit(Interval{at(part), at(part + 1)});
    }
}

Eigen::AlignedBox2d cellOf(const Interval& y, const Interval& z) {
    return {Vector2(y[0], z[0]), Vector2(y[1], z[1])};
}

std::vector<Fibre> cutPatches(const FibreShape& shape, const std::vector<Material>& materials,
                              const Material& fallback) {
    std::vector<Fibre> fibres;
    for (const Patch& patch : shape.patches) {
        const Material* material = &materialOr(materials, patch.material, fallback);
        const double area =
            cellOf(patch.y, patch.z).volume() / patch.divisions[0] / patch.divisions[1];
        divide(patch.y, patch.divisions[0], [&](const Interval& y) {
            divide(patch.z, patch.divisions[1], [&](const Interval& z) {
                fibres.push_back({cellOf(y, z).center(), area, material, cellOf(y, z)});
            });
        });
    }
    for (const Bar& bar : shape.bars) {
        fibres.push_back(
            {toVector(bar.at), bar.area, &materialOr(materials, bar.material, fallback)});
    }
    return fibres;
}

/// Each cell's fibre is the part of the region within it, at that part's centroid.
std::vector<Fibre> cutRegion(const Region& region, std::array<int, 2> grid, double areaFactor,
                             const Material& material) {
    const Eigen::AlignedBox2d bounds = boundsOf({region});
    const double sliver = 1e-9 * areaOf(region).total / grid[0] / grid[1];
    std::vector<Fibre> fibres;
    divide({bounds.min().x(), bounds.max().x()}, grid[0], [&](const Interval& y) {
        const Region strip = clipped(region, 0, y);
        divide({bounds.min().y(), bounds.max().y()}, grid[1], [&](const Interval& z) {
            if (const Distribution part = areaOf(clipped(strip, 1, z)); part.total > sliver) {
                fibres.push_back({part.centre, areaFactor * part.total, &material, cellOf(y, z)});
            }
        });
    });
    return fibres;
}

} // namespace

const Material& materialOr(const std::vector<Material>& materials, const std::string& name,
                           const Material& fallback) {
    const Material* material = name.empty() ? nullptr : findNamed(materials, name);
    return material != nullptr ? *material : fallback;
}

std::vector<Fibre> fibresOf(const Section& section, const std::vector<Material>& materials,
                            const Material& material) {
    constexpr int segments = 64;
    if (const auto* shape = std::get_if<FibreShape>(&section.shape)) {
        return cutPatches(*shape, materials, material);
    }
    // A round section's constants are a true circle's, so its fibres make up what a polygon lacks.
    const bool round = isRound(section.shape);
    const double step = std::numbers::pi / 2 / segments;
    const std::vector<Region> regions =
        round ? regionsOf(section.shape, segments) : regionsOf(section.shape);
    return regions.empty() ? std::vector<Fibre>{}
                           : cutRegion(regions.front(), section.fibres.value_or(std::array{16, 16}),
                                       round ? step / std::sin(step) : 1, material);
}

} // namespace diapason
