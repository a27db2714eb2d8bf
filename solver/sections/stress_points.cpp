#include "solver/sections/stress_points.h"

#include "solver/sections/warping.h"

#include <numbers>

namespace diapason {
namespace {

struct StressPoint {
    Vector2 at;
    const Material* material;
    Warping::UnitResponse response{};
};

/// With radii a and b, the flexure function is ψ = (V·p)·[3(a² + b²) + 3a²b²/r² − r²]/8I.
std::vector<StressPoint> pointsOfTube(const Tube& tube, const Material& material) {
    constexpr int around = 72;
    const double outer = tube.radius * tube.radius;
    const double inner = std::pow(tube.radius - tube.thickness, 2);
    const double second = std::numbers::pi * (outer * outer - inner * inner) / 4;
    const int layers = tube.thickness > 0.3 * tube.radius ? 4 : 1;
    std::vector<StressPoint> points;
    for (int layer = 0; layer <= layers; ++layer) {
        const double radius = tube.radius - tube.thickness * layer / layers;
        const double hole = inner > 0 ? 3 * inner * outer / (radius * radius) : 0;
        for (int step = 0; step < (radius > 0 ? around : 1); ++step) {
            const Vector2 along =
                Eigen::Rotation2Dd(2 * std::numbers::pi * step / around) * Vector2::UnitX();
            StressPoint& point = points.emplace_back(StressPoint{radius * along, &material});
            point.response.shear.col(0) = Vector2(-point.at.y(), point.at.x()) / (2 * second);
            point.response.shear.rightCols<2>() =
                ((3 * (inner + outer) + hole - radius * radius) * Matrix2::Identity() -
                 2 * (hole + radius * radius) * along * along.transpose()) /
                (8 * second);
        }
    }
    return points;
}

/// Saint-Venant's series at unit twist, for half-sides a ≤ b: the shear strains, then ω.
/// ω = yz − 2 Σ c sin(ky) sinh(kz)/(k cosh kb), with k = (2n + 1)π/2a and c = 2(−1)ⁿ/ak².
Vector3 twistOfRectangle(const Vector2& half, const Vector2& at) {
    Vector3 sums(0, 2 * at.x(), at.x() * at.y());
    for (int n = 0; n < 150; ++n) {
        const double k = (2 * n + 1) * std::numbers::pi / (2 * half.x());
        if (k * (half.y() - std::abs(at.y())) > 25) {
            break;
        }
        const double above = std::exp(k * (at.y() - half.y()));
        const double below = std::exp(-k * (at.y() + half.y()));
        const double sine = std::sin(k * at.x());
        sums -= (n % 2 == 0 ? 4 : -4) / (half.x() * k * k * (1 + above * below)) *
                Vector3(std::cos(k * at.x()) * (above - below), sine * (above + below),
                        sine * (above - below) / k);
    }
    return sums;
}

std::vector<StressPoint> pointsOfRectangle(const Rectangle& shape, const Material& material) {
    constexpr int steps = 8;
    const SectionProperties plain = propertiesFrom({.shape = shape}, {}, material, nullptr);
    const Vector2 half(shape.width / 2, shape.height / 2);
    const Matrix2 turn = half.x() <= half.y() ? Matrix2::Identity() : Matrix2{{0, 1}, {-1, 0}};
    std::vector<StressPoint> points;
    for (int row = -steps; row <= steps; ++row) {
        for (int column = -steps; column <= steps; ++column) {
            if (std::max(std::abs(row), std::abs(column)) < steps &&
                (row % 2 != 0 || column % 2 != 0)) {
                continue;
            }
            const Vector2 share = Vector2(column, row) / steps;
            StressPoint& point =
                points.emplace_back(StressPoint{share.cwiseProduct(half), &material});
            const Vector3 twist = twistOfRectangle((turn * half).cwiseAbs(), turn * point.at);
            point.response.strainPerBimoment = plain.warping > 0 ? twist.z() / plain.warping : 0;
            point.response.shear.col(0) = turn.transpose() * twist.head<2>() *
                                          fibreLawOf(material).shearModulus / plain.torsion;
            point.response.shear.rightCols<2>().diagonal() =
                1.5 * (1 - share.array().square()) / (shape.width * shape.height);
        }
    }
    return points;
}

bool liesIn(const Region& region, const Vector2& point) {
    return std::ranges::count_if(
               region.rings,
               [&](const Points& ring) { return encloses(ring, {point.x(), point.y()}); }) %
               2 ==
           1;
}

/// Calls `visit` with both ends of each side. The material lies to the left.
template <class Visit>
void forEachSide(const Region& region, const Visit& visit) {
    for (const Points& ring : region.rings) {
        for (std::size_t corner = 0; corner < ring.size(); ++corner) {
            visit(toVector(ring[corner]), toVector(ring[(corner + 1) % ring.size()]));
        }
    }
}

/// Reads a warping solution, which may be null, over any regions.
class OutlineSampler {
public:
    OutlineSampler(const std::vector<Region>& regions, const Warping* warping)
        : m_regions(regions), m_warping(warping), m_size(boundsOf(regions).sizes().maxCoeff()) {
        double area = 0;
        double perimeter = 0;
        for (const Region& region : regions) {
            area += areaOf(region).total;
            forEachSide(region, [&](const Vector2& from, const Vector2& to) {
                perimeter += (to - from).norm();
                if (warping != nullptr && isInnerCorner(from)) {
                    m_innerCorners.push_back(from);
                }
            });
        }
        m_wall = 2 * area / perimeter;
    }

