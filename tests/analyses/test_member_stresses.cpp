// Stresses on the outline of a section, against closed forms.

#include "solver/analyses/run.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

class TestMemberStresses : public QObject {
    Q_OBJECT

    /// At the tip of a cantilever, where the section carries just those forces.
    static double stressAtTip(const Shape& shape, const Components& forces,
                              std::string_view column) {
        Project project = cantilever(shape, Theory::Euler, 2, 1);
        addLoad(project, NodalLoad{{"B"}, forces});
        return Answer(project, "static").cell("member_stresses", {{"x", 2.0}}, column);
    }

    /// A tip mass of 1000 on a massless cantilever of length 2, which is stiff along its axis.
    static Project tipMass(const Shape& shape) {
        Project project = cantilever(shape, Theory::Euler, 2, 1);
        project.materials[0].density = 0;
        project.masses = {{"tip", "B", 1000}};
        return project;
    }

private Q_SLOTS:
    void aRectangle() {
        for (const Rectangle& shape : {Rectangle{0.1, 0.2}, Rectangle{0.2, 0.1}}) {
            const auto [b, h] = shape;
            const double bending = 6 * 300 / (b * h * h) + 6 * 200 / (h * b * b);
            CHECK_NEAR(stressAtTip(shape, {1e4, 0, 0, 0, 300, 200}, "normal_max"),
                       1e4 / 0.02 + bending, 1e-9);
            CHECK_NEAR(stressAtTip(shape, {1e4, 0, 0, 0, 300, 200}, "normal_min"),
                       1e4 / 0.02 - bending, 1e-9);
            CHECK_NEAR(stressAtTip(shape, {0, 3e3, 4e3}, "shear"), 1.5 * 5e3 / 0.02, 1e-9);
            // Timoshenko and Goodier's k₂ for sides of 2 to 1.
            CHECK_NEAR(stressAtTip(shape, {0, 0, 0, 500}, "shear"), 500 / (0.246 * 0.2 * 0.1 * 0.1),
                       1e-3);
        }
    }

    void aTubeAtAnyAngle() {
        const double second = pi * (std::pow(0.05, 4) - std::pow(0.04, 4)) / 4;
        const Components forces{0, 0, 0, 700, 300, -400};
        CHECK_NEAR(stressAtTip(Tube{0.05, 0.01}, forces, "normal_max"), 500 * 0.05 / second, 1e-9);
        CHECK_NEAR(stressAtTip(Tube{0.05, 0.01}, forces, "shear"), 700 * 0.05 / (2 * second), 1e-9);
        CHECK_NEAR(stressAtTip(Tube{0.05, 0.01}, forces, "von_mises"),
                   std::sqrt(500 * 500 + 0.75 * 700 * 700) * 0.05 / second, 1e-9);
        CHECK_NEAR(stressAtTip(Tube{0.1, 0.0001}, {0, 600, 800}, "shear"),
                   2 * 1000 / (2 * pi * 0.09995 * 0.0001), 1e-3);
    }

    /// It has a warping solution, where the rectangle has series.
    void aPolygonIsItsRectangle() {
        const Polygon polygon{{{-0.05, -0.1}, {0.05, -0.1}, {0.05, 0.1}, {-0.05, 0.1}}};
        for (const char* column : {"normal_max", "shear", "von_mises"}) {
            std::array<double, 2> found{};
            for (const bool drawn : {false, true}) {
                Project project = cantilever(drawn ? Shape(polygon) : Rectangle{0.1, 0.2},
                                             Theory::TimoshenkoWarping, 0.5, 10);
                addLoad(project, NodalLoad{{"B"}, {2e4, 300, 900, 2000, 0, 0}});
                found.at(drawn ? 1 : 0) =
                    Answer(project, "static").cell("member_stresses", {{"x", 0.0}}, column);
            }
            CHECK_NEAR(found[1], found[0], 0.01);
        }
    }

    void anISection() {
        const IShape shape{0.3, 0.15, 0.01, 0.15, 0.01, 0.006, 0};
        const double second = (0.15 * std::pow(0.3, 3) - 0.144 * std::pow(0.28, 3)) / 12;
        const double first = 0.15 * 0.01 * 0.145 + 0.006 * 0.14 * 0.07;
        CHECK_NEAR(stressAtTip(shape, {0, 0, 0, 0, 1e4}, "normal_max"), 1e4 * 0.15 / second, 1e-9);
        CHECK_NEAR(stressAtTip(shape, {0, 0, 1e4}, "shear"), 1e4 * first / (second * 0.006), 2e-3);
    }

