#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

const Function flat{"flat", Tabulated{{{0, 1}, {1, 1}}}};

Project tuned(double hertz) {
    return oscillator(std::pow(2 * pi * hertz, 2), 1);
}

Answer run(Project project, const SpectrumAnalysis& settings) {
    project.analyses = {{"run", settings}};
    return {project, "run"};
}

} // namespace

class TestSpectrum : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anOscillatorReadsItsTable() {
        Project project = tuned(4);
        project.functions = {{"table", Tabulated{{{1, 1}, {16, 256}}, Interpolation::LogLog}}};
        const Answer answer =
            run(project, {.modes = 1, .excitations = {{.function = "table", .scale = 3}}});
        CHECK_NEAR(answer.displacement("P", "ux"), 3 * 16 / std::pow(8 * pi, 2), 1e-12);
    }

    // EN 1998-1, 3.2.2: type 1 on ground C has S = 1.15, and corners at 0.2, 0.6 and 2 s.
    void eurocodeSpectra() {
        Eurocode8 code{2, 0, 2};
        const auto at = [&](double period, double damping) {
            return run(tuned(1 / period),
                       {.modes = 1,
                        .damping = {{damping}},
                        .excitations = {{.source = SpectrumSource::Eurocode8, .code = code}}})
                       .displacement("P", "ux") *
                   std::pow(2 * pi / period, 2);
        };
        CHECK_NEAR(at(0.1, 0.05), 2.3 * 1.75, 1e-10);
        CHECK_NEAR(at(0.4, 0.05), 2.3 * 2.5, 1e-10);
        CHECK_NEAR(at(0.4, 0.02), 2.3 * 2.5 * std::sqrt(10.0 / 7), 1e-10);
        CHECK_NEAR(at(1.2, 0.05), 2.3 * 2.5 / 2, 1e-10);
        CHECK_NEAR(at(3, 0.05), 2.3 * 2.5 * 1.2 / 9, 1e-10);
        code.behaviour = 4;
        CHECK_NEAR(at(0.4, 0.02), 2.3 * 2.5 / 4, 1e-10);
        CHECK_NEAR(at(3, 0.05), 0.4, 1e-10);
        code = {2, 1, 2, true};
        CHECK_NEAR(at(0.1, 0.05), 0.9 * 3, 1e-10);
    }

    // A step overshoots by exp(−πζ/√(1 − ζ²)), and a short pulse of length t gives 2·sin(ωt/2).
    void spectraOfAccelerograms() {
        Project project = tuned(2);
        const auto peak = [&](double duration, double damping) {
            project.functions = {{"record", Tabulated{{{0, 1}, {duration, 1}}}}};
            return run(project, {.modes = 1,
                                 .damping = {{damping}},
                                 .excitations = {{.source = SpectrumSource::Accelerogram,
                                                  .function = "record"}}})
                       .displacement("P", "ux") *
                   16 * pi * pi;
        };
        CHECK_NEAR(peak(5, 0.05), 1 + std::exp(-pi * 0.05 / std::sqrt(1 - 0.0025)), 2e-4);
        CHECK_NEAR(peak(0.05, 0), 2 * std::sin(0.1 * pi), 2e-4);
    }

    // Two oscillators on one support, under a flat spectrum: each pulls on it by 1.
    void closeModesCombine() {
        Project project = tuned(1);
        project.nodes.insert(project.nodes.end(), {{"Q"}, {"ground"}});
        project.masses.push_back({"second", "Q", 1});
        project.springs = {{"first", "P", "ground", {100}}, {"second", "Q", "ground", {121}}};
        fix(project, "Q", "uy uz");
        fix(project, "ground", "all");
        project.functions = {flat};
        SpectrumAnalysis settings{2, {{0.05}}, {{.function = "flat"}}};
        const double r = 1.1;
        const double correlation = 8 * 0.0025 * (1 + r) * std::pow(r, 1.5) /
                                   (std::pow(1 - r * r, 2) + 4 * 0.0025 * r * std::pow(1 + r, 2));
        CHECK_NEAR(run(project, settings).reaction("ground", "fx"), std::sqrt(2 + 2 * correlation),
                   1e-10);
        settings.combination = Combination::Srss;
        const Answer answer = run(project, settings);
        CHECK_NEAR(answer.reaction("ground", "fx"), std::numbers::sqrt2, 1e-10);
        CHECK_HOLDS(answer.warnings(), "use CQC");
    }

    // The first mode of a cantilever holds 61.31 % of its mass.
    void missingMassAndDirections() {
        Project project = cantilever(Circle{0.01}, Theory::Euler, 2, 20);
        project.functions = {flat};
        const double mass = density * pi * 1e-4 * 2;
        SpectrumAnalysis settings{2, {{0.05}}, {{{0, 1, 1}, {}, "flat"}}};
        const Answer plain = run(project, settings);
        CHECK_NEAR(plain.reaction("A", "fz"), 0.6131 * mass / std::numbers::sqrt2, 1e-4);
        CHECK_NEAR(plain.force("beam", 0, "vz"), plain.reaction("A", "fz"), 1e-8);
        CHECK_HOLDS(plain.warnings(), "only 61 % of the mass");

        settings.missingMass = true;
        settings.excitations = {
            {{1, 0, 0}, {}, "flat"}, {{0, 0, 1}, {}, "flat", 3}, {{0, 0, 1}, {}, "flat", 4}};
        const Answer corrected = run(project, settings);
        CHECK_NEAR(corrected.reaction("A", "fx"), mass, 1e-9);
        CHECK_NEAR(corrected.reaction("A", "fz"), 5 * mass * std::hypot(0.6131, 1 - 0.6131), 1e-4);
    }

    void combinationsAndTheirEnvelope() {
        Project project = cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 2, 1);
        addLoad(project, NodalLoad{{"B"}, {0, 0, -10}});
        project.loadCases.push_back(
            {"wind", {DistributedLoad{{"beam"}, Axes::Global, {0, 0, 20}}}});
        project.loadCases.push_back({"heavy", {IncludedCase{"case", 1.35}}});
        project.loadCases.push_back(
            {"uplift", {IncludedCase{"case", 1}, IncludedCase{"wind", 1.5}}});
        project.analyses = {{"static", StaticAnalysis{"uplift"}},
                            {"run", EnvelopeAnalysis{{"heavy", "uplift"}}}};
        CHECK_NEAR(Answer(project, "static").reaction("A", "fz"), -50, 1e-12);
        const Answer answer(project, "run");
        CHECK_NEAR(answer.cell("reaction_envelope",
                               {{"quantity", "fz [N]"}, {"min_case", "uplift"}}, "min"),
                   -50, 1e-12);
        CHECK_NEAR(answer.cell("reaction_envelope", {{"quantity", "fz [N]"}, {"max_case", "heavy"}},
                               "max"),
                   13.5, 1e-12);
        CHECK_NEAR(
            answer.cell("member_force_envelope", {{"quantity", "vz [N]"}, {"x", 1.0}}, "max"), 20,
            1e-12);
    }

    void theEnvelopeOfStresses() {
        Project project = solidModel(Block{.size = {1, 1, 1}, .divisions = {1, 1, 1}});
        project.materials[0].poisson = 0;
        fix(project, "s/xmin", "all");
        addLoad(project, Pressure{{"s/xmax"}, 5});
        project.loadCases.push_back({"reversed", {IncludedCase{"case", -2}}});
        project.analyses = {{"run", EnvelopeAnalysis{{"case", "reversed"}}}};
        const Answer answer(project, "run");
        CHECK_NEAR(answer.cell("stress_envelope", {{"quantity", "sxx [Pa]"}}, "min"), -5, 1e-9);
        CHECK_NEAR(answer.cell("stress_envelope", {{"quantity", "von_mises [Pa]"}}, "max"), 10,
                   1e-9);
    }
};

DIAPASON_TEST(test_spectrum, TestSpectrum)
#include "test_spectrum.moc"
