// Reactions, base forces and the other totals, against closed forms.

#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

class TestJointForces : public QObject {
    Q_OBJECT

    /// Two unit masses on springs of 100 along X, one above the other, on the support "G".
    static Project twoStoreys() {
        Project project = emptyModel();
        project.nodes = {{"G"}, {"P", {0, 0, 1}}, {"Q", {0, 0, 2}}};
        project.masses = {{"p", "P", 1}, {"q", "Q", 1}};
        project.springs = {{"lower", "P", "G", {100}}, {"upper", "Q", "P", {100}}};
        fix(project, "G", "ux");
        fix(project, "*", "uy uz");
        return project;
    }

    /// Clamped at x = 0, and 2 long.
    static Project block(CellType type) {
        Project project =
            solidModel(Block{.size = {2, 0.2, 0.4}, .divisions = {4, 1, 2}, .element = type});
        fix(project, "s/xmin", "all");
        return project;
    }

private Q_SLOTS:
    /// The transmissibility, whichever way the damping is given, and by either method.
    void dampingReachesTheBase() {
        const double r = 3;
        const double expected = std::hypot(1, 0.2 * r) / std::hypot(1 - r * r, 0.2 * r);
        for (int way = 0; way < 5; ++way) {
            Project project = twoStoreys();
            project.springs.pop_back();
            project.masses.pop_back();
            project.springs[0].damping[0] = way == 0 ? 2 : 0;
            addLoad(project, NodalLoad{{"P"}, {1}});
            const std::array<ModalDamping, 5> dampings{
                {{}, {{0.1}}, {{}, 0, 0.02}, {{}, 0, 0.02}, {{}, 2, 0}}};
            project.analyses = {
                {"sine",
                 HarmonicAnalysis{.loadCase = "case",
                                  .frequencies = {r * hertz(100)},
                                  .modes = way == 1 || way == 2 ? std::optional(1) : std::nullopt,
                                  .damping = dampings.at(static_cast<std::size_t>(way))}}};
            const Answer answer(project, "sine");
            CHECK_NEAR(answer.column("base_forces", "fx_abs")[0], expected, 1e-9);
            // Damping in proportion to the mass acts from the ground, not through the support.
            CHECK_NEAR(answer.cell("reactions", {{"node", "G"}}, "fx_abs"),
                       way == 4 ? 1 / std::hypot(1 - r * r, 0.2 * r) : expected, 1e-9);
            if (way == 0) {
                CHECK_NEAR(answer.column("damper_forces", "fx_abs")[0],
                           0.2 * r / std::hypot(1 - r * r, 0.2 * r), 1e-9);
            }
        }
    }

    void aSpectrumCombinesTotalsAndDifferences() {
        Project project = twoStoreys();
        project.functions = {{"flat", Tabulated{{{0.01, 3}, {1e7, 3}}}}};
        project.cuts = {{"upper", PlaneCut{{0, 0, 1.5}, {0, 0, 1}}}};
        project.analyses = {{"quake", SpectrumAnalysis{2,
                                                       {{0.05}},
                                                       {{{1, 0, 0}, SpectrumSource::Table, "flat"}},
                                                       Combination::Srss,
                                                       true}}};
        // The shapes are (1, φ) and (1, −1/φ), with φ the golden ratio.
        double base = 0;
        double upper = 0;
        double overturning = 0;
        for (const double top : {std::numbers::phi, -1 / std::numbers::phi}) {
            const double force = 3 * (1 + top) / (1 + top * top);
            base = std::hypot(base, force * (1 + top));
            upper = std::hypot(upper, force * top);
            overturning = std::hypot(overturning, force * (1 + 2 * top));
        }
        const Answer answer(project, "quake");
        CHECK_NEAR(answer.column("base_forces", "fx")[0], base, 1e-9);
        CHECK_NEAR(answer.column("base_forces", "my")[0], overturning, 1e-9);
        CHECK_NEAR(answer.column("support_forces", "fx")[0], base, 1e-9);
        CHECK_NEAR(answer.cell("spring_forces", {{"spring", "upper"}}, "fx"), upper, 1e-9);
        CHECK_NEAR(answer.column("resultants", "fx")[0], upper, 1e-9);
        CHECK_NEAR(answer.cell("accelerations", {{"node", "Q"}}, "ax_total"), upper, 1e-9);
        CHECK_NEAR(answer.cell("accelerations", {{"node", "G"}}, "ax_total"), 3, 1e-9);
    }

