// Load cases that hold others, or the peaks of a spectrum.

#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

using namespace diapason;
using namespace diapason::testing;

class TestCombinations : public QObject {
    Q_OBJECT

    /// A massless column 2 high, with a mass of 1000 on top, under a flat spectrum of 3 along X.
    static Project column() {
        Project project = cantilever(Rectangle{0.1, 0.1}, Theory::Euler, 2, 1);
        project.nodes[1].at = {0, 0, 2};
        project.materials[0].density = 0;
        project.masses = {{"top", "B", 1000}};
        project.functions = {{"flat", Tabulated{{{0.01, 3}, {1e7, 3}}}}};
        project.loadCases = {{"case", {Gravity{{0, 0, -10}}, NodalLoad{{"B"}, {500}}}},
                             {"seismic", {IncludedCase{"case", 1}, IncludedSpectrum{"quake", 2}}}};
        project.analyses = {
            {"static", StaticAnalysis{"case"}},
            {"quake", SpectrumAnalysis{3, {{0.05}}, {{{1, 0, 0}, SpectrumSource::Table, "flat"}}}},
            {"envelope", EnvelopeAnalysis{{"case", "seismic"}}}};
        return project;
    }

private Q_SLOTS:
    /// Each level names the next twice, so there are 2⁴⁰ ways down.
    void combinationsNest() {
        Project project = column();
        for (int level = 0; level < 40; ++level) {
            const std::string inner = level == 0 ? "case" : project.loadCases.back().name;
            project.loadCases.push_back(
                {"level " + std::to_string(level),
                 {IncludedCase{inner, level == 0 ? 2.5 : 1.5}, IncludedCase{inner, -0.5}}});
        }
        project.analyses[0].type = StaticAnalysis{"level 39"};
        CHECK_NEAR(Answer(project, "static").reaction("A", "fx"), -1000, 1e-9);
    }

    void gravityPlusOrMinusASpectrum() {
        const Answer answer(column(), "envelope");
        const Answer::Filter shear{{"quantity", "fx [N]"}};
        CHECK_NEAR(answer.cell("base_force_envelope", shear, "min"), -6500, 1e-9);
        CHECK_NEAR(answer.cell("base_force_envelope", shear, "max"), 5500, 1e-9);
        QCOMPARE(answer.table("base_force_envelope").column("max_case").text(0), "seismic");
        CHECK_NEAR(answer.cell("member_stresses", {{"x", 0.0}}, "normal_min"),
                   -1e6 - 6 * 13000 / 1e-3, 1e-9);
        CHECK_NEAR(answer.cell("member_stresses", {{"x", 0.0}}, "normal_max"),
                   -1e6 + 6 * 13000 / 1e-3, 1e-9);
        CHECK_NEAR(answer.cell("drift_envelope", {{"quantity", "ratio_x"}}, "max"),
                   6500 * 4 / (3 * young * 1e-4 / 12), 1e-9);
    }

    /// Peaks have either sign, so they never cancel.
    void aSpectrumTakenAwayStillAdds() {
        Project project = column();
        project.loadCases.push_back(
            {"less", {IncludedCase{"seismic", 1}, IncludedCase{"seismic", -0.5}}});
        project.analyses[2].type = EnvelopeAnalysis{{"less"}};
        CHECK_NEAR(Answer(project, "envelope")
                       .cell("base_force_envelope", {{"quantity", "fx [N]"}}, "max"),
                   -250 + 1.5 * 6000, 1e-9);
    }

    void displacementsTakeTheBehaviourFactor() {
        Project project = column();
        project.loadCases[0].loads.clear();
        std::get<SpectrumAnalysis>(project.analyses[1].type).excitations = {
            {.source = SpectrumSource::Eurocode8,
             .code = {.groundAcceleration = 2, .behaviour = 4}}};
        const Answer answer(project, "envelope");
        const double shear = answer.cell("base_force_envelope", {{"quantity", "fx [N]"}}, "max");
        CHECK_NEAR(answer.cell("displacement_envelope", {{"node", "B"}}, "max"),
                   4 * shear * 8 / (3 * young * 1e-4 / 12), 1e-9);
    }

    void aStudyKeepsTheSpectrum() {
        Project project = column();
        project.heading.report.analyses = {{"static"}};
        project.views = {{"view", "static"}};
        project.analyses.push_back(
            {"study",
             Study{"envelope", 6, "top", "mass", 1000, 2000, 2, {{"member_stresses.normal_min"}}}});
        CHECK_NEAR(Answer(project, "study").table("study").columns().back().at(1),
                   -2e6 - 6 * 25000 / 1e-3, 1e-9);
    }

    void whatCannotCombineIsNamed() {
        const auto problemsAfter = [](const std::function<void(Project&)>& edit) {
            Project project = column();
            edit(project);
            return problemsOf(project);
        };
        CHECK_HOLDS(problemsAfter([](Project& own) { addLoad(own, IncludedCase{"seismic", 1}); }),
                    "leads back to this case");
        CHECK_HOLDS(problemsAfter([](Project& own) {
                        own.loadCases[1].loads[1] = IncludedSpectrum{"static"};
                    }),
                    "is not a spectrum analysis");
        CHECK_HOLDS(problemsAfter([](Project& own) { own.analyses[2].supports = Names{}; }),
                    "differ from those of \"quake\"");
        for (const Analysis& analysis : std::vector<Analysis>{
                 {"a", StaticAnalysis{"seismic"}},
                 {"a", BucklingAnalysis{"seismic"}},
                 {"a", ModalAnalysis{1, {}, "seismic"}},
                 {"a", HarmonicAnalysis{.loadCase = "seismic", .frequencies = {1}}},
                 {"a", TransientAnalysis{.loads = {{"seismic"}}}}}) {
            CHECK_HOLDS(problemsAfter([&](Project& own) { own.analyses.push_back(analysis); }),
                        "only an envelope can solve it");
        }
    }
};

DIAPASON_TEST(test_combinations, TestCombinations)
#include "test_combinations.moc"
