// What each solution's states give, beside its tables, which are made by other routes.

#include "solver/analyses/run.h"
#include "solver/results/cut_forces.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

#include <set>

using namespace diapason;
using namespace diapason::testing;

class TestStates : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyKindOfAnalysisKeepsToItsSeries() {
        std::set<StateKind> kinds;
        for (const char* name : {"shaken-frame", "sdll150", "sdnl32", "right-angle-frame",
                                 "sdlv134", "spinning-blade"}) {
            const Project project = example(name);
            for (const Analysis& analysis : project.analyses) {
                const Result result = runAnalysis(project, analysis.name);
                const Series series = result.solution->series();
                kinds.insert(series.kind);
                QCOMPARE(series.hasNaturalModes(), analysis.traits().givesModes);
                QCOMPARE(result.solution->isDrawable(), !analysis.traits().runsAnother);
                for (const Table& table : result.tables) {
                    QCOMPARE(std::ranges::count(tableKinds, table.name(), &TableKind::name), 1);
                }
                if (series.count > 0) {
                    const State state = result.solution->state(result.solution->governingState());
                    QCOMPARE(state.motion.rows(), result.structure->slotCount());
                    QVERIFY(state.motion.allFinite() && state.motion.norm() > 0);
                }
            }
        }
        QCOMPARE(kinds.size(), 5U);
    }

    /// At the root of a cantilever, the shear is ω² times the participation factor, the root of the
    /// effective mass.
    void aModesStateHasItsInertia() {
        const Result result =
            runAnalysis(cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 4, 8), "modal");
        const Table& modes = result.table("frequencies");
        const CutForces root = cutForces(*result.structure, result.solution->state(0), 0, 0);
        CHECK_NEAR(std::abs(root.forces[1]),
                   eigenvalueAt(modes.column("frequency").at(0)) *
                       std::sqrt(modes.column("mass_y").at(0)),
                   1e-8);
    }

    void anInstantsStateHasItsLoadsInertiaAndDamping() {
        Project project = cantilever(Rectangle{0.1, 0.2}, Theory::Timoshenko, 4, 5);
        addLoad(project, DistributedLoad{{"beam"}, Axes::Global, {100, 200, 300, 40, 0, 0}});
        project.gauges = {{"gauge", "beam", 1.3}};
        TransientAnalysis& settings = addTransient(project, 12, 0.1);
        settings.loads = {{"case", "", 2}};
        settings.damping.ratios = {0.05};
        const Result result = runAnalysis(project, "run");
        for (const Index instant : {3, 17, 40}) {
            const CutForces cut =
                cutForces(*result.structure, result.solution->state(instant), 0, 1.3);
            Index component = 0;
            for (const char* force : {"n", "vy", "vz", "mx", "my", "mz"}) {
                CHECK_WITHIN(
                    cut.forces[component++],
                    result.table("gauges").column(force).at(static_cast<std::size_t>(instant)),
                    1e-9 * cut.forces.norm());
            }
        }
    }
};

DIAPASON_TEST(test_states, TestStates)
#include "test_states.moc"
