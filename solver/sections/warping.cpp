#include "solver/sections/warping.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/linalg/direct/factorisation.h"
#include "solver/sections/fibres.h"
#include "solver/sections/polygons.h"
#include "solver/sections/triangle_mesh.h"

#include <numeric>

namespace diapason {
namespace {

/// The relative error at which the constants have settled.
constexpr double settled = 5e-5;

/// How much shear areas count. Across a very slender strip they would take a huge mesh to settle as
/// tightly as the rest, so on a large one they get 40 times the tolerance.
double shearWeightFor(const TriangleMesh& mesh) {
    return mesh.size() < 10'000 ? 1 : 1.0 / 40;
}

/// Dunavant's six-point rule, exact to degree 4. `visit` takes a place and its weight.
template <class Visit>
void integrate(const TriangleMesh& mesh, std::size_t triangle, const Visit& visit) {
    const double area = mesh.area(triangle);
    for (const auto& [near, weight] : {std::pair{0.445948490915965, 0.223381589678011},
                                       {0.091576213509771, 0.109951743655322}}) {
        for (Index corner = 0; corner < 3; ++corner) {
            visit(Vector3::Constant(near) + (1 - 3 * near) * Vector3::Unit(corner), weight * area);
        }
    }
}

/// The regions' moduli, and the moments of E dA.
struct Body {
    std::vector<double> young;
    std::vector<double> shear;
    Distribution stiffness;

    Body(const std::vector<Region>& regions, const std::vector<Material>& materials,
         const Material& fallback) {
        std::vector<Distribution> areas;
        for (const Region& region : regions) {
            const Material& material = materialOr(materials, region.material, fallback);
            young.push_back(fibreLawOf(material).axialModulus);
            shear.push_back(fibreLawOf(material).shearModulus);
            areas.push_back(areaOf(region));
            stiffness.total += fibreLawOf(material).axialModulus * areas.back().total;
        }
        for (std::size_t index = 0; index < areas.size(); ++index) {
            stiffness.centre +=
                young[index] * areas[index].total / stiffness.total * areas[index].centre;
        }
        for (std::size_t index = 0; index < areas.size(); ++index) {
            const Vector2 arm = areas[index].centre - stiffness.centre;
            stiffness.second +=
                young[index] * (areas[index].second + areas[index].total * arm * arm.transpose());
        }
    }

    [[nodiscard]] double radius() const {
        return std::sqrt(stiffness.second.trace() / stiffness.total);
    }
    /// The size of E Iw for a section that warps freely, such as an I.
    [[nodiscard]] double warpingScale() const {
        return stiffness.second.trace() * radius() * radius();
    }
};

/// The three problems solved on one mesh: torsion at unit twist, and flexure under unit Vy and Vz.
class Level {
public:
    Level(Body body, TriangleMesh mesh) : m_body(std::move(body)), m_mesh(std::move(mesh)) {
        solve();
        integrateConstants();
    }

    [[nodiscard]] const TriangleMesh& mesh() const { return m_mesh; }
    [[nodiscard]] const Warping::Constants& constants() const { return m_constants; }

    [[nodiscard]] Eigen::Matrix<double, 2, 3> stresses(std::size_t triangle,
                                                       const Vector3& place) const {
        const Vector2 at = armAt(triangle, place);
        Eigen::Matrix<double, 2, 3> strains =
            m_mesh.gradients(triangle, place).lazyProduct(valuesOf(triangle));
        strains.col(0) += Vector2(-at.y(), at.x());
        return m_body.shear[m_mesh.triangle(triangle).region] * strains;
    }

    /// ω about the shear centre, with no mean.
    [[nodiscard]] double sectorial(std::size_t triangle, const Vector3& place) const {
        return TriangleMesh::shape(place).dot(valuesOf(triangle).col(0)) - m_plane[0] -
               m_plane.tail<2>().dot(armAt(triangle, place));
    }

