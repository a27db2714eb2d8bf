#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

constexpr std::array allSchemes{Scheme::Adaptive, Scheme::CentralDifference, Scheme::Euler};

/// The adaptive scheme is left to choose its steps.
void setScheme(Project& project, Scheme scheme, double step) {
    transient(project).scheme = scheme;
    transient(project).step = scheme == Scheme::Adaptive ? std::nullopt : std::optional(step);
}

double largest(const std::vector<double>& values) {
    return std::abs(std::ranges::max(values, {}, [](double value) { return std::abs(value); }));
}

/// A unit mass at 2 m/s, 1 mm from a stop of 10⁶ N/m.
Project thrownAtAWall(double damping) {
    Project project = oscillator(0, 0.01);
    project.stops = {{"wall", "P", "", {3, 0, 0}, 1e-3, 1e6, damping}};
    transient(project).initialVelocity = {{{"P"}, {2}}};
    return project;
}

/// A unit mass pressed with 10 N on a floor with μ = 0.5.
Project onARoughFloor(double stiffness, double duration) {
    Project project = oscillator(stiffness, duration, true);
    fix(project, "P", "uz");
    transient(project).modes = 2;
    project.stops = {{"floor", "P", "", {0, 0, -1}, -1, 10, 0, 0.5, 1e7}};
    return project;
}

/// A unit mass with a radial gap of 1, about X.
Project inAHole(double friction, double duration) {
    Project project = oscillator(0, duration, true);
    project.stops = {{"hole", "P", "", {1, 0, 0}, 1, 1e8, 0, friction, {}, StopShape::Circle}};
    return project;
}

} // namespace

