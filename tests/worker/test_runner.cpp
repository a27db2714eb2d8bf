#include "solver/model/data/items.h"
#include "solver/results/result.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"
#include "ui/document/runner.h"

#include <QSignalSpy>
#include <QThread>

using namespace diapason;
using namespace diapason::testing;

class TestRunner : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void resultsArriveInOrderWhileTheModelIsEdited() {
        Project project = example("shaken-frame");
        Runner runner;
        const QSignalSpy solved(&runner, &Runner::solved);
        QSignalSpy finished(&runner, &Runner::finished);
        runner.start(project, namesIn(project, ItemKind::Analysis));
        project.members.clear();
        QVERIFY(finished.wait(120'000));
        QCOMPARE(solved.size(), 5);
        QCOMPARE(solved[4][0].value<SharedResult>()->analysis, "Buckling");
        QVERIFY(!runner.isRunning());
    }

    // The window reads the same solids meanwhile, and the diameters are solved on threads of their
    // own.
    void anAbandonedRunDeliversNothing() {
        const Project project = example("sdlv134");
        Runner runner;
        const QSignalSpy solved(&runner, &Runner::solved);
        QSignalSpy finished(&runner, &Runner::finished);
        for (int pause = 0; pause < 6; ++pause) {
            runner.start(project, {"Direct"});
            QVERIFY(!meshOf(project.solids[0], project.heading.units)->cells.empty());
            QThread::msleep(static_cast<unsigned long>(pause) * 10);
        }
        runner.start(project, {"Craig-Bampton"});
        QVERIFY(finished.wait(120'000));
        QCOMPARE(solved.size(), 1);
        QCOMPARE(solved[0][0].value<SharedResult>()->analysis, "Craig-Bampton");
    }

    // Large enough that the assembly, the solves and the products each use every core.
    void theCoresShareALargeSolid() {
        Runner runner;
        QSignalSpy solved(&runner, &Runner::solved);
        runner.start(solidModel(Block{{3, 1, 2}, {}, {20, 8, 10}, CellType::Hex8}), {"modal"});
        QVERIFY(solved.wait(240'000));
        const SharedResult result = solved[0][0].value<SharedResult>();
        QCOMPARE(std::ranges::count(result->solution->labels(), 0.0, &StateLabel::value), 6);
        QVERIFY(result->warnings.empty());
    }

    void cancelReturnsAtOnce() {
        Project project = oscillator(1e6, 1e5);
        Runner runner;
        QSignalSpy progressed(&runner, &Runner::progressed);
        const QSignalSpy finished(&runner, &Runner::finished);
        transient(project).step = 1e-4;
        runner.start(project, {"run"});
        QVERIFY(progressed.wait(120'000));
        runner.cancel();
        QCOMPARE(finished.size(), 1);
        QVERIFY(finished[0][0].toBool() && !runner.isRunning());
    }

    void aMechanismComesWithItsMotion() {
        Runner runner;
        QSignalSpy failed(&runner, &Runner::failed);
        runner.start(beam(Circle{0.1}, Theory::Euler, 1, 2), {"static"});
        QVERIFY(failed.wait(120'000));
        QCOMPARE(failed[0][2].value<SharedResult>()->shapeCount(), 1);
    }
};

DIAPASON_TEST(test_runner, TestRunner)
#include "test_runner.moc"
