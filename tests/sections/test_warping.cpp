#include "solver/sections/section_report.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

SectionReport of(const Shape& shape) {
    return {{"section", shape}, {}, nullptr};
}

Points ellipse(double a, double b) {
    Points ring;
    for (int step = 0; step < 720; ++step) {
        ring.push_back({a * std::cos(step * pi / 360), b * std::sin(step * pi / 360)});
    }
    return ring;
}

} // namespace

class TestWarping : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void rectanglesMatchSaintVenantsSeries() {
        for (const double height : {1.0, 3.0, 20.0}) {
            const SectionReport exact = of(Rectangle{1, height});
            const SectionReport meshed =
                of(Polygon{{{0, 0}, {1, 0}, {1, height}, {0, height}, {0, 0}}});
            for (const char* name : {"area", "iy", "j", "iw", "shear_area_y", "shear_area_z"}) {
                CHECK_NEAR(meshed.constant(name), exact.constant(name), 5e-5);
            }
            CHECK_NEAR(meshed.constant("shear_centre_z"), height / 2, 1e-14);
            CHECK_NEAR(meshed.constant("elastic_modulus_y"), height * height / 6, 1e-12);
            CHECK_NEAR(meshed.constant("plastic_modulus_y"), height * height / 4, 1e-9);
        }
    }

    /// So slender a strip takes the large mesh on which shear areas settle less tightly.
    void aFoilSettles() {
        const SectionReport foil = of(Polygon{{{0, 0}, {3000, 0}, {3000, 1}, {0, 1}}});
        CHECK_NEAR(foil.constant("j"), of(Rectangle{3000, 1}).constant("j"), 5e-5);
        CHECK_NEAR(foil.constant("shear_area_z"), 2500, 2e-3);
    }

    void equilateralTriangle() {
        const SectionReport triangle = of(Polygon{{{0, 0}, {1, 0}, {0.5, std::sqrt(0.75)}}});
        CHECK_NEAR(triangle.constant("j"), std::sqrt(3) / 80, 5e-5);
        CHECK_NEAR(triangle.constant("iw"), std::sqrt(3) / 40320, 5e-5);
        CHECK_NEAR(triangle.constant("plastic_modulus_y"), 0.75 * (2 - std::sqrt(2)) / 6, 1e-9);
    }

    void ellipseAndRing() {
        const SectionReport oval = of(Polygon{ellipse(2, 1)});
        CHECK_NEAR(oval.constant("j"), pi * 8 / 5, 1e-4);
        CHECK_NEAR(oval.constant("iw"), 0.36 * pi * 8 / 24, 2e-4);
        const SectionReport ring = of(Polygon{ellipse(1, 1), {ellipse(0.7, 0.7)}});
        CHECK_NEAR(ring.constant("j"), pi / 2 * (1 - std::pow(0.7, 4)), 1e-4);
        CHECK_NEAR(ring.constant("shear_area_y"), of(Tube{1, 0.3}).constant("shear_area_y"), 1e-4);
        QCOMPARE(ring.constant("iw"), 0);
        CHECK_NEAR(of(Circle{1}).constant("plastic_modulus_z"), 4.0 / 3, 1e-6);
    }

    /// Walls of a thousandth of the height, against thin-wall theory on their mid-lines.
    void thinWalls() {
        constexpr double t = 1e-3;
        constexpr double b = 0.4;
        const SectionReport channel = of(Channel{1 + t, b + t / 2, t, t, 0});
        CHECK_NEAR(channel.constant("j"), (1 + 2 * b) * t * t * t / 3, 1e-3);
        CHECK_NEAR(t / 4 - b / 2 - channel.constant("shear_centre_y"), 3 * b * b / (6 * b + 1),
                   1e-3);
        CHECK_NEAR(channel.constant("iw"), t * b * b * b * (3 * b + 2) / (12 * (6 * b + 1)), 1e-3);

        CHECK_NEAR(of(Box{1 + t, b + t, t, 0}).constant("j"), 4 * b * b * t / (2 + 2 * b), 1e-3);
        const SectionReport angle = of(Angle{1, 1, t, 0, 0});
        CHECK_WITHIN(angle.constant("shear_centre_y"), t / 2 - 0.5, 1e-4);
        CHECK_NEAR(angle.constant("principal_angle"), 45, 1e-9);
        CHECK_WITHIN(of(Tee{1, 1, t, t, 0}).constant("shear_centre_z"), 0.5 - t / 2, 1e-4);
        // Unequal flanges share a shear by their own second moments, here 8 to 1.
        CHECK_WITHIN(of(IShape{1 + t, 0.4, t, 0.2, t, t, 0}).constant("shear_centre_z"),
                     8.0 / 9 - 0.5, 1e-3);
    }

    /// In cm. The tables' J and Iw come from approximate formulas.
    void ipe300() {
        const SectionReport ipe = of(IShape{30, 15, 1.07, 15, 1.07, 0.71, 1.5});
        CHECK_NEAR(ipe.constant("area"), 53.81, 2e-3);
        CHECK_NEAR(ipe.constant("iy"), 8356, 2e-3);
        CHECK_NEAR(ipe.constant("iz"), 603.8, 2e-3);
        CHECK_NEAR(ipe.constant("elastic_modulus_y"), 557.1, 2e-3);
        CHECK_NEAR(ipe.constant("plastic_modulus_y"), 628.4, 2e-3);
        CHECK_NEAR(ipe.constant("j"), 20.1, 0.03);
        CHECK_NEAR(ipe.constant("iw"), 125'900, 0.03);
        QCOMPARE(ipe.properties().shearCentre, Vector2(0, 0));
    }

    void movingTurningAndReversingChangeNothing() {
        for (unsigned seed = 0; seed < 6; ++seed) {
            Random random(seed);
            Polygon star{{}, {{{0.1, 0}, {0.3, 0.1}, {0, 0.3}}}};
            for (int corner = 0; corner < 9; ++corner) {
                const double radius = random.between(0.5, 2);
                star.outline.push_back({radius * std::cos(corner * 2 * pi / 9),
                                        radius * std::sin(corner * 2 * pi / 9)});
            }
            const Matrix2 turn = Eigen::Rotation2Dd(random.between(0, 6)).matrix();
            const Vector2 shift = toVector(random.values<2>(1000));
            Polygon moved = star;
            for (Points* ring : {&moved.outline, moved.holes.data()}) {
                std::ranges::reverse(*ring);
                for (Point2& point : *ring) {
                    const Vector2 to = turn * toVector(point) + shift;
                    point = {to.x(), to.y()};
                }
            }
            const SectionReport before = of(star);
            const SectionReport after = of(moved);
            for (const auto& [name, tolerance] : {std::pair{"area", 1e-10},
                                                  {"i_major", 1e-10},
                                                  {"i_minor", 1e-10},
                                                  {"j", 1e-4},
                                                  {"iw", 1e-4}}) {
                CHECK_NEAR(after.constant(name), before.constant(name), tolerance);
            }
            CHECK_WITHIN(
                (after.properties().shearCentre - turn * before.properties().shearCentre - shift)
                    .norm(),
                0, 1e-4);
            const Matrix2& flexibility = before.properties().shearFlexibility;
            CHECK_WITHIN(
                (after.properties().shearFlexibility - turn * flexibility * turn.transpose())
                    .norm(),
                0, 1e-4 * flexibility.norm());
        }
    }

    void patchesThatTouchAreOneBody() {
        const FibreShape pieces{{{{0, 0.1 + 0.2}, {0, 1}, {1, 1}},
                                 {{0.3, 1}, {0, 0.37}, {3, 2}},
                                 {{0.3, 1}, {0.37, 1}, {2, 7}}}};
        CHECK_NEAR(of(pieces).constant("j"), of(Rectangle{1, 1}).constant("j"), 5e-5);
    }

    /// A ring that closes only at a corner is open: as it would be with a hairline gap there.
    void aCornerCarriesNoShear() {
        const auto ring = [](double gap) {
            return FibreShape{
                {{{0, 1}, {0, 3}}, {{1, 3}, {0, 1}}, {{2, 3}, {1, 2 - gap}}, {{1, 2}, {2, 3}}}};
        };
        CHECK_NEAR(of(ring(0)).constant("j"), of(ring(1e-3)).constant("j"), 1e-3);
    }

    /// A thin strip of two equal layers twists as a laminate: GJ = 4b·∫G (z − z₀)² dz.
    void layersOfTwoMaterials() {
        const std::vector<Material> materials{{"soft", 1, -0.5, 1}, {"stiff", 3, -0.5, 2}};
        const FibreShape strip{
            {{{0, 2000}, {0, 1}, {2, 50}, "stiff"}, {{0, 2000}, {1, 2}, {2, 50}, "soft"}}};
        const SectionReport report({"", strip}, materials, materials.data());
        QCOMPARE(report.reference().name, "stiff");
        CHECK_NEAR(report.constant("j"), 4 * 2000 * (4.0 / 12 + 3 * 0.25 * 0.25 + 0.75 * 0.75) / 3,
                   1e-3);
        CHECK_NEAR(report.constant("area"), 2000 * 4.0 / 3, 1e-12);
        CHECK_NEAR(report.constant("mass_per_length"), 6000, 1e-12);
    }

    void stressesBalanceTheForces() {
        const SectionReport angle = of(Angle{2, 1.5, 0.4, 0.2, 0.1});
        const SectionReport::Samples samples = angle.samples(true);
        const Vector6 forces{1, 2, 3, 4, 5, 6};
        const std::vector<FibreStress> stresses = angle.stresses(samples, forces, 0.1);
        Vector6 sum = Vector6::Zero();
        for (std::size_t index = 0; index < stresses.size(); ++index) {
            const auto& [normal, shear] = stresses[index];
            const Vector2 arm = samples.fibres[index].at - angle.properties().stiffness.centre;
            const Vector2 lever = samples.fibres[index].at - angle.properties().shearCentre;
            sum +=
                samples.fibres[index].area * Vector6(normal, shear.x(), shear.y(),
                                                     lever.x() * shear.y() - lever.y() * shear.x(),
                                                     normal * arm.y(), -normal * arm.x());
        }
        CHECK_WITHIN((sum - forces).norm(), 0, 2e-3 * forces.norm());
    }

    /// 3V/2A in shear, and T/(0.208 a³) in torsion from Timoshenko and Goodier's table.
    void peakShearStressesInASquare() {
        const SectionReport square = of(Rectangle{1, 1});
        CHECK_NEAR(square.warping()->at({0.2, 0}).shear(1, 2), 1.5, 5e-3);
        CHECK_NEAR(square.warping()->at({0.5, 0}).shear(1, 0), 1 / 0.208, 5e-3);
    }

    void aPolygonServesEveryTheory() {
        for (const Theory theory : allTheories) {
            const Answer exact(cantilever(Rectangle{0.1, 0.2}, theory, 1, 8), "modal");
            const Answer drawn(
                cantilever(Polygon{{{1, 1}, {1.1, 1}, {1.1, 1.2}, {1, 1.2}}}, theory, 1, 8),
                "modal");
            for (std::size_t mode = 0; mode < 10; ++mode) {
                CHECK_NEAR(drawn.frequencies()[mode], exact.frequencies()[mode], 5e-5);
            }
        }
    }
};

DIAPASON_TEST(test_warping, TestWarping)
#include "test_warping.moc"
