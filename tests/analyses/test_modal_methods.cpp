// What sums of modes must get right, or warn of: dampers, gauges, initial motion and stiff parts.

#include "solver/analyses/run.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

#include <complex>
#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

/// A mass "P" on a frame, braced to a damper at the massless node "D".
Project bracedDamper() {
    Project project = emptyModel();
    project.nodes = {{"P", {}}, {"D", {}}};
    project.masses = {{"m", "P", 1000}};
    project.springs = {
        {"frame", "P", "", {1e6}}, {"brace", "P", "D", {2e6}}, {"damper", "D", "", {}, {1e5}}};
    fix(project, "*", "uy uz rx ry rz");
    addLoad(project, NodalLoad{{"P"}, {1000}});
    project.functions = {{"sine", Sine{1, 8.5}}};
    return project;
}

/// Unit masses on a common foot "G", each on a spring that gives it one of the frequencies.
Project oscillators(const std::vector<double>& frequencies, const Points& spectrum) {
    Project project = emptyModel();
    project.nodes = {{"G", {}}};
    for (const double frequency : frequencies) {
        const std::string name = "P" + std::to_string(project.masses.size());
        project.nodes.push_back({name, {}});
        project.masses.push_back({name, name, 1});
        project.springs.push_back({name, "G", name, {std::pow(2 * pi * frequency, 2)}});
    }
    fix(project, "G", "all");
    fix(project, "*", "uy uz");
    project.functions = {{"table", Tabulated{spectrum, Interpolation::LogLog}}};
    project.analyses = {{"spectrum", SpectrumAnalysis{.modes = static_cast<int>(frequencies.size()),
                                                      .damping = {{0.05}},
                                                      .excitations = {{.function = "table"}},
                                                      .combination = Combination::Srss}}};
    return project;
}

SpectrumAnalysis& spectrumOf(Project& project) {
    return std::get<SpectrumAnalysis>(project.analyses[0].type);
}

} // namespace

