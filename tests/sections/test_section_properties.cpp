#include "solver/sections/section_properties.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

/// E = G = ρ = 1.
const Material unit{"unit", 1, -0.5, 1};

SectionProperties propertiesOf(const Shape& shape) {
    return sectionProperties({"", shape}, {}, unit, Theory::Timoshenko);
}

} // namespace

class TestSectionProperties : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// J/(a³b) from Timoshenko and Goodier's table, to its three digits.
    void rectangleTorsion() {
        for (const auto& [ratio, factor] :
             {std::pair{1.0, 0.141}, {1.5, 0.196}, {2.0, 0.229}, {3.0, 0.263}, {10.0, 0.312}}) {
            CHECK_WITHIN(propertiesOf(Rectangle{1, ratio}).torsion / ratio, factor, 5e-4);
            CHECK_WITHIN(propertiesOf(Rectangle{ratio, 1}).torsion / ratio, factor, 5e-4);
        }
    }

    void rectangleWarping() {
        // A thin strip warps as yz. The square's value is that of Saint-Venant's solution.
        CHECK_NEAR(propertiesOf(Rectangle{1, 1000}).warping, 1e9 / 144, 1e-4);
        CHECK_NEAR(propertiesOf(Rectangle{1, 1}).warping, 1.344e-4, 1e-3);
    }

    void roundSections() {
        const SectionProperties tube = propertiesOf(Tube{2, 0.5});
        CHECK_NEAR(tube.stiffness.total, pi * (4 - 2.25), 1e-14);
        CHECK_NEAR(tube.stiffness.second(0, 0), pi / 4 * (16 - std::pow(1.5, 4)), 1e-14);
        CHECK_NEAR(tube.torsion, pi / 2 * (16 - std::pow(1.5, 4)), 1e-14);
        CHECK_NEAR(1 / propertiesOf(Circle{1}).shearFlexibility(0, 0), 6 * pi / 7, 1e-14);
        CHECK_NEAR(1 / propertiesOf(Tube{1, 1e-5}).shearFlexibility(1, 1), pi * 1e-5, 1e-4);
    }

    void severalMaterials() {
        const std::vector<Material> materials{{"stiff", 3, 0, 1}};
        const FibreShape shape{{{{0, 2}, {0, 1}, {2, 2}}}, {{{1, 2}, 1, "stiff"}}};
        const SectionProperties section =
            sectionProperties({"", shape}, materials, unit, Theory::FibreEuler);
        CHECK_NEAR(section.stiffness.total, 5, 1e-14);
        CHECK_NEAR(section.stiffness.centre.y(), (2 * 0.5 + 3 * 2) / 5, 1e-14);
        CHECK_NEAR(section.mass.centre.y(), (2 * 0.5 + 2) / 3, 1e-14);
        CHECK_NEAR(section.stiffness.second(1, 1), 2 * (0.25 * 0.25 + 0.9 * 0.9) + 3 * 0.6 * 0.6,
                   1e-14);
        QCOMPARE(section.referenceAxis, section.stiffness.centre);
    }

    void anyShapeIsCutIntoFibres() {
        const Section grid{.shape = Rectangle{2, 3}, .fibres = std::array{4, 5}};
        CHECK_NEAR(sectionProperties(grid, {}, unit, Theory::FibreEuler).stiffness.second(1, 1),
                   4.5 * (1 - 1.0 / 25), 1e-14);
        CHECK_NEAR(sectionProperties(grid, {}, unit, Theory::Euler).stiffness.second(1, 1), 4.5,
                   1e-14);
        for (const Shape& shape : std::vector<Shape>{
                 Tube{1, 0.1}, IShape{3, 2, 0.2, 1, 0.3, 0.1, 0.2}, Channel{3, 1, 0.2, 0.1, 0.1},
                 Tee{2, 2, 0.2, 0.2, 0.1}, Angle{2, 1, 0.2, 0.2, 0.1}, Box{2, 1, 0.1, 0.2}}) {
            const SectionProperties exact =
                sectionProperties({"", shape}, {}, unit, Theory::FibreEuler);
            double area = 0;
            Vector2 moment = Vector2::Zero();
            for (const Fibre& fibre : exact.fibres) {
                area += fibre.area;
                moment += fibre.area * (fibre.at - exact.stiffness.centre);
            }
            CHECK_NEAR(area, exact.stiffness.total, 1e-10);
            CHECK_WITHIN(moment.norm(), 0, 1e-10);
        }
    }

    void overridesWin() {
        const SectionProperties section = sectionProperties(
            {"", Circle{1}, {}, {2, 3, 4, 5, Point2{6, 7}}}, {}, unit, Theory::Timoshenko);
        QCOMPARE(section.torsion, 2);
        QCOMPARE(section.warping, 3);
        QCOMPARE(Vector2(section.shearFlexibility.diagonal()), Vector2(0.25, 0.2));
        QCOMPARE(section.shearCentre, Vector2(6, 7));
    }
};

DIAPASON_TEST(test_section_properties, TestSectionProperties)
#include "test_section_properties.moc"