    void aSpectrumGivesADampersPseudoVelocity() {
        Project project = oscillator(100, 1);
        project.springs[0].damping[0] = 2;
        project.functions = {{"flat", Tabulated{{{0.01, 3}, {1e7, 3}}}}};
        project.analyses = {
            {"quake", SpectrumAnalysis{1, {}, {{{1, 0, 0}, SpectrumSource::Table, "flat"}}}}};
        const Answer answer(project, "quake");
        CHECK_NEAR(answer.column("damper_forces", "fx")[0], 2 * 3.0 / 10, 1e-9);
        CHECK_NEAR(answer.column("spring_forces", "fx")[0], 3, 1e-9);
    }

    /// Under a = 6t the base has moved by t³.
    void totalMotionHasTheBases() {
        Project project = oscillator(100, 1);
        project.functions = {{"ramp", Tabulated{{{0, 0}, {0.333, 1.998}, {2, 12}}}}};
        transient(project).baseAcceleration = {{{2, 0, 0}, "ramp"}};
        const Answer answer(project, "run");
        const auto last = [&](const char* column) {
            return answer.cell("history", {{"time", 1.0}}, column);
        };
        CHECK_NEAR(last("ux_total"), 1 - 0.06 * (1 - std::sin(10.0) / 10), 1e-6);
        CHECK_NEAR(last("vx_total"), 3 - 0.06 * (1 - std::cos(10.0)), 1e-6);
        CHECK_NEAR(last("ax_total"), 6 * (1 - std::sin(10.0) / 10), 1e-5);
        CHECK_NEAR(answer.cell("base_forces", {{"time", 1.0}}, "fx"), last("ax_total"), 1e-9);
    }

    /// A free mass at speed v meets a stop: the ground gives v·√(k·m), after a quarter of a period.
    void aStopIsPartOfTheGround() {
        Project project = oscillator(0, pi / 20);
        project.stops = {{.name = "wall", .node = "P", .direction = {1, 0, 0}, .stiffness = 400}};
        transient(project).initialVelocity = {{{"P"}, {2, 0, 0}}};
        const Answer answer(project, "run");
        CHECK_NEAR(answer.cell("base_force_envelope", {{"quantity", "fx [N]"}}, "min"), -40, 1e-5);
        CHECK_NEAR(answer.cell("base_force_envelope", {{"quantity", "fx [N]"}}, "min_time"),
                   pi / 40, 1e-9);
        QCOMPARE(answer.warnings(), "");
    }

