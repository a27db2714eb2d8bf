#include "solver/analyses/run.h"
#include "solver/results/amplitude_spectrum.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

/// Of the last node, at the end.
double last(const Answer& answer, const std::string& column) {
    return answer.column("history", column).back();
}

} // namespace

class TestTransient : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void schemesConvergeAtTheirOrders() {
        // A damped, forced oscillator, started on its steady state: x = sin 3t.
        Project project = oscillator(4, 2);
        project.springs[0].damping[0] = 0.5;
        project.functions = {
            {"f", Sine{std::hypot(-5, 1.5), 3 / (2 * pi), std::atan2(1.5, -5) * 180 / pi}}};
        addLoad(project, NodalLoad{{"P"}, {1}});
        TransientAnalysis& settings = transient(project);
        settings.loads = {{"case", "f"}};
        settings.initialVelocity = {{{"P"}, {3}}};
        for (const auto& [scheme, step, order] : {std::tuple{Scheme::Euler, 2e-3, 1.0},
                                                  {Scheme::CentralDifference, 2e-3, 2.0},
                                                  {Scheme::Adaptive, 0.016, 5.0}}) {
            std::vector<double> errors;
            for (const double share : {1.0, 0.5}) {
                settings.scheme = scheme;
                settings.step = share * step;
                const Answer answer(project, "run");
                errors.push_back(std::hypot(last(answer, "ux") - std::sin(6),
                                            last(answer, "vx") / 3 - std::cos(6)));
            }
            CHECK_WITHIN(std::log2(errors[0] / errors[1]), order, 0.1);
        }
        settings.step.reset();
        CHECK_WITHIN(last(Answer(project, "run"), "ax"), -9 * std::sin(6), 1e-7);
    }

    void theThreeKindsOfDampingAgree() {
        for (int kind = 0; kind < 3; ++kind) {
            Project project = oscillator(100, 1);
            TransientAnalysis& settings = transient(project);
            settings.initialDisplacement = {{{"P"}, {1}}};
            settings.damping =
                std::array{ModalDamping{{0.1}}, ModalDamping{{}, 1, 0.01}, ModalDamping{}}[kind];
            project.springs[0].damping[0] = kind == 2 ? 2 : 0;
            const double damped = std::sqrt(99);
            CHECK_NEAR(last(Answer(project, "run"), "ux"),
                       std::exp(-1) * (std::cos(damped) + std::sin(damped) / damped), 1e-7);
        }
    }

    /// A damper between two free masses couples their modes.
    void dampersAreAFullMatrix() {
        Project project = oscillator(0, 1);
        project.nodes.push_back({"Q"});
        project.masses.push_back({"other", "Q", 3});
        project.springs = {{"damper", "P", "Q", {}, {1.5}}};
        fix(project, "Q", "uy uz");
        transient(project).modes = 2;
        transient(project).initialVelocity = {{{"P"}, {4}}};
        for (const Scheme scheme : {Scheme::Adaptive, Scheme::CentralDifference}) {
            transient(project).scheme = scheme;
            CHECK_NEAR(last(Answer(project, "run"), "vx"), 1 - std::exp(-2), 1e-6);
        }
    }

    void aShortPulseIsNotSteppedOver() {
        Project project = oscillator(0, 100);
        project.functions = {
            {"pulse", Tabulated{{{50, 0}, {50, 1e3}, {50.001, 1e3}, {50.003, 0}}}}};
        addLoad(project, NodalLoad{{"P"}, {1}});
        transient(project).loads = {{"case", "pulse", 0.5}};
        CHECK_NEAR(last(Answer(project, "run"), "vx"), 1, 1e-9);

        transient(project).scheme = Scheme::Euler;
        transient(project).step = 0.1;
        CHECK_HOLDS(Answer(project, "run").warnings(), "too long to follow the loads");
    }

    void baseAccelerationGivesRelativeMotion() {
        Project project = oscillator(4, 1);
        project.functions = {
            {"square", Tabulated{{{1e-9, 1e-18}, {10, 100}}, Interpolation::LogLog}}};
        transient(project).baseAcceleration = {{{5, 0, 0}, "square", 2}};
        // x'' + 4x = −2t².
        CHECK_NEAR(last(Answer(project, "run"), "ux"), -0.5 + (1 - std::cos(2)) / 4, 1e-7);
    }

    void aFreeBarTumblesWithoutStraining() {
        Project project = beam(Circle{0.01}, Theory::Euler, 2, 4);
        project.gauges = {{"gauge", "beam", 0.7, {0.01, 0}}};
        addTransient(project, 12, 0.1).initialVelocity = {
            {{"beam"}, {0, 1, 0}, {0, 0, 3}, {0.5, 0, 0}}};
        const Answer answer(project, "run");
        // The scheme allows 10⁻⁹ of the motion in each step.
        CHECK_NEAR(answer.cell("history", {{"time", 0.1}, {"node", "B"}}, "uy"),
                   0.1 * (1 + 3 * 1.5), 1e-8);
        CHECK_WITHIN(answer.column("gauges", "strain").back(), 0, 1e-11);
        QCOMPARE(answer.warnings(), "");
    }

    /// At the instant of release, with correction vectors, a gauge reads the static values.
    void aPluckedCantileverAndItsGauge() {
        Project project = cantilever(Rectangle{0.02, 0.04}, Theory::Euler, 1, 40);
        addLoad(project, NodalLoad{{"B"}, {0, 100}});
        project.gauges = {{"gauge", "beam", 0.31, {-0.01, 0}}};
        TransientAnalysis& settings = addTransient(project, 1, 0.01);
        settings.releasedFrom = "case";
        settings.staticCorrection = true;
        const Answer answer(project, "run");
        const double inertia = 0.04 * std::pow(0.02, 3) / 12;
        CHECK_NEAR(answer.cell("history", {{"time", 0.0}, {"node", "B"}}, "uy"),
                   100 / (3 * young * inertia), 1e-8);
        CHECK_NEAR(answer.column("gauges", "mz")[0], 69, 1e-3);
        CHECK_NEAR(answer.column("gauges", "stress")[0], 69 * 0.01 / inertia, 1e-3);

        project.supports.clear();
        settings.modes = 7;
        CHECK_HOLDS(refusal(project, "run"), "moves the structure as a rigid body");
    }

    /// In the first mode of a pinned beam, the moment is EI·(π/L)²·v, between the nodes too.
    void gaugesIncludeTheInertiaWithinAnElement() {
        Project project = beam(Rectangle{0.02, 0.04}, Theory::Euler, 1, 4);
        fix(project, "A", "ux uy uz rx");
        fix(project, "B", "uy uz");
        project.gauges = {{"gauge", "beam", 0.37}};
        addTransient(project, 1, 0.005).initialVelocity = {{{"beam"}, {0, 1, 0}}};
        const Answer answer(project, "run");
        const double middle = young * 0.04 * std::pow(0.02, 3) / 12 *
                              answer.cell("history", {{"time", 0.005}, {"node", "beam:2"}}, "uy");
        CHECK_NEAR(answer.column("gauges", "mz").back(), -middle * pi * pi * std::sin(0.37 * pi),
                   1e-3);
        CHECK_NEAR(answer.column("gauges", "vy").back(),
                   middle * std::pow(pi, 3) * std::cos(0.37 * pi), 2e-3);

        transient(project).initialVelocity[0].on = {"beam:1"};
        CHECK_HOLDS(Answer(project, "run").warnings(), "of the initial velocity");
    }

    void halfADoubleModeDrawsAWarning() {
        Project project = cantilever(Circle{0.01}, Theory::Euler, 1, 50);
        addTransient(project, 3, 0.01);
        CHECK_HOLDS(Answer(project, "run").warnings(), "mode 4 is left out");
    }

    void onlyModalCoordinatesAreStored() {
        Project project = cantilever(Rectangle{0.02, 0.04}, Theory::Euler, 1, 500);
        addTransient(project, 2, 0.01).outputStep = 1e-7;
        const Result result = runAnalysis(project, "run");
        QCOMPARE(result.table("history").rowCount(), 501 * 100'001);
        QVERIFY(std::ranges::all_of(result.table("history").columns(),
                                    [](const Column& column) { return column.values.empty(); }));
        QCOMPARE(result.solution->history()->states->size(), (3 * 2 + 6) * 100'001);
        QCOMPARE(result.table("energy").column("time").text(3), "3e-07");
    }

    void badSettingsAreNamed() {
        Project project = oscillator(1, 1);
        addLoad(project, ImposedDisplacement{{"P"}, {1}});
        project.functions = {{"back", Tabulated{{{1, 0}, {0, 0}}}}};
        project.stops = {{"stop", "P", "P"}};
        TransientAnalysis& settings = transient(project);
        settings.outputStep = 1e-12;
        settings.damping.ratios = {0.01, 5};
        settings.loads = {{"case", "missing"}};
        settings.wearFrom = 1;
        for (const char* part :
             {"points[2]: 0 comes after 1", "direction: is zero", "other: is the same",
              "output_step: gives 1e+12 outputs", "has 2 values for 1 modes", "0.02 for 2 %",
              "imposes a displacement", "no function is named", "wear_from"}) {
            CHECK_HOLDS(refusal(project, "run"), part);
        }
    }

    void everySchemeCanBeCancelled() {
        Project project = oscillator(1e12, 1);
        transient(project).initialVelocity = {{{"P"}, {1}}};
        for (const Scheme scheme : {Scheme::Adaptive, Scheme::Euler}) {
            transient(project).scheme = scheme;
            std::stop_source stop;
            const Progress progress(
                [&](double, std::string_view stage) {
                    if (stage.starts_with("Stepping")) {
                        stop.request_stop();
                    }
                },
                stop.get_token());
            QVERIFY_THROWS_EXCEPTION(Cancelled, runAnalysis(project, "run", progress));
        }
    }

    void aSpectrumShowsASinesAmplitude() {
        std::vector<double> samples(1000);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = 7 + 3 * std::sin(2 * pi * 41.3e-3 * static_cast<double>(index));
        }
        const Point2 peak = std::ranges::max(amplitudeSpectrum(samples, 1e-3), {},
                                             [](const Point2& line) { return line[1]; });
        CHECK_WITHIN(peak[0], 41.3, 0.125);
        CHECK_NEAR(peak[1], 3, 0.01);
    }
};

DIAPASON_TEST(test_transient, TestTransient)
#include "test_transient.moc"
