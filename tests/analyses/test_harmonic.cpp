#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <complex>
#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

using Complex = std::complex<double>;

Answer run(Project project, const HarmonicAnalysis& settings) {
    project.analyses = {{"run", settings}};
    return {project, "run"};
}

Complex responseAt(const Answer& answer, double hertz, const std::string& node,
                   const std::string& motion) {
    const Answer::Filter row{{"frequency", hertz}, {"node", node}};
    return {answer.cell("response", row, motion + "_re"),
            answer.cell("response", row, motion + "_im")};
}

Project blade() {
    Project project = cantilever(Rectangle{0.02, 0.01}, Theory::Euler, 1, 20);
    addLoad(project, NodalLoad{{"B"}, {0, 0, 1}});
    return project;
}

} // namespace

class TestHarmonic : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anOscillatorUnderAForce() {
        Project project = oscillator(400, 1);
        project.springs[0].damping = {2};
        addLoad(project, NodalLoad{{"P"}, {3}});
        for (const std::optional<int> modes : {std::optional<int>(), std::optional(1)}) {
            const Answer answer = run(
                project, {.loadCase = "case", .frequencies = {0, 1, 10 / pi, 20}, .modes = modes});
            for (const double hertz : {0.0, 1.0, 10 / pi, 20.0}) {
                const double omega = 2 * pi * hertz;
                const Complex expected = 3.0 / Complex(400 - omega * omega, 2 * omega);
                CHECK_WITHIN(std::abs(responseAt(answer, hertz, "P", "ux") / expected - 1.0), 0,
                             1e-10);
                CHECK_WITHIN(answer.cell("response", {{"frequency", hertz}}, "ux_phase"),
                             std::arg(expected) * 180 / pi, 1e-8);
            }
        }
    }

    void anOscillatorOnAMovingBase() {
        const double omega = 2 * pi * 5;
        const Complex perAcceleration = -1.0 / Complex(400 - omega * omega, 2 * 0.05 * 20 * omega);
        for (const auto& [quantity, acceleration] :
             {std::pair(Measured::Acceleration, Complex(2)),
              {Measured::Velocity, Complex(0, 2 * omega)},
              {Measured::Displacement, Complex(-2 * omega * omega)}}) {
            const Answer answer =
                run(oscillator(400, 1), {.base = BaseMotion{{3, 0, 0}, quantity, 2},
                                         .frequencies = {5},
                                         .modes = 1,
                                         .damping = {{0.05}}});
            CHECK_WITHIN(
                std::abs(responseAt(answer, 5, "P", "ux") / (perAcceleration * acceleration) - 1.0),
                0, 1e-10);
        }
    }

    void aRangeFindsASharpPeak() {
        Project project = oscillator(400, 1);
        addLoad(project, NodalLoad{{"P"}, {1}});
        for (const std::optional<int> modes : {std::optional<int>(), std::optional(1)}) {
            const Answer answer = run(project, {.loadCase = "case",
                                                .range = Interval{0, 100},
                                                .points = 10,
                                                .modes = modes,
                                                .damping = {.massFactor = 2 * 1e-4 * 20}});
            CHECK_NEAR(std::ranges::max(answer.column("response", "ux_abs")), 1 / (400 * 2e-4),
                       1e-6);
        }
    }

    void anUndampedResonanceIsRefused() {
        Project project = oscillator(4 * pi * pi, 1);
        addLoad(project, NodalLoad{{"P"}, {1}});
        for (const std::optional<int> modes : {std::optional<int>(), std::optional(1)}) {
            project.analyses = {
                {"run", HarmonicAnalysis{.loadCase = "case", .frequencies = {1}, .modes = modes}}};
            CHECK_HOLDS(refusal(project, "run"), "has no bound");
        }
    }

    // The tip of a cantilever: (sin β cosh β − cos β sinh β) / (EI k³ (1 + cos β cosh β)), with β =
    // kL.
    void aBeamFollowsTheClosedForm() {
        const double bending = young * 0.02 * std::pow(0.01, 3) / 12;
        const double k = std::pow(std::pow(2 * pi * 30, 2) * density * 2e-4 / bending, 0.25);
        const double expected = (std::sin(k) * std::cosh(k) - std::cos(k) * std::sinh(k)) /
                                (bending * k * k * k * (1 + std::cos(k) * std::cosh(k)));
        HarmonicAnalysis settings{.loadCase = "case", .frequencies = {30}};
        CHECK_NEAR(responseAt(run(blade(), settings), 30, "B", "uz").real(), expected, 1e-4);
        settings.modes = 6;
        QVERIFY(std::abs(responseAt(run(blade(), settings), 30, "B", "uz").real() / expected - 1) >
                1e-3);
        settings.staticCorrection = true;
        CHECK_NEAR(responseAt(run(blade(), settings), 30, "B", "uz").real(), expected, 1e-4);
    }

    void theTransientSettlesToTheHarmonicAnswer() {
        Project project = blade();
        project.springs = {{"damper", "B", "", {}, {0, 0, 3}}};
        const ModalDamping damping{{0.1}};
        const Complex steady = responseAt(
            run(project, {.loadCase = "case", .frequencies = {20}, .modes = 5, .damping = damping}),
            20, "B", "uz");
        project.functions = {{"cosine", Sine{1, 20, 90}}};
        TransientAnalysis& settings = addTransient(project, 5, 3);
        settings.outputStep = 1.0 / 160;
        settings.record = {"B"};
        settings.damping = damping;
        settings.loads = {{"case", "cosine"}};
        const std::vector<double> motion = Answer(project, "run").column("history", "uz");
        for (std::size_t eighth = 472; eighth <= 480; ++eighth) {
            CHECK_WITHIN(motion.at(eighth),
                         (steady * std::polar(1.0, pi / 4 * static_cast<double>(eighth))).real(),
                         1e-5 * std::abs(steady));
        }
    }

    void badSettingsAreNamed() {
        Project project = blade();
        project.analyses = {{"run", HarmonicAnalysis{.frequencies = {}, .damping = {{0.02}}}}};
        const QString problems = problemsOf(project);
        CHECK_HOLDS(problems, "give a base motion");
        CHECK_HOLDS(problems, "or a range");
        CHECK_HOLDS(problems, "needs modes");
    }
};

DIAPASON_TEST(test_harmonic, TestHarmonic)
#include "test_harmonic.moc"