    /// For each edge, the energy of the stress that fails to balance across it, relative to the
    /// whole.
    [[nodiscard]] std::vector<double> edgeErrors(double shearWeight) const {
        // The flow out of both sides, at the edge's lower-numbered end and at the other.
        std::vector<Eigen::Matrix<double, 2, 3>> flows(m_mesh.edgeCount(),
                                                       Eigen::Matrix<double, 2, 3>::Zero());
        std::vector<double> moduli(m_mesh.edgeCount());
        for (std::size_t index = 0; index < m_mesh.size(); ++index) {
            const Triangle& triangle = m_mesh.triangle(index);
            const Eigen::Matrix<double, 2, 3> corners = m_mesh.corners(index);
            const std::array atCorner{stresses(index, Vector3::UnitX()),
                                      stresses(index, Vector3::UnitY()),
                                      stresses(index, Vector3::UnitZ())};
            for (std::size_t side = 0; side < 3; ++side) {
                const std::size_t next = (side + 1) % 3;
                const std::size_t edge = m_mesh.edges(index)[side];
                const Vector2 along =
                    corners.col(static_cast<Index>(next)) - corners.col(static_cast<Index>(side));
                const Eigen::RowVector2d outward(along.y(), -along.x());
                const Index first = triangle.corners[side] < triangle.corners[next] ? 0 : 1;
                flows[edge].row(first) += outward * atCorner[side];
                flows[edge].row(1 - first) += outward * atCorner[next];
                moduli[edge] = std::max(moduli[edge], m_body.shear[triangle.region]);
            }
        }
        const Vector3 energies(m_constants.torsion,
                               m_constants.shearFlexibility(0, 0) / shearWeight,
                               m_constants.shearFlexibility(1, 1) / shearWeight);
        std::vector<double> errors(flows.size());
        for (std::size_t edge = 0; edge < flows.size(); ++edge) {
            errors[edge] =
                flows[edge].colwise().squaredNorm().dot(energies.cwiseInverse()) / moduli[edge];
        }
        return errors;
    }

private:
    [[nodiscard]] Vector2 armAt(std::size_t triangle, const Vector3& place) const {
        return (m_mesh.corners(triangle).colwise() - m_body.stiffness.centre) * place;
    }

    [[nodiscard]] Eigen::Matrix<double, 6, 3> valuesOf(std::size_t triangle) const {
        return m_values(m_mesh.nodes(triangle), Eigen::all);
    }

    void solve() {
        const Matrix2 compliance = m_body.stiffness.second.inverse();
        SparseBuilder matrix;
        Eigen::MatrixXd loads = Eigen::MatrixXd::Zero(m_mesh.nodeCount(), 3);
        for (std::size_t index = 0; index < m_mesh.size(); ++index) {
            const std::size_t region = m_mesh.triangle(index).region;
            Matrix6 own = Matrix6::Zero();
            Eigen::Matrix<double, 6, 3> load = Eigen::Matrix<double, 6, 3>::Zero();
            integrate(m_mesh, index, [&](const Vector3& place, double weight) {
                const Eigen::Matrix<double, 2, 6> slopes = m_mesh.gradients(index, place);
                const Vector2 at = armAt(index, place);
                own += weight * m_body.shear[region] * slopes.transpose().lazyProduct(slopes);
                load.col(0) +=
                    weight * m_body.shear[region] * slopes.transpose() * Vector2(at.y(), -at.x());
                load.rightCols<2>() += weight * m_body.young[region] * TriangleMesh::shape(place) *
                                       (compliance * at).transpose();
            });
            const std::array<Index, 6> nodes = m_mesh.nodes(index);
            loads(nodes, Eigen::all) += load;
            for (Index entry = 0; entry < own.size(); ++entry) {
                matrix.add(nodes[static_cast<std::size_t>(entry % 6)],
                           nodes[static_cast<std::size_t>(entry / 6)], own(entry));
            }
        }
        // Each solution is free by a constant. The loads balance, so this spring carries nothing.
        matrix.add(0, 0, m_body.shear[m_mesh.triangle(0).region]);
        m_values = factorise(matrix.build(m_mesh.nodeCount(), m_mesh.nodeCount()))->solve(loads);
    }

    void integrateConstants() {
        // Energies, and not GIp less the warping's work, which cancels badly for thin open walls.
        Matrix3 energies = Matrix3::Zero();
        Vector3 moments = Vector3::Zero();
        for (std::size_t index = 0; index < m_mesh.size(); ++index) {
            const std::size_t region = m_mesh.triangle(index).region;
            integrate(m_mesh, index, [&](const Vector3& place, double weight) {
                const Eigen::Matrix<double, 2, 3> stress = stresses(index, place);
                const Vector2 at = armAt(index, place);
                energies += weight / m_body.shear[region] * stress.transpose().lazyProduct(stress);
                moments += weight * m_body.young[region] * sectorial(index, place) *
                           Vector3(1, at.x(), at.y());
            });
        }
        m_plane << moments[0] / m_body.stiffness.total,
            m_body.stiffness.second.inverse() * moments.tail<2>();
        m_constants = {energies(0, 0), 0,
                       m_body.stiffness.centre + Vector2(-m_plane[2], m_plane[1]),
                       energies.bottomRightCorner<2, 2>()};
        for (std::size_t index = 0; index < m_mesh.size(); ++index) {
            integrate(m_mesh, index, [&](const Vector3& place, double weight) {
                m_constants.warping += weight * m_body.young[m_mesh.triangle(index).region] *
                                       std::pow(sectorial(index, place), 2);
            });
        }
    }

