#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

constexpr double bladeLength = 2;
constexpr double radius = 0.002;
/// √(EI / ρAL⁴).
const double speedUnit =
    std::sqrt(young * radius * radius / 4 / density) / (bladeLength * bladeLength);

/// A cantilever from the axis, Z, at a speed in `speedUnit`.
Project blade(double speed) {
    Project project = cantilever(Circle{radius}, Theory::Euler, bladeLength, 30);
    addLoad(project, Centrifugal{speed * speedUnit});
    project.analyses[1].type = ModalAnalysis{2, {}, "case"};
    return project;
}

} // namespace

class TestSpinning : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBladeStiffensAsItSpins() {
        for (const auto& [speed, flapping] :
             {std::pair(0.0, 3.5160), {3, 4.7973}, {6, 7.3604}, {12, 13.1702}}) {
            Project project = blade(speed);
            fix(project, "*", "uy rz rx");
            CHECK_NEAR(2 * pi * Answer(project, "modal").frequencies()[0] / speedUnit, flapping,
                       2e-5);
        }
    }

    // In its plane, a round blade has ω² less by Ω².
    void spinSoftensThePlaneOfRotation() {
        const std::vector<double> found = Answer(blade(6), "modal").frequencies();
        CHECK_NEAR(2 * pi * found[0] / speedUnit, std::sqrt(7.3604 * 7.3604 - 36), 1e-4);
        CHECK_NEAR(2 * pi * found[1] / speedUnit, 7.3604, 1e-4);
    }

    void aSpinningBarPullsOnItsHub() {
        const double speed = 6 * speedUnit;
        CHECK_NEAR(Answer(blade(6), "static").reaction("A", "fx"),
                   -density * pi * radius * radius * speed * speed * bladeLength * bladeLength / 2,
                   1e-9);
    }

    void aSolidBlade() {
        constexpr double side = 0.004;
        const double own = std::sqrt(young * side * side / 12 / density);
        Project project = solidModel(Block{
            .size = {1, 2 * side, side}, .origin = {0, -side, -side / 2}, .divisions = {60, 1, 1}});
        project.materials[0].poisson = 0;
        fix(project, "s/xmin", "all");
        addLoad(project, Centrifugal{6 * own});
        project.analyses[1].type = ModalAnalysis{2, {}, "case"};
        const Answer answer(project, "modal");
        const std::size_t flapping =
            answer.column("frequencies", "mass_z")[0] > answer.column("frequencies", "mass_z")[1]
                ? 0
                : 1;
        CHECK_NEAR(2 * pi * answer.frequencies()[flapping] / own, 7.3604, 2e-4);
    }

    void aSectorGivesTheModesOfTheSpinningWheel() {
        Cylinder ring{.radius = 0.5,
                      .innerRadius = 0.1,
                      .height = 0.01,
                      .angle = 360,
                      .divisions = {3, 10, 1}};
        const auto spinning = [&] {
            Project project = solidModel(ring);
            fix(project, "s/inner", "all");
            addLoad(project, Centrifugal{500});
            return project;
        };
        Project whole = spinning();
        whole.analyses[1].type = ModalAnalysis{8, {}, "case"};
        ring.angle = 72;
        ring.divisions[1] = 2;
        Project sector = spinning();
        addWheel(sector, 5, 4).prestress = "case";
        const Answer answer(sector, "wheel");
        std::vector<double> found;
        for (std::size_t row = 0; row < answer.frequencies().size(); ++row) {
            found.insert(found.end(),
                         static_cast<std::size_t>(answer.column("frequencies", "shapes")[row]),
                         answer.frequencies()[row]);
        }
        std::ranges::sort(found);
        const std::vector<double> expected = Answer(whole, "modal").frequencies();
        for (std::size_t mode = 0; mode < expected.size(); ++mode) {
            CHECK_NEAR(found[mode], expected[mode], 1e-8);
        }
        std::get<Centrifugal>(sector.loadCases[0].loads[0]).axisPoint = {0.1, 0, 0};
        CHECK_HOLDS(problemsOf(sector), "not the same on every sector");
    }

    // Flapping starts as the lowest mode, and passes the one in the plane.
    void aCampbellDiagramFollowsModesThatCross() {
        Project project = blade(1);
        project.sections[0].shape = Rectangle{1.2 * std::sqrt(3) * radius, std::sqrt(3) * radius};
        project.analyses.push_back({"run", CampbellAnalysis{"modal", {0, 12 * speedUnit}, 5, {2}}});
        const Answer answer(project, "run");
        const std::vector<double> first = answer.column("campbell", "mode 1");
        CHECK_NEAR(2 * pi * first[0] / speedUnit, 3.5160, 1e-4);
        CHECK_NEAR(2 * pi * first[4] / speedUnit, 13.1702, 1e-4);
        QVERIFY(answer.column("campbell", "mode 2")[0] > first[0]);
        QVERIFY(answer.column("campbell", "mode 2")[4] < first[4]);
        CHECK_NEAR(answer.column("campbell", "order 2")[4], 24 * speedUnit / (2 * pi), 1e-9);

        // At the crossing, the blade flaps twice in a turn.
        const double speed = answer.cell("crossings", {{"mode", "1"}}, "speed") * pi / 30;
        Project crossing = blade(speed / speedUnit);
        fix(crossing, "*", "uy rz rx");
        CHECK_NEAR(2 * pi * Answer(crossing, "modal").frequencies()[0], 2 * speed, 1e-3);
    }
};

DIAPASON_TEST(test_spinning, TestSpinning)
#include "test_spinning.moc"