class TestModalMethods : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDamperActsThroughItsBrace() {
        const double omega = 2 * pi * 8.5;
        const std::complex<double> exact =
            1000.0 /
            (1e6 - 1000 * omega * omega + 1.0 / (1 / 2e6 + 1.0 / std::complex(0.0, 1e5 * omega)));
        for (const bool corrected : {true, false}) {
            Project project = bracedDamper();
            project.analyses = {{"harmonic", HarmonicAnalysis{.loadCase = "case",
                                                              .frequencies = {8.5},
                                                              .modes = 1,
                                                              .staticCorrection = corrected}}};
            TransientAnalysis& settings = addTransient(project, 1, 6);
            settings.staticCorrection = corrected;
            settings.outputStep = 0.005;
            settings.loads = {{"case", "sine"}};
            const Answer harmonic(project, "harmonic");
            const Answer steady(project, "run");
            if (corrected) {
                CHECK_NEAR(harmonic.cell("response", {{"node", "P"}}, "ux_re"), exact.real(), 1e-9);
                CHECK_NEAR(harmonic.cell("response", {{"node", "P"}}, "ux_im"), exact.imag(), 1e-9);
                // The massless node's correction vector has inertia: 1/30² of its stiffness.
                CHECK_NEAR(steady.cell("history", {{"node", "P"}, {"time", 6.0}}, "ux"),
                           exact.imag(), 3e-3);
                QCOMPARE(harmonic.warnings() + steady.warnings(), "");
            } else {
                CHECK_HOLDS(harmonic.warnings(), "damper \"damper\"");
                CHECK_HOLDS(steady.warnings(), "damper \"damper\"");
            }
        }
        Project project = bracedDamper();
        project.analyses = {
            {"spectrum",
             SpectrumAnalysis{.modes = 1, .excitations = {{.source = SpectrumSource::Eurocode8}}}}};
        CHECK_HOLDS(Answer(project, "spectrum").warnings(), "damper \"damper\"");
    }

    /// A damper that locks adds its brace to the frame: ω² = (10⁶ + 2·10⁶)/1000, or 8.717 Hz.
    void aPeakThatADamperHasMovedIsNamed() {
        Project project = bracedDamper();
        project.springs[2].damping[0] = 1e7;
        for (const auto& [range, points] :
             {std::pair(Interval{1, 20}, 20), std::pair(Interval{8.6, 8.8}, 100)}) {
            project.analyses = {
                {"harmonic",
                 HarmonicAnalysis{.loadCase = "case", .range = range, .points = points}}};
            QCOMPARE(Answer(project, "harmonic").warnings().left(27),
                     points == 20 ? "a peak lies between 8 and 9" : "");
        }
    }

    /// A cantilever at rest under q has the shear q·L and the moment q·L²/2 at its root.
    void aGaugeCarriesItsElementsOwnLoad() {
        Project project = cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 3, 2);
        fix(project, "*", "uy rx rz");
        addLoad(project, DistributedLoad{{"beam"}, Axes::Global, {0, 0, -1e4}});
        project.gauges = {{"root", "beam", 0}, {"inside", "beam", 2}};
        TransientAnalysis& settings = addTransient(project, 1, 1);
        settings.staticCorrection = true;
        settings.damping = {{0.7}};
        settings.loads = {{"case"}};
        project.functions = {{"one", Tabulated{{{0, 1}}}}};
        settings.baseAcceleration = {{{0, 0, 1}, "one", 10}};
        const double load = 1e4 + 10 * density * 0.02;
        const Answer answer(project, "run");
        for (const auto& [gauge, length] : {std::pair("root", 3.0), std::pair("inside", 1.0)}) {
            const Answer::Filter row{{"time", 1.0}, {"gauge", gauge}};
            CHECK_NEAR(answer.cell("gauges", row, "vz"), -load * length, 1e-7);
            CHECK_NEAR(answer.cell("gauges", row, "my"), load * length * length / 2, 1e-7);
        }
    }

    /// By Vlasov, a torque T gives the bimoment T·tanh(kL)/k at a clamp, and the stress B·ω/Iw. At
    /// the tip of a thin I's flange, ω = b·h/4.
    void aGaugeHasTheStressOfWarping() {
        const double width = 0.2;
        const double depth = 0.3;
        const double wall = 0.002;
        Project project = cantilever(IShape{depth + wall, width, wall, width, wall, wall, 0},
                                     Theory::TimoshenkoWarping, 2, 8);
        addLoad(project, NodalLoad{{"B"}, {0, 0, 0, 10}});
        project.gauges = {{"tip", "beam", 0, {width / 2, depth / 2}}};
        TransientAnalysis& settings = addTransient(project, 3, 1);
        settings.staticCorrection = true;
        settings.damping = {{0.7}};
        settings.loads = {{"case"}};
        const double iw = wall * std::pow(width, 3) * depth * depth / 24;
        const double k =
            std::sqrt(shearModulus * (2 * width + depth) * std::pow(wall, 3) / 3 / (young * iw));
        CHECK_NEAR(std::abs(Answer(project, "run").cell("gauges", {{"time", 1.0}}, "stress")),
                   10 * std::tanh(2 * k) / k * width * depth / 4 / iw, 2e-3);

        project.sections[0].shape = GeneralShape{1e-3, 1e-5, 1e-5, 1e-8, 0, iw, 1e-3, 1e-3};
        CHECK_HOLDS(Answer(project, "run").warnings(), "gauge \"tip\" leaves out");
    }

    void constraintsCarryAnInitialMotionToTheMass() {
        for (const bool linked : {true, false}) {
            Project project = emptyModel();
            project.nodes = {{"B", {}}, {"C", {1, 0, 0}}};
            project.masses = {{"m", "C", 10}};
            project.springs = {{"k", "B", "", {1000}}};
            fix(project, "*", "uy uz rx ry rz");
            if (linked) {
                project.links = {{"link", "B", {"C"}}};
            } else {
                project.equations = {{"lever", {{"C", 0, 1}, {"B", 0, -2}}}};
            }
            TransientAnalysis& settings = addTransient(project, 1, 1);
            settings.initialVelocity = {{{"B"}, {1, 0, 0}}};
            settings.initialDisplacement = {{{"B"}, {0.2, 0, 0}}};
            const double omega = linked ? 10 : 5;
            const Answer answer(project, "run");
            CHECK_NEAR(answer.cell("history", {{"node", "B"}, {"time", 0.1}}, "ux"),
                       0.2 * std::cos(0.1 * omega) + std::sin(0.1 * omega) / omega, 1e-7);
            QCOMPARE(answer.warnings(), "");
        }
    }

    void anInitialMotionThatIsLostIsNamed() {
        Project project = bracedDamper();
        addTransient(project, 1, 1).initialDisplacement = {{{"D"}, {1, 0, 0}}};
        CHECK_HOLDS(Answer(project, "run").warnings(), "node \"D\" has no mass");
        transient(project).initialDisplacement = {{{"P"}, {0, 1, 0}}};
        CHECK_HOLDS(Answer(project, "run").warnings(), "the supports hold");
    }

    /// The six lowest modes of a slender bar all bend it.
    void modesThatMissTheExcitationAreNamed() {
        Project project = cantilever(Circle{0.01}, Theory::Euler, 1, 20);
        addLoad(project, NodalLoad{{"B"}, {1000, 0, 1000}});
        project.functions = {{"ramp", Tabulated{{{0, 0}, {0.2, 1}}}}};
        const auto harmonic = [&](const HarmonicAnalysis& settings) {
            project.analyses = {{"harmonic", settings}};
            return Answer(project, "harmonic");
        };
        HarmonicAnalysis settings{.loadCase = "case", .frequencies = {0.001}, .modes = 6};
        CHECK_HOLDS(harmonic(settings).warnings(), "100 % of the static flexibility of ux");
        settings.staticCorrection = true;
        CHECK_NEAR(harmonic(settings).cell("response", {{"node", "B"}}, "ux_re"),
                   1000 / (young * pi * 1e-4), 1e-8);
        QCOMPARE(harmonic(settings).warnings(), "");
        CHECK_HOLDS(harmonic({.base = BaseMotion{}, .frequencies = {1}, .modes = 6}).warnings(),
                    "100 % or more of the mass");

        addTransient(project, 6, 0.1).baseAcceleration = {{{1, 0, 0}, "ramp"}};
        CHECK_HOLDS(Answer(project, "run").warnings(), "100 % or more of the mass");
        transient(project).baseAcceleration.clear();
        transient(project).releasedFrom = "case";
        CHECK_HOLDS(Answer(project, "run").warnings(), "of ux under load case \"case\"");
    }

    void aStiffPartThatTheModesMissIsNamed() {
        Project project = cantilever(Circle{0.01}, Theory::Euler, 1, 8);
        project.analyses = {
            {"harmonic", HarmonicAnalysis{.loadCase = "case", .frequencies = {0.5}, .modes = 4}}};
        addLoad(project, NodalLoad{{"B"}, {0, 100, 0, 5}});
        CHECK_HOLDS(Answer(project, "harmonic").warnings(),
                    "100 % of the static flexibility of rx");

        project.nodes.push_back({"C", {-0.1, 0, 0}});
        project.members.push_back({"stub", "A", "C", "section", "steel", Theory::Euler, 2});
        project.loadCases[0].loads = {NodalLoad{{"B", "C"}, {0, 100}}};
        CHECK_HOLDS(Answer(project, "harmonic").warnings(), "of node \"C\" in uy");
    }

    /// The cantilever's second mode is at 22.03/(2π)·√(EI/mL⁴) = 87.7 Hz.
    void aRecordThatExcitesAModeLeftOutIsNamed() {
        Project project = cantilever(Circle{0.01}, Theory::Euler, 1, 8);
        fix(project, "*", "uz rx ry");
        addLoad(project, NodalLoad{{"B"}, {0, 1}});
        TransientAnalysis& settings = addTransient(project, 1, 0.3);
        settings.staticCorrection = true;
        settings.loads = {{"case", "record"}};
        for (const double frequency : {5.0, 87.0}) {
            Tabulated record;
            for (int point = 0; point <= 600; ++point) {
                record.points.push_back({point / 2e3, std::sin(2 * pi * frequency * point / 2e3)});
            }
            project.functions = {{"record", record}};
            QCOMPARE(Answer(project, "run").warnings().contains("excite those left out"),
                     frequency > 50);
        }
    }

    /// Nearly all the mass is in the first mode, but the second lies on the plateau too.
    void aSoftModeLeftOutOfASpectrumIsNamed() {
        Project project = oscillators({3, 6}, {{1, 6}, {8, 6}, {32, 2}});
        project.masses[0].mass = 20;
        project.springs[0].stiffness[0] *= 20;
        spectrumOf(project).missingMass = true;
        spectrumOf(project).rigidResponse = RigidResponse::Gupta;
        QCOMPARE(Answer(project, "spectrum").warnings(), "");
        spectrumOf(project).modes = 1;
        CHECK_HOLDS(Answer(project, "spectrum").warnings(), "near 6 Hz, would move node \"P1\"");

        // A stiff mast beside a soft frame hardly moves, but its own mode bends it.
        Project mast = cantilever(Circle{0.01}, Theory::Euler, 1, 4);
        mast.nodes.push_back({"F", {}});
        fix(mast, "*", "ux uy rx rz");
        mast.masses = {{"frame", "F", 1e4}};
        mast.springs = {{"frame", "F", "", {0, 0, 1e5}}};
        mast.analyses = project.analyses;
        spectrumOf(mast).excitations = {{{0, 0, 1}, SpectrumSource::Eurocode8}};
        CHECK_HOLDS(Answer(mast, "spectrum").warnings(), "would load member \"beam\"");
    }

    /// The spectrum's plateau ends at f₁ = 2 Hz on its soft side, and it is rigid from 32 Hz.
    void rigidResponsesAddWithTheirSigns() {
        const Points table{{0.5, 1.5}, {2, 6}, {8, 6}, {32, 2}, {100, 2}};
        Project project = oscillators({1, 8, 40, 60}, table);
        const auto shear = [&] { return Answer(project, "spectrum").reaction("G", "fx"); };
        CHECK_NEAR(shear(), std::sqrt(9 + 36 + 4 + 4), 1e-9);
        CHECK_HOLDS(Answer(project, "spectrum").warnings(), "set rigid_response");

        const auto combined = [](double alpha) {
            return std::sqrt(9 + 36 * (1 - alpha * alpha) + std::pow(6 * alpha + 2 + 2, 2));
        };
        spectrumOf(project).rigidResponse = RigidResponse::LindleyYow;
        CHECK_NEAR(shear(), combined(2.0 / 6), 1e-9);
        spectrumOf(project).rigidResponse = RigidResponse::Gupta;
        spectrumOf(project).rigidFrequency = 32;
        CHECK_NEAR(shear(), combined(std::log(8.0 / 2) / std::log(22.0 / 2)), 1e-9);
        QCOMPARE(Answer(project, "spectrum").warnings(), "");

        // From the table, the rigid frequency is where 2·(32/f)^(ln 3/ln 4) is 2.1.
        spectrumOf(project).rigidFrequency.reset();
        const double rigid = 32 / std::pow(1.05, std::log(4) / std::log(3));
        CHECK_NEAR(shear(), combined(std::log(8.0 / 2) / std::log((2 + 2 * rigid) / 3 / 2)), 3e-4);

        // The missing mass stands for the stiff modes.
        const double whole = shear();
        spectrumOf(project).modes = 2;
        spectrumOf(project).missingMass = true;
        CHECK_NEAR(shear(), whole, 1e-9);
    }

    /// On Eurocode 8's plateau, Sd = 2.5·ag·S/q.
    void designDisplacementsIncludeQ() {
        Project project = oscillators({4}, {{1, 1}});
        spectrumOf(project).excitations = {{.source = SpectrumSource::Eurocode8,
                                            .code = {.groundAcceleration = 2, .behaviour = 4}}};
        const double elastic = 2.5 * 2 / std::pow(8 * pi, 2);
        const Answer answer(project, "spectrum");
        CHECK_NEAR(answer.displacement("P0", "ux"), elastic / 4, 1e-9);
        CHECK_NEAR(answer.cell("design_displacements", {{"node", "P0"}}, "ux"), elastic, 1e-9);
        CHECK_NEAR(answer.reaction("G", "fx"), 2.5 * 2 / 4, 1e-9);
        CHECK_HOLDS(QString::fromStdString(runAnalysis(project, "spectrum").summary()),
                    "design displacement (× q) " + QString::number(elastic, 'g', 6));
    }

    void aSpectrumStatesWhatItAssumes() {
        Project project = oscillators({0.2, 5, 50}, {{1, 3}, {2, 6}, {30, 2}});
        const QString warnings = Answer(project, "spectrum").warnings();
        CHECK_HOLDS(warnings, "mode 1 at 0.2 Hz lies below the table");
        CHECK_HOLDS(warnings, "mode 3 at 50 Hz lies above the table");
        spectrumOf(project).damping = {};
        QVERIFY(!Answer(project, "spectrum").warnings().contains("damping"));
        spectrumOf(project).combination = Combination::Cqc;
        CHECK_HOLDS(Answer(project, "spectrum").warnings(), "no damping is given");
    }
};

DIAPASON_TEST(test_modal_methods, TestModalMethods)
#include "test_modal_methods.moc"