    Body m_body;
    TriangleMesh m_mesh;
    Eigen::MatrixXd m_values;
    Vector3 m_plane = Vector3::Zero(); ///< The part a + b·y + c·z of ω.
    Warping::Constants m_constants;
};

/// The edges that hold most of the error.
std::vector<bool> worstOf(const std::vector<double>& errors, double total) {
    std::vector<std::size_t> order(errors.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&](std::size_t edge) { return errors[edge]; });
    std::vector<bool> marked(errors.size());
    double taken = 0;
    for (auto edge = order.begin(); edge != order.end() && taken <= 0.9 * total; ++edge) {
        marked[*edge] = true;
        taken += errors[*edge];
    }
    return marked;
}

double changeBetween(const Warping::Constants& a, const Warping::Constants& b, const Body& body,
                     double shearWeight) {
    return std::max(
        {std::abs(a.torsion / b.torsion - 1),
         std::abs(a.warping - b.warping) / (b.warping + 1e-5 * body.warpingScale()),
         (a.shearCentre - b.shearCentre).norm() / body.radius(),
         shearWeight *
             (a.shearFlexibility.diagonal().array() / b.shearFlexibility.diagonal().array() - 1)
                 .abs()
                 .maxCoeff()});
}

/// The mesh is never quite symmetric. What differs from symmetry by less than its error is made
/// exact.
Warping::Constants tidied(Warping::Constants constants, const Body& body) {
    const Vector2 offset = constants.shearCentre - body.stiffness.centre;
    constants.shearCentre = (offset.array().abs() < settled * body.radius())
                                .select(body.stiffness.centre, constants.shearCentre);
    Matrix2& flexibility = constants.shearFlexibility;
    const double noise = settled * std::sqrt(flexibility(0, 0) * flexibility(1, 1));
    if (std::abs(flexibility(0, 1)) < noise) {
        flexibility(0, 1) = flexibility(1, 0) = 0;
    }
    if (std::abs(flexibility(0, 0) - flexibility(1, 1)) < noise) {
        flexibility.diagonal().setConstant(flexibility.trace() / 2);
    }
    // A round section does not warp: √(E Iw/GJ) is then a negligible length.
    if (constants.warping < 1e-7 * constants.torsion * body.radius() * body.radius()) {
        constants.warping = 0;
    }
    return constants;
}

} // namespace

struct Warping::Solution {
    Level level;
    TriangleLocator locator;

    explicit Solution(Level solved) : level(std::move(solved)), locator(level.mesh()) {}
};

Warping::Warping(const Section& section, const std::vector<Material>& materials,
                 const Material& material, const Progress& progress) {
    const std::vector<Region> regions = regionsOf(section.shape);
    const Body body(regions, materials, material);
    TriangleMesh mesh(triangulate(regions, true));
    // Constants are compared only between meshes whose errors are well apart.
    struct Checkpoint {
        Constants constants;
        double error;
        double shearWeight;
    };
    std::optional<Checkpoint> checkpoint;
    while (mesh.size() > 0 && mesh.size() <= limits::sectionTriangles) {
        progress.report(0);
        Level level(body, std::move(mesh));
        const double shearWeight = shearWeightFor(level.mesh());
        const std::vector<double> errors = level.edgeErrors(shearWeight);
        const double total = std::accumulate(errors.begin(), errors.end(), 0.0);
        if (!std::isfinite(total)) {
            break;
        }
        const bool comparable = checkpoint && checkpoint->shearWeight == shearWeight;
        if (!comparable || total <= checkpoint->error / 3) {
            // The constants' errors go as the edges', which gives what is left; 2 is a margin.
            if (comparable && 2 * total *
                                      changeBetween(checkpoint->constants, level.constants(), body,
                                                    shearWeight) <=
                                  settled * (checkpoint->error - total)) {
                m_constants = tidied(level.constants(), body);
                m_solution = std::make_shared<Solution>(std::move(level));
                return;
            }
            checkpoint = {level.constants(), total, shearWeight};
        }
        mesh = level.mesh().refined(worstOf(errors, total));
    }
    throw SolveError(
        Tr::tr("section \"{}\" is too intricate: its constants do not settle within {} "
               "triangles; remove its finest details, or give the constants as overrides",
               section.name, limits::sectionTriangles));
}

std::size_t Warping::triangles() const {
    return m_solution->level.mesh().size();
}

Warping::UnitResponse Warping::at(const Vector2& point) const {
    const Level& level = m_solution->level;
    const auto [triangle, place] = m_solution->locator.locate(level.mesh(), point);
    UnitResponse response{
        m_constants.warping > 0 ? level.sectorial(triangle, place) / m_constants.warping : 0,
        level.stresses(triangle, place)};
    response.shear.col(0) /= m_constants.torsion;
    return response;
}

} // namespace diapason