class TestStops : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anElasticImpactIsAHalfSine() {
        for (const Scheme scheme : allSchemes) {
            Project project = thrownAtAWall(0);
            setScheme(project, scheme, 1.7e-5);
            const Answer answer(project, "run");
            const double tolerance = scheme == Scheme::Adaptive ? 1e-7 : 1e-3;
            QCOMPARE(answer.column("stop_summary", "impacts"), std::vector{1.0});
            for (const auto& [column, value] : {std::pair{"start", 5e-4},
                                                {"duration", pi / 1e3},
                                                {"peak_time", 5e-4 + pi / 2e3},
                                                {"peak_force", 2e3},
                                                {"impulse", 4.0},
                                                {"approach_speed", 2.0}}) {
                CHECK_NEAR(answer.column("impacts", column)[0], value, tolerance);
            }
            CHECK_NEAR(answer.column("history", "vx").back(), -2, tolerance);
        }
    }

    /// With ζ = 0.3 the force reaches zero before the penetration does. Restitution is then
    /// exp(−2ζ·acos ζ/√(1 − ζ²)), where a stop that pulled would give exp(−πζ/√(1 − ζ²)).
    void aDampedStopNeverPulls() {
        for (const Scheme scheme : allSchemes) {
            Project project = thrownAtAWall(600);
            setScheme(project, scheme, 1e-7);
            const Answer answer(project, "run");
            const double restitution = std::exp(-0.6 * std::acos(0.3) / std::sqrt(0.91));
            CHECK_NEAR(answer.column("history", "vx").back(), -2 * restitution,
                       scheme == Scheme::Adaptive ? 1e-6 : 1e-3);
            CHECK_NEAR(answer.column("energy", "dissipated").back(),
                       2 * (1 - restitution * restitution), 1e-3);
            QVERIFY(std::ranges::max(answer.column("history", "ax")) <= 0);
        }
    }

    /// The swing passes the wall by a millionth, for 0.04 % of its period, and between outputs.
    void aGrazingImpactIsFound() {
        Project project = oscillator(1, 7);
        project.stops = {{"wall", "P", "", {1, 0, 0}, 1 - 1e-6, 1}};
        transient(project).initialVelocity = {{{"P"}, {1}}};
        const Answer answer(project, "run");
        QCOMPARE(answer.table("impacts").rowCount(), 1);
        CHECK_NEAR(answer.column("impacts", "duration")[0], 2 * std::acos(1 - 1e-6), 1e-3);
        QCOMPARE(std::ranges::max(answer.column("stop_forces", "normal_force")), 0);
    }

    void twoMassesCollide() {
        Project project = thrownAtAWall(0);
        project.nodes.push_back({"Q"});
        project.masses.push_back({"heavy", "Q", 3});
        fix(project, "Q", "uy uz");
        project.stops[0].other = "Q";
        transient(project).modes = 2;
        CHECK_NEAR(Answer(project, "run").column("history", "vx").back(), 1, 1e-7);
    }

    void energyIsConservedWithoutDamping() {
        for (const Scheme scheme : allSchemes) {
            Project project = example("sdnl32");
            project.analyses = {project.analyses[1]};
            project.measurements.clear();
            project.stops[1].gap = 1e-3;
            project.stops.push_back({"return", "Tip", "", {0, 1, 0}, 1e-3, 45e3});
            TransientAnalysis& settings = transient(project);
            settings.damping = {};
            settings.stops = Names{"45 kN/m", "return"};
            settings.duration = 0.2;
            setScheme(project, scheme, 1e-6);
            const Answer answer(project, "Stiff stop");
            QVERIFY(answer.table("impacts").rowCount() > 20);
            const double initial = 2400 * 0.014 * 0.014 * 3.8 * 3.8 * std::pow(0.783, 3) / 6;
            const double tolerance =
                std::array{1e-6, 1e-4, 1e-2}[static_cast<std::size_t>(scheme)] * initial;
            CHECK_NEAR(answer.column("energy", "kinetic")[0], initial, 1e-3);
            CHECK_WITHIN(largest(answer.column("energy", "residual")), 0, tolerance);
            QCOMPARE(largest(answer.column("energy", "dissipated")), 0);
        }
    }

    void anUnstableStepIsRefusedWithOneThatWorks() {
        // With the stop closed, ω = 1000 and ζ = 0.3: the limit is 2(√(1 + ζ²) − ζ)/ω.
        for (const Scheme scheme : {Scheme::Euler, Scheme::CentralDifference}) {
            Project project = thrownAtAWall(600);
            setScheme(project, scheme, 1.5e-3);
            CHECK_HOLDS(refusal(project, "run"), "the largest usable step is 0.00148 s");
            setScheme(project, scheme, 1.48e-3);
            CHECK_HOLDS(Answer(project, "run").warnings(), "energy balance is off");
        }
    }

    /// A skew throw on a rough floor stops on a straight line after v²/2μg, with all its energy
    /// worn.
    void aBlockSlidesToRestAndSticks() {
        for (const Scheme scheme : allSchemes) {
            Project project = onARoughFloor(0, 2);
            transient(project).initialVelocity = {{{"P"}, {3, 4, 0}}};
            setScheme(project, scheme, 1e-5);
            const Answer answer(project, "run");
            CHECK_NEAR(answer.column("history", "uy").back(), 0.8 * 25 / (2 * 5), 1e-4);
            CHECK_NEAR(answer.column("stop_summary", "wear_power")[0], 12.5 / 0.5 / 2, 1e-4);
            CHECK_NEAR(answer.column("stop_forces", "tangential_force")[20], 5, 1e-9);
            transient(project).wearFrom = 1.1;
            CHECK_WITHIN(Answer(project, "run").column("stop_summary", "wear_power")[0], 0, 1e-6);
        }
    }

    /// Each half swing of a Coulomb oscillator loses 2μN/k, until the spring can no longer move it.
    void frictionReversesAtEachTurn() {
        Project project = onARoughFloor(100, 2);
        transient(project).initialDisplacement = {{{"P"}, {0.42}}};
        const Answer answer(project, "run");
        CHECK_WITHIN(answer.column("history", "ux").back(), 0.02, 1e-5);
        CHECK_NEAR(answer.column("stop_summary", "wear_power")[0],
                   10 * (0.74 + 0.54 + 0.34 + 0.14) / 2, 1e-4);
        CHECK_WITHIN(largest(answer.column("energy", "residual")), 0, 1e-5);
    }

    /// Pushed sideways with exactly the friction force, a sliding block keeps v + v_y constant, and
    /// ends at half its first speed.
    void frictionFollowsACurvedPath() {
        Project project = onARoughFloor(0, 5);
        addLoad(project, NodalLoad{{"P"}, {0, 5}});
        transient(project).loads = {{"case"}};
        transient(project).initialVelocity = {{{"P"}, {2}}};
        CHECK_NEAR(Answer(project, "run").column("history", "vy").back(), 1, 1e-4);
    }

    void aMassCrossesAHoleAlongChords() {
        Project project = inAHole(0, 1.5);
        project.stops[0].centre = {0, -0.6, 0};
        transient(project).initialVelocity = {{{"P"}, {0.1, 0, 2}}};
        const Answer answer(project, "run");
        CHECK_NEAR(answer.column("impacts", "start")[0], 0.4, 1e-9);
        CHECK_NEAR(answer.column("impacts", "approach_speed")[1], 1.6, 1e-6);
        CHECK_NEAR(answer.column("impacts", "start")[1], 1.2, 1e-3);
    }

    /// Whirling around a rough hole, N = v²/R, so that v = v₀/(1 + μ·v₀·t/R).
    void whirlSlowsByFriction() {
        for (const Scheme scheme : {Scheme::Adaptive, Scheme::CentralDifference}) {
            Project project = inAHole(0.2, 3);
            project.stops[0].damping = 1e4;
            transient(project).initialDisplacement = {{{"P"}, {0, 1 + 4e-8, 0}}};
            transient(project).initialVelocity = {{{"P"}, {0, 0, 2}}};
            setScheme(project, scheme, 2e-5);
            const Answer answer(project, "run");
            CHECK_NEAR(std::hypot(answer.column("history", "vy").back(),
                                  answer.column("history", "vz").back()),
                       2 / 2.2, 1e-4);
            QCOMPARE(answer.table("impacts").rowCount(), 1);
        }
    }

    /// Once a damped stop lets go, the mass coasts, and one long step could cross the whole hole.
    void energyBalancesWhileCoastingOutOfAHole() {
        Project project = inAHole(0, 10);
        project.stops[0].stiffness = 10;
        project.stops[0].damping = 3;
        transient(project).initialVelocity = {{{"P"}, {0, 20, 0}}};
        const Answer answer(project, "run");
        QVERIFY(answer.table("impacts").rowCount() > 2);
        CHECK_WITHIN(largest(answer.column("energy", "residual")), 0, 1e-6 * 200);
    }

    void aMassAtRestOnAStopStaysThere() {
        Project project = oscillator(0, 10);
        project.stops = {{"floor", "P", "", {1, 0, 0}, -9.81e-6, 1e6}};
        addLoad(project, Gravity{{9.81}});
        transient(project).loads = {{"case"}};
        const Answer answer(project, "run");
        CHECK_WITHIN(largest(answer.column("history", "ux")), 0, 1e-12);
        CHECK_NEAR(answer.column("impacts", "impulse")[0], 98.1, 1e-7);
    }

    /// A cantilever pressed slowly on a stiff prop at midspan: the prop takes 5/2 of the tip load.
    void staticCorrectionRestoresAStopsFlexibility() {
        Project project = cantilever(Rectangle{0.02, 0.04}, Theory::Euler, 1, 10);
        project.stops = {{"prop", "beam:5", "", {0, 1, 0}, 0, 1e8}};
        project.functions = {{"ramp", Tabulated{{{0, 0}, {0.1, 1}}}}};
        addLoad(project, NodalLoad{{"B"}, {0, 100}});
        TransientAnalysis& settings = addTransient(project, 1, 0.3);
        settings.loads = {{"case", "ramp"}};
        settings.damping.massFactor = 400;
        const double flexibility = 1 / (24 * young * 0.04 * std::pow(0.02, 3) / 12);
        const double expected = 250 * flexibility / (flexibility + 1e-8);
        const Answer truncated(project, "run");
        CHECK_HOLDS(truncated.warnings(), "flexibility at stop \"prop\"");
        QVERIFY(truncated.column("stop_forces", "normal_force").back() > 1.1 * expected);

        settings.staticCorrection = true;
        const Answer corrected(project, "run");
        QCOMPARE(corrected.warnings(), "");
        CHECK_NEAR(corrected.column("stop_forces", "normal_force").back(), expected, 1e-6);
    }

    /// The stop meets a massless node, so its spring and the node's act in series.
    void staticCorrectionAtAMasslessNode() {
        Project project = thrownAtAWall(0);
        project.nodes.push_back({"Q"});
        project.springs = {{"buffer", "P", "Q", {1e6}}};
        project.stops[0].node = "Q";
        transient(project).staticCorrection = true;
        const Answer answer(project, "run");
        CHECK_NEAR(answer.column("stop_summary", "peak_force")[0], 2 * std::sqrt(5e5), 5e-3);
        CHECK_NEAR(answer.cell("history", {{"time", 0.01}, {"node", "P"}}, "vx"), -2, 5e-3);
    }
};

DIAPASON_TEST(test_stops, TestStops)
#include "test_stops.moc"
