// A run says so when it meets a limit of the model, and is silent when it does not.

#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <QRegularExpression>

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

Project onForks(const Shape& shape, int divisions) {
    Project project = beam(shape, Theory::Euler, 1, divisions);
    fix(project, "A", "ux uy uz rx");
    fix(project, "B", "uy uz rx");
    askForModes(project, 1);
    return project;
}

double percentIn(const QString& warning) {
    return QRegularExpression("(\\d+) %").match(warning).captured(1).toDouble();
}

} // namespace

class TestStatedLimits : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// One cubic element has ω² = 120·EI/mL⁴ for π⁴, and one linear element ω² = 3·EA/mL² for π²/4.
    void theErrorOfACoarseMeshIsEstimated() {
        const QString bending = Answer(onForks(Circle{0.01}, 1), "modal").warnings();
        CHECK_HOLDS(bending, "member \"beam\" has too few divisions");
        CHECK_WITHIN(percentIn(bending), 100 * (std::sqrt(120) / (pi * pi) - 1), 3);
        QCOMPARE(Answer(onForks(Circle{0.01}, 2), "modal").warnings(), "");

        Project bar = cantilever(Circle{0.01}, Theory::Euler, 1, 1);
        fix(bar, "*", "uy uz rx ry rz");
        askForModes(bar, 1);
        CHECK_WITHIN(percentIn(Answer(bar, "modal").warnings()),
                     100 * (std::sqrt(3) / (pi / 2) - 1), 3);
        bar.members[0].divisions = 4;
        QCOMPARE(Answer(bar, "modal").warnings(), "");
    }

    /// A member of one division between clamps has no unknown, and so shows in no mode.
    void aModeThatTheMeshCannotShowIsNamed() {
        Project project = cantilever(Circle{0.01}, Theory::Euler, 0.2, 8);
        project.nodes.push_back({"C", {0, 2, 0}});
        project.members.push_back({"long", "A", "C", "section", "steel", Theory::Euler});
        fix(project, "C", "all");
        askForModes(project, 2);
        CHECK_HOLDS(Answer(project, "modal").warnings(),
                    "\"long\" has too few divisions to vibrate");
    }

    void everyDynamicAnalysisJudgesTheMesh() {
        for (const int divisions : {1, 8}) {
            Project project = onForks(Rectangle{0.01, 0.02}, divisions);
            addLoad(project, DistributedLoad{{"beam"}, Axes::Global, {0, 1}});
            project.analyses = {
                {"harmonic", HarmonicAnalysis{.loadCase = "case", .frequencies = {22}}},
                {"spectrum",
                 SpectrumAnalysis{.modes = 1,
                                  .excitations = {{{0, 1, 0}, SpectrumSource::Eurocode8}}}}};
            addTransient(project, 1, 0.1).loads = {{"case"}};
            for (const Analysis& analysis : project.analyses) {
                QCOMPARE(Answer(project, analysis.name).warnings().contains("divisions"),
                         divisions == 1);
            }
        }
    }

    /// Timoshenko and Gere: a uniform load buckles a narrow beam at q·L³ = 28.3·√(EI·GJ).
    void lateralTorsionalBucklingJudgesTheMesh() {
        for (const int divisions : {1, 2, 4, 24}) {
            Project project = onForks(GeneralShape{1e-3, 1e-4, 1e-8, 1e-8}, divisions);
            addLoad(project, DistributedLoad{{"beam"}, Axes::Global, {0, 0, -1}});
            project.analyses = {{"buckling", BucklingAnalysis{"case", 1}}};
            const Answer answer(project, "buckling");
            const double error = answer.column("buckling_factors", "factor").at(0) /
                                     (28.3e-8 * std::sqrt(young * shearModulus)) -
                                 1;
            QCOMPARE(std::abs(error) > 0.01, divisions < 24);
            QCOMPARE(answer.warnings().contains("too few divisions"), divisions < 24);
        }
    }

    void aShaftNeedsGyroscopicTerms() {
        Project project = onForks(Circle{0.01}, 8);
        addLoad(project, Centrifugal{50, {}, {1, 0, 0}});
        project.analyses = {{"modal", ModalAnalysis{1, {}, "case"}},
                            {"campbell", CampbellAnalysis{"modal", {0, 100}, 5, {1}}}};
        CHECK_HOLDS(Answer(project, "modal").warnings(), "gyroscopic");
        QCOMPARE(Answer(project, "campbell").warnings().count("gyroscopic"), 1);

        Project blade = cantilever(Rectangle{0.02, 0.005}, Theory::Euler, 1, 10);
        addLoad(blade, Centrifugal{50});
        blade.analyses = {{"modal", ModalAnalysis{3, {}, "case"}}};
        QCOMPARE(Answer(blade, "modal").warnings(), "");
    }

    void aSpringAcrossADistanceIsNamed() {
        Project project = cantilever(Circle{0.01}, Theory::Euler, 1, 1);
        project.nodes.push_back({"C", {1.5, 0, 0}});
        project.springs = {{"k", "B", "C", {1e6}}};
        QCOMPARE(Answer(project, "static").warnings(), "");
        project.springs[0].stiffness[2] = 1e6;
        CHECK_HOLDS(Answer(project, "static").warnings(),
                    "spring \"k\" acts in uz between nodes that are 0.5 m apart");
    }

    void anArmOfEquationsIsNamedUnderPrestress() {
        Project project = cantilever(Circle{0.01}, Theory::Euler, 1, 8);
        project.nodes.push_back({"C", {1.5, 0, 0}});
        project.equations = {{"along", {{"C", 0, 1}, {"B", 0, -1}}},
                             {"across", {{"C", 1, 1}, {"B", 1, -1}, {"B", 5, -0.5}}}};
        addLoad(project, NodalLoad{{"C"}, {-1}});
        project.analyses = {{"buckling", BucklingAnalysis{"case", 1}}};
        CHECK_HOLDS(Answer(project, "buckling").warnings(),
                    "equation \"along\" carries the prestress");
    }

    void aStopThatIsPassedIsNamed() {
        Project project = oscillator(100, 1);
        addLoad(project, NodalLoad{{"P"}, {-50}});
        project.analyses = {{"static", StaticAnalysis{"case"}},
                            {"harmonic", HarmonicAnalysis{.loadCase = "case", .frequencies = {0}}}};
        project.stops = {
            {.name = "wall", .node = "P", .direction = {1, 0, 0}, .gap = 0.2, .stiffness = 1}};
        QCOMPARE(Answer(project, "static").warnings(), "");
        CHECK_HOLDS(Answer(project, "harmonic").warnings(), "stop \"wall\" by 0.3 m");
        project.stops[0].direction = {-1, 0, 0};
        CHECK_HOLDS(Answer(project, "static").warnings(), "stop \"wall\" by 0.3 m");
    }

    void loadsOnTheCutsAreNamed() {
        Project project = solidModel(Cylinder{
            .radius = 1, .innerRadius = 0.5, .height = 0.1, .angle = 60, .divisions = {1, 2, 1}});
        fix(project, "s/inner", "all");
        addWheel(project, 6, 1).prestress = "case";
        const auto warningsUnder = [&](const Load& load) {
            project.loadCases[0].loads = {load};
            return Answer(project, "wheel").warnings();
        };
        CHECK_HOLDS(warningsUnder(NodalLoad{{"s/outer"}, {0, 0, 1}}), "loads both cut faces");
        CHECK_HOLDS(warningsUnder(SurfaceLoad{{"s/left"}, {0, 0, 1}}), "loads a cut face");
        QCOMPARE(warningsUnder(SurfaceLoad{{"s/outer"}, {0, 0, 1}}), "");
    }

    void solidsThatOverlapAreNamed() {
        for (const CellType type : {CellType::Hex8, CellType::Tet10, CellType::Wedge6}) {
            Project project =
                solidModel(Block{.size = {1, 1, 1}, .divisions = {2, 2, 2}, .element = type});
            fix(project, "*", "all");
            const auto warningsWith = [&](const Point3& origin, double size) {
                project.solids.resize(1);
                project.solids.push_back({"t", "steel",
                                          Block{.size = {size, size, size},
                                                .origin = origin,
                                                .divisions = {3, 3, 3},
                                                .element = type}});
                return Answer(project, "static").warnings();
            };
            QCOMPARE(warningsWith({1, 0.2, 0}, 1), "");
            CHECK_HOLDS(warningsWith({0.9, 0.2, 0}, 1), "overlap");
            CHECK_HOLDS(warningsWith({0.1, 0.1, 0.1}, 0.01), "overlap");
            CHECK_HOLDS(warningsWith({0, 0, 0}, 1), "solids \"s\" and \"t\" overlap");

            // Two plates cross, each within one element of the other.
            project.solids = {{"s", "steel", Block{{1, 0.01, 1}, {0, 0.43, 0}, {2, 1, 2}, type}},
                              {"t", "steel", Block{{0.01, 1, 1}, {0.21, 0, 0.1}, {1, 2, 2}, type}}};
            CHECK_HOLDS(Answer(project, "static").warnings(), "overlap");
        }
    }
};

DIAPASON_TEST(test_stated_limits, TestStatedLimits)
#include "test_stated_limits.moc"