    void add(const Region& region, const Material& material,
             std::vector<StressPoint>& points) const {
        forEachSide(region, [&](const Vector2& from, const Vector2& to) {
            const Vector2 inward =
                1e-7 * m_size * Vector2(from.y() - to.y(), to.x() - from.x()).normalized();
            // An even number of pieces, so that the middle is read. Corners are enough for bending.
            const int pieces =
                m_warping == nullptr
                    ? 1
                    : 2 * static_cast<int>(std::ceil(20 * (to - from).norm() / m_size));
            for (int piece = 0; piece < pieces; ++piece) {
                const Vector2 at = from + (to - from) * piece / pieces;
                points.push_back({at, &material, responseAt(at + inward)});
                if (piece == 0) {
                    points.back().response.shear.setZero();
                }
            }
        });
        const Eigen::AlignedBox2d box = boundsOf({region});
        const int cells = m_regions.size() > 4 ? 2 : 10;
        for (int row = 1; row < cells && m_warping != nullptr; ++row) {
            for (int column = 1; column < cells; ++column) {
                if (const Vector2 at =
                        box.min() + box.sizes().cwiseProduct(Vector2(column, row)) / cells;
                    liesIn(region, at)) {
                    points.push_back({at, &material, responseAt(at)});
                }
            }
        }
    }

private:
    /// Whether the material spans more than about 210° there, but not all round.
    [[nodiscard]] bool isInnerCorner(const Vector2& corner) const {
        constexpr int rays = 24;
        int inside = 0;
        for (int ray = 0; ray < rays; ++ray) {
            const Vector2 near =
                corner + Eigen::Rotation2Dd(2 * std::numbers::pi * (ray + 0.37) / rays) *
                             Vector2(1e-6 * m_size, 0);
            inside +=
                std::ranges::any_of(m_regions, [&](const Region& own) { return liesIn(own, near); })
                    ? 1
                    : 0;
        }
        return inside > 14 && inside < rays;
    }

    [[nodiscard]] Warping::UnitResponse responseAt(const Vector2& at) const {
        Warping::UnitResponse response =
            m_warping != nullptr ? m_warping->at(at) : Warping::UnitResponse{};
        if (std::ranges::any_of(m_innerCorners, [&](const Vector2& corner) {
                return (corner - at).norm() < m_wall / 2;
            })) {
            response.shear.setZero();
        }
        return response;
    }

    const std::vector<Region>& m_regions;
    const Warping* m_warping;
    double m_size;
    double m_wall = 0; ///< The mean thickness.
    std::vector<Vector2> m_innerCorners;
};

/// Null if there is none.
std::shared_ptr<const Warping> warpingFor(const Section& section,
                                          const std::vector<Material>& materials,
                                          const Material& material,
                                          const SectionProperties& properties) {
    if (properties.warpingFunction || !isOneBody(section.shape)) {
        return properties.warpingFunction;
    }
    try {
        return std::make_shared<Warping>(section, materials, material, Progress());
    } catch (const SolveError&) {
        return nullptr;
    }
}

} // namespace

StressPoints stressPointsOf(const Section& section, const std::vector<Material>& materials,
                            const Material& material, const SectionProperties& properties) {
    StressPoints found;
    found.hasShear = true;
    std::vector<StressPoint> points;
    if (const auto* circle = std::get_if<Circle>(&section.shape)) {
        points = pointsOfTube({circle->radius, circle->radius}, material);
    } else if (const auto* tube = std::get_if<Tube>(&section.shape)) {
        points = pointsOfTube(*tube, material);
    } else if (const auto* rectangle = std::get_if<Rectangle>(&section.shape)) {
        points = pointsOfRectangle(*rectangle, material);
    } else {
        const std::vector<Region> regions = regionsOf(section.shape);
        const auto warping = warpingFor(section, materials, material, properties);
        const OutlineSampler sampler(regions, warping.get());
        for (const Region& region : regions) {
            sampler.add(region, materialOr(materials, region.material, material), points);
        }
        found.hasShear = warping != nullptr;
    }
    if (const auto* shape = std::get_if<FibreShape>(&section.shape)) {
        for (const Bar& bar : shape->bars) {
            const Vector2 at = toVector(bar.at);
            points.push_back(
                {at,
                 &materialOr(materials, bar.material, material),
                 {properties.warpingFunction ? properties.warpingFunction->at(at).strainPerBimoment
                                             : 0}});
        }
    }

    const Distribution& stiffness = properties.stiffness;
    const Matrix2 flexibility = stiffness.second.inverse();
    found.isRound = isRound(section.shape) &&
                    flexibility.isApprox(flexibility(0, 0) * Matrix2::Identity(), 1e-9);
    found.normal.resize(std::ssize(points), 4);
    found.shear.fill(Eigen::MatrixX3d(std::ssize(points), 3));
    found.perStrength.resize(std::ssize(points));
    Index row = 0;
    for (const auto& [at, own, response] : points) {
        const Vector2 slope = flexibility * (at - stiffness.centre);
        found.normal.row(row) = fibreLawOf(*own).axialModulus *
                                Eigen::RowVector4d(1 / stiffness.total, slope.y(), -slope.x(),
                                                   response.strainPerBimoment);
        found.shear[0].row(row) << response.shear.block<1, 2>(0, 1), response.shear(0, 0);
        found.shear[1].row(row) << response.shear.block<1, 2>(1, 1), response.shear(1, 0);
        found.perStrength[row++] = 1 / own->strength.value_or(HUGE_VAL);
    }
    return found;
}

} // namespace diapason