    /// Each material has its own modulus and its own strength.
    void twoMaterials() {
        Project project = cantilever(FibreShape{{{{0, 0.1}, {0, 0.1}, {2, 2}, "steel"},
                                                 {{0, 0.1}, {0.1, 0.2}, {2, 2}, "light"}}},
                                     Theory::Euler, 1, 1);
        project.materials[0].strength = 3e8;
        project.materials[1].strength = 1e7;
        addLoad(project, NodalLoad{{"B"}, {8e5}});
        const Answer answer(project, "static");
        CHECK_NEAR(answer.column("member_stresses", "normal_max")[0], 7e7, 1e-9);
        CHECK_NEAR(answer.column("member_stresses", "normal_min")[0], 1e7, 1e-9);
        CHECK_NEAR(answer.column("member_stresses", "utilisation")[0], 1, 1e-9);
    }

    void aGeneralSectionIsNamedAsUnknown() {
        Project project = cantilever(GeneralShape{0.01, 1e-5, 1e-5, 1e-5}, Theory::Euler, 1, 1);
        addLoad(project, NodalLoad{{"B"}, {1}});
        const Result result = runAnalysis(project, "static");
        QVERIFY(result.findTable("member_stresses") == nullptr);
        QCOMPARE(std::ranges::count(result.findings, "Members with no stresses", &Finding::title),
                 1);
    }

    /// Peaks about y and z are independent, so a corner has the root of their squares, not their
    /// sum.
    void aSpectrumCombinesAtEachPoint() {
        Project project = tipMass(Rectangle{0.1, 0.2});
        project.functions = {{"flat", Tabulated{{{0.01, 3}, {1e7, 3}}}}};
        SpectrumAnalysis settings{3,
                                  {{0.05}},
                                  {{{0, 1, 0}, SpectrumSource::Table, "flat"},
                                   {{0, 0, 1}, SpectrumSource::Table, "flat"}}};
        const double weak = 6 * 6000 / (0.2 * 0.1 * 0.1);
        for (const auto& [rule, expected] :
             {std::pair(DirectionRule::Srss, std::hypot(weak, weak / 2)),
              {DirectionRule::Percentages, 1.15 * weak}}) {
            settings.directions = rule;
            project.analyses = {{"quake", settings}};
            CHECK_NEAR(Answer(project, "quake").cell("member_stresses", {{"x", 0.0}}, "normal_max"),
                       expected, 1e-9);
        }
    }

    /// At resonance the bending lags a quarter of a cycle behind the torque, so they never peak
    /// together.
    void aHarmonicPeakIsOverTheCycle() {
        Project project = tipMass(Circle{0.05});
        const double second = pi * std::pow(0.05, 4) / 4;
        const double natural = hertz(3 * young * second / 8 / 1000);
        addLoad(project, NodalLoad{{"B"}, {0, 0, 100, 1500}});
        project.analyses = {
            {"sine", HarmonicAnalysis{.loadCase = "case",
                                      .frequencies = {natural / 2, natural, 2 * natural},
                                      .damping = {.massFactor = 0.1 * 2 * pi * natural}}}};
        const Answer answer(project, "sine");
        CHECK_NEAR(answer.cell("member_stresses", {{"x", 0.0}}, "von_mises"),
                   10 * 100 * 2 * 0.05 / second, 1e-4);
        CHECK_NEAR(answer.cell("member_stresses", {{"x", 0.0}}, "von_mises_frequency"), natural,
                   1e-12);
    }

    /// Twice the static value, after half a period. It is past the first instants that are taken
    /// together.
    void aSuddenLoadDoubles() {
        Project project = tipMass(Rectangle{0.1, 0.2});
        const double period = 1 / hertz(3 * young * 0.1 * 0.008 / 12 / 8 / 1000);
        addLoad(project, NodalLoad{{"B"}, {0, 0, -500}});
        TransientAnalysis& settings = addTransient(project, 3, period);
        settings.outputStep = period / 2000;
        settings.loads = {{"case"}};
        const Answer answer(project, "run");
        CHECK_NEAR(answer.cell("member_stresses", {{"x", 0.0}}, "normal_min"),
                   -2 * 6 * 1000 / (0.1 * 0.04), 1e-5);
        CHECK_NEAR(answer.cell("member_stresses", {{"x", 0.0}}, "normal_min_time"), period / 2,
                   2e-3);
        const Answer::Filter root{{"x", 0.0}, {"quantity", "my [N·m]"}};
        CHECK_NEAR(answer.cell("member_force_envelope", root, "max"), 2000, 1e-5);
        CHECK_NEAR(answer.cell("member_force_envelope", root, "max_time"), period / 2, 2e-3);
        QCOMPARE(answer.warnings(), "");

        settings.outputStep = period / 3;
        CHECK_HOLDS(Answer(project, "run").warnings(), "shorten output_step");
    }
};

DIAPASON_TEST(test_member_stresses, TestMemberStresses)
#include "test_member_stresses.moc"