    /// One mode of a cantilever has 61 % of its mass.
    void reactionsOfTooFewModesAreNamed() {
        Project project = cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 4, 10);
        HarmonicAnalysis settings{.base = BaseMotion{{0, 1, 0}}, .frequencies = {0}, .modes = 1};
        project.analyses = {{"slow", settings}};
        const Answer few(project, "slow");
        CHECK_NEAR(few.column("base_forces", "fy_abs")[0], density * 0.08, 1e-9);
        CHECK_HOLDS(few.warnings(), "the reactions miss the loads and the inertia");
        settings.staticCorrection = true;
        project.analyses = {{"slow", settings}};
        CHECK_NEAR(Answer(project, "slow").column("reactions", "fy_abs")[0], density * 0.08, 1e-9);
    }

    void aLinkPassesOnItsLoad() {
        Project project = cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 2, 1);
        project.nodes.push_back({"C", {2, 0.5, 0}});
        project.links = {{"arm", "B", {"C"}}};
        project.cuts = {{"arm", PlaneCut{{2, 0.2, 0}, {0, 1, 0}}},
                        {"span", PlaneCut{{0.7, 0, 0}, {-1, 0, 0}}},
                        {"air", PlaneCut{{9, 0, 0}, {1, 0, 0}}}};
        addLoad(project, NodalLoad{{"C"}, {0, 0, -100}});
        const Answer answer(project, "static");
        CHECK_NEAR(answer.cell("constraint_forces", {{"node", "C"}}, "fz"), 100, 1e-9);
        CHECK_NEAR(answer.cell("constraint_forces", {{"node", "B"}}, "mx"), -50, 1e-9);
        CHECK_NEAR(answer.cell("resultants", {{"cut", "arm"}}, "mx"), -30, 1e-9);
        CHECK_NEAR(answer.cell("resultants", {{"cut", "span"}}, "fz"), 100, 1e-9);
        CHECK_NEAR(answer.cell("resultants", {{"cut", "span"}}, "my"), -130, 1e-9);
        CHECK_HOLDS(answer.warnings(), "cut \"air\" crosses nothing");
    }

    void cutsThroughASolidBalanceItsLoads() {
        for (const CellType type : {CellType::Hex8, CellType::Hex20, CellType::Tet10}) {
            Project project = block(type);
            addLoad(project, Gravity{{0, 0, -10}});
            addLoad(project, Pressure{{"s/zmax"}, 5e4});
            addLoad(project, SurfaceLoad{{"s/xmax"}, {700}});
            project.cuts = {{"middle", PlaneCut{{1, 0.1, 0.2}, {1, 0, 0}}},
                            {"root", FaceCut{{"s/xmin"}}},
                            {"end", FaceCut{{"s/xmax"}}}};
            const double line = 10 * density * 0.08 + 5e4 * 0.2;
            const Answer answer(project, "static");
            CHECK_NEAR(answer.cell("resultants", {{"cut", "middle"}}, "fz"), -line, 1e-8);
            CHECK_NEAR(answer.cell("resultants", {{"cut", "middle"}}, "my"), line / 2, 1e-8);
            CHECK_NEAR(answer.cell("resultants", {{"cut", "root"}}, "my"), -2 * line, 1e-8);
            CHECK_NEAR(answer.cell("resultants", {{"cut", "end"}}, "fx"), 700, 1e-7);
            CHECK_WITHIN(answer.cell("resultants", {{"cut", "end"}}, "fz"), 0, 1e-8 * line);
            CHECK_NEAR(answer.column("support_forces", "my")[0], -2 * line, 1e-8);
        }
    }

    /// The clamp's reactions along their common edge are no part of the top's.
    void aFaceHasOnlyItsOwnForces() {
        for (const CellType type : {CellType::Hex8, CellType::Hex20, CellType::Tet10}) {
            Project project = block(type);
            addLoad(project, Pressure{{"s/zmax"}, 5e4});
            addLoad(project, Gravity{{0, 0, -10}});
            project.cuts = {{"top", FaceCut{{"s/zmax"}}}, {"sides", FaceCut{{"s/ymin", "s/ymax"}}}};
            const Answer answer(project, "static");
            CHECK_NEAR(answer.cell("resultants", {{"cut", "top"}}, "fz"), -2e4, 1e-8);
            for (const char* force : {"fx", "mx", "my"}) {
                CHECK_WITHIN(answer.cell("resultants", {{"cut", "top"}}, force), 0, 1e-4);
            }
            CHECK_WITHIN(answer.cell("resultants", {{"cut", "sides"}}, "fz"), 0, 1e-4);
            QVERIFY(!answer.warnings().contains("divided by area"));
        }
    }

    void heldFacesThatMeetShareTheirEdge() {
        Project project = block(CellType::Hex20);
        fix(project, "s/zmin", "uz");
        addLoad(project, Pressure{{"s/zmax"}, 5e4});
        project.cuts = {{"root", FaceCut{{"s/xmin"}}}, {"sole", FaceCut{{"s/zmin"}}}};
        const Answer answer(project, "static");
        CHECK_NEAR(answer.column("resultants", "fz")[0] + answer.column("resultants", "fz")[1], 2e4,
                   1e-8);
        CHECK_HOLDS(answer.warnings(), "divided by area");
    }

    void peaksBetweenOutputsAreNamed() {
        Project project = oscillator(0, 1);
        project.stops = {
            {.name = "wall", .node = "P", .direction = {1, 0, 0}, .gap = 0.45, .stiffness = 1e6}};
        transient(project).initialVelocity = {{{"P"}, {1, 0, 0}}};
        transient(project).outputStep = 0.1;
        CHECK_HOLDS(Answer(project, "run").warnings(), "shorten output_step");

        project = oscillator(1, 1);
        project.functions = {{"pulse", Tabulated{{{0, 0}, {0.42, 0}, {0.45, 1}, {0.48, 0}}}}};
        addLoad(project, NodalLoad{{"P"}, {1}});
        transient(project).loads = {{"case", "pulse"}};
        transient(project).outputStep = 0.1;
        CHECK_HOLDS(Answer(project, "run").warnings(), "shorten output_step");
        transient(project).outputStep = 0.01;
        QCOMPARE(Answer(project, "run").warnings(), "");
    }

    /// Turned about its foot, a column drifts by that angle, however it leans.
    void aLeaningColumnHasADrift() {
        Project project = cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 2, 1);
        project.nodes[1].at = {0.5, 0, 3};
        addLoad(project, ImposedDisplacement{{"A"}, {{{}, {}, {}, {}, 0.01, {}}}});
        CHECK_NEAR(Answer(project, "static").column("drifts", "ratio_x")[0], 0.01, 1e-9);
    }

    void aCombinationThatIsNoSumIsNamed() {
        Project project = cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 2, 1);
        addLoad(project, NodalLoad{{"B"}, {0, 0, -100}});
        addLoad(project, IncludedCase{"jack", 0});
        project.loadCases.push_back({"jack", {ImposedDisplacement{{"B"}, {{{}, {}, 0.01}}}}});
        CHECK_HOLDS(Answer(project, "static").warnings(), "is not the sum of its cases");
        fix(project, "B", "uz");
        QCOMPARE(Answer(project, "static").warnings(), "");
    }

    /// M·c/I is 200 × 0.1 × 12 / (0.1 × 0.2³) = 3e5.
    void aStressOverTheStrengthIsNamed() {
        Project project = cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 2, 1);
        addLoad(project, NodalLoad{{"B"}, {0, 0, -100}});
        project.materials[0].strength = 1e5;
        CHECK_HOLDS(Answer(project, "static").warnings(), "the stress is 3 times the strength");
    }

    /// A uniform stress of σ along X and τ in XY, in one load case, one frequency and one envelope.
    void principalStresses() {
        Project project = solidModel(Block{.size = {1, 1, 1}, .divisions = {1, 1, 1}});
        project.materials[0].strength = 100;
        project.loadCases[0].loads = {
            SurfaceLoad{{"s/xmax"}, {30, 20}}, SurfaceLoad{{"s/xmin"}, {-30, -20}},
            SurfaceLoad{{"s/ymax"}, {20}}, SurfaceLoad{{"s/ymin"}, {-20}}};
        project.analyses.push_back(
            {"slow", HarmonicAnalysis{.loadCase = "case", .frequencies = {0}}});
        for (int node = 1; node <= 8; ++node) {
            project.springs.push_back(
                {"k" + std::to_string(node), "s:" + std::to_string(node), "", {1e3, 1e3, 1e3}});
        }
        const Answer answer(project, "static");
        CHECK_NEAR(answer.column("stresses", "s1")[0], 40, 1e-6);
        CHECK_WITHIN(answer.column("stresses", "s2")[0], 0, 1e-5);
        CHECK_NEAR(answer.column("stresses", "s3")[0], -10, 1e-6);
        CHECK_NEAR(answer.column("stresses", "utilisation")[0], std::sqrt(2100) / 100, 1e-6);
        CHECK_NEAR(Answer(project, "slow").column("principal_envelope", "max")[0], 40, 1e-6);
    }

    /// Over all modes, the effective inertias add up to that about the axis.
    void modesGiveTheirPeriodsAndShares() {
        Project project = twoStoreys();
        askForModes(project, 2);
        const Answer answer(project, "modal");
        const double top = std::numbers::phi;
        CHECK_NEAR(answer.column("frequencies", "period")[0], 2 * pi * top / 10, 1e-9);
        CHECK_NEAR(answer.column("frequencies", "participation_x")[0],
                   (1 + top) / std::hypot(1, top), 1e-9);
        CHECK_NEAR(answer.column("frequencies", "inertia_y")[0] +
                       answer.column("frequencies", "inertia_y")[1],
                   5, 1e-9);
        CHECK_NEAR(answer.cell("reactions", {{"mode", 1.0}, {"node", "G"}}, "fx"),
                   -100 / std::hypot(1, top), 1e-9);

        // A bar and a spring in series share the energy as their flexibilities.
        project = beam(Rectangle{0.1, 0.1}, Theory::Euler, 2, 1);
        project.materials[0].density = 0;
        project.masses = {{"tip", "B", 1}};
        project.springs = {{"soil", "A", "", {young * 0.005 / 3}}};
        project.groups = {{"bar", {"beam"}}};
        fix(project, "*", "uy uz rx ry rz");
        const Answer series(project, "modal");
        CHECK_NEAR(series.cell("energy_shares", {{"part", "bar"}}, "share"), 25, 1e-9);
        CHECK_NEAR(series.cell("energy_shares", {{"kind", "springs"}}, "share"), 75, 1e-9);
    }
};

DIAPASON_TEST(test_joint_forces, TestJointForces)
#include "test_joint_forces.moc"
