#include "solver/analyses/run.h"
#include "solver/results/comparison.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

using namespace diapason;
using namespace diapason::testing;

class TestStudies : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tipDeflectionAgainstLength() {
        Project project = cantilever(Rectangle{0.1, 0.1}, Theory::Euler, 1, 2);
        addLoad(project, NodalLoad{{"B"}, {0, 0, -1000}});
        project.analyses.push_back({"study", Study{"static",
                                                   2,
                                                   "B",
                                                   "at.x",
                                                   0,
                                                   3,
                                                   4,
                                                   {{"displacements.uz", "B"},
                                                    {"member_forces.my", "", StudyTake::Max}}}});
        const Answer answer(project, "study");
        // The member has no length at the first value.
        CHECK_HOLDS(answer.warnings(), "at at.x = 0");
        QVERIFY(std::isnan(answer.column("study", "uz B")[0]));
        for (const double length : {1, 2, 3}) {
            CHECK_NEAR(answer.cell("study", {{"at.x", length}}, "uz B"),
                       -1000 * std::pow(length, 3) / (3 * young * 1e-4 / 12), 1e-10);
            CHECK_NEAR(answer.cell("study", {{"at.x", length}}, "max my"), 1000 * length, 1e-10);
        }
        std::get<Study>(project.analyses.back().type).field = "at.w";
        CHECK_HOLDS(refusal(project, "study"), "has no number \"at.w\"");
    }

    /// A section turned on its side swaps the first two modes, and the pairing follows the shapes.
    void modesArePairedByShape() {
        const Result upright =
            runAnalysis(cantilever(Rectangle{0.01, 0.02}, Theory::Euler, 1, 10), "modal");
        const Result flat =
            runAnalysis(cantilever(Rectangle{0.02, 0.01}, Theory::Euler, 1, 20), "modal");
        const Comparison comparison = compare(upright, flat);
        CHECK_WITHIN(comparison.mac(0, 1), 1, 1e-8);
        CHECK_WITHIN(comparison.mac(0, 0), 0, 1e-12);
        QCOMPARE(comparison.commonNodes, 11U);
        const Table& shifts = comparison.tables[0];
        QCOMPARE(shifts.column("mode_b").text(0), "2");
        CHECK_NEAR(shifts.column("frequency_b").at(0) / shifts.column("frequency_a").at(0), 2,
                   1e-5);
    }

    void wheelsCompareByDiameter() {
        const Project project = example("sdlv134");
        const Comparison comparison =
            compare(runAnalysis(project, "Direct"), runAnalysis(project, "Craig-Bampton"));
        CHECK_WITHIN(comparison.mac(2, 2), 1, 1e-6);
        QCOMPARE(comparison.mac(0, 2), 0);
    }
};

DIAPASON_TEST(test_studies, TestStudies)
#include "test_studies.moc"
