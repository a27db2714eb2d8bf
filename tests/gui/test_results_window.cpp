#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/render/canvas.h"

#include <QClipboard>
#include <QHeaderView>
#include <QProgressBar>
#include <QSlider>
#include <QTableView>

using namespace diapason;
using namespace diapason::testing;

namespace {

int drawnPixels(const QImage& image) {
    return static_cast<int>(
        pixelsWhere(image, [](QRgb pixel) { return qGray(pixel) < 220; }).size());
}

/// The top of the colour map, which the part that moves most has.
bool isYellow(QRgb pixel) {
    return qRed(pixel) > 100 && qGreen(pixel) > 0.8 * qRed(pixel) &&
           qBlue(pixel) < 0.35 * qRed(pixel);
}

int tipPixels(const QImage& image) {
    return static_cast<int>(pixelsWhere(image, isYellow).size());
}

/// In pixels from the top.
double tipHeight(const QImage& image) {
    const std::vector<QPoint> tip = pixelsWhere(image, isYellow);
    return tip.at(tip.size() / 2).y();
}

} // namespace

class TestResultsWindow : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sdll150FromTheStartPageToCsv() {
        WindowDriver user;
        user.click("sdll150");
        QVERIFY(drawnPixels(user.picture()) > 5000);
        QCOMPARE(user.picture().pixelColor(0, 0), colours::background);
        QCOMPARE(tipPixels(user.picture()), 0);

        user.runAndWait();
        user.clickTab("Frequencies");
        QCOMPARE(user.cell(0, "frequency [Hz]"), "1.97406");
        QCOMPARE(user.cell(1, "frequency [Hz]"), "3.31552");
        QVERIFY(tipPixels(user.picture()) > 100);

        // From the front, the second mode swings the tip up and down.
        user.clickTableRow(1);
        user.click("view-front");
        CHECK_HOLDS(user.find<Canvas>().drawing().title, "mode 2, 3.31552 Hz");
        const double top = tipHeight(user.picture());
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(tipHeight(user.picture()) - top) > 30, 20'000);

        user.click("pause");
        const QImage paused = user.picture();
        QTest::qWait(200);
        QCOMPARE(user.picture(), paused);
        QTest::keyClick(&user.find<QSlider>("amplitude"), Qt::Key_Home);
        QVERIFY(tipHeight(user.picture()) - tipHeight(paused) > 20);

        user.withFile(user.scratchFile("modes"), [&] { user.click("export"); });
        const QStringList lines =
            QString::fromStdString(readTextFile(user.scratchFile("modes.csv").toStdString()))
                .split('\n');
        QVERIFY(lines[0].startsWith("mode,frequency [Hz],mass_x [kg]"));
        CHECK_NEAR(lines[1].section(',', 1, 1).toDouble(), 1.9740586420219, 1e-6);
        CHECK_NEAR(lines[2].section(',', 1, 1).toDouble(), 3.3155178878428, 1e-6);
    }

    void tablesSortAndCopy() {
        WindowDriver user;
        user.click("sdll150");
        user.runAndWait();
        user.clickTab("Frequencies");
        QHeaderView& header = *user.find<QTableView>().horizontalHeader();
        for (int click = 0; click < 2; ++click) {
            QTest::mouseClick(header.viewport(), Qt::LeftButton, {},
                              {header.sectionViewportPosition(1) + 20, 8});
        }
        QCOMPARE(user.cell(0, "mode"), "6");
        user.clickTableRow(1);
        CHECK_HOLDS(user.find<Canvas>().drawing().title, "mode 5");
        user.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text().count('\n'), 2);
        CHECK_HOLDS(QApplication::clipboard()->text(), "\n5\t");
        user.click("copy");
        QCOMPARE(QApplication::clipboard()->text().count('\n'), 7);
    }

    void staticsShowReactionsAndDiagrams() {
        WindowDriver user;
        user.click("sdll150");
        user.runAndWait();
        user.choose("analyses", "Tip load");
        user.clickTab("Reactions");
        QCOMPARE(user.cell(0, "my [N·m]"), "50000");
        QCOMPARE(user.find<Canvas>().drawing().labels[1].text, "10000 N");
        user.choose("diagram", "Bending moment my");
        CHECK_NEAR(user.find<Canvas>().drawing().legend.value().low, -5e4, 1e-10);
        QVERIFY(drawnPixels(user.picture()) > 5000);
    }

    void theMouseOrbitsPansAndZooms() {
        WindowDriver user;
        user.click("space-frame");
        auto& canvas = user.find<Canvas>();
        const QImage fitted = user.picture();
        const auto drag = [&](Qt::MouseButton button) {
            QTest::mousePress(&canvas, button, {}, {100, 100});
            QTest::mouseMove(&canvas, {150, 120});
            QTest::mouseRelease(&canvas, button, {}, {150, 120});
        };
        const auto origin = [&] { return canvas.camera().project(Vector3::Zero(), canvas.size()); };
        const QPointF before = origin();
        drag(Qt::RightButton);
        CHECK_WITHIN((origin() - before - QPointF(50, 20)).manhattanLength(), 0, 1e-6);

        const QPointF pivot = origin();
        QWheelEvent wheel(pivot, {}, {}, {0, -240}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&canvas, &wheel);
        CHECK_WITHIN((origin() - pivot).manhattanLength(), 0, 1e-6);
        QVERIFY(drawnPixels(user.picture()) < 0.8 * drawnPixels(fitted));

        drag(Qt::LeftButton);
        user.click("fit");
        QVERIFY(user.picture() != fitted);
        user.click("view-3d");
        QCOMPARE(user.picture(), fitted);
    }

    void aRunLeavesTheWindowLiveAndCanBeCancelled() {
        WindowDriver user;
        Project project = example("space-frame");
        for (Member& member : project.members) {
            member.divisions = 200;
        }
        project.analyses[0].type = ModalAnalysis{1000};
        user.window().document().reset(project, "");
        user.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(user.find<QProgressBar>().value() > 0, 60'000);
        user.enter("title", "Edited during a run");
        QCOMPARE(user.project().heading.title, "Edited during a run");
        user.click("cancel");
        user.waitForRun();
        QCOMPARE(user.messages(), "The run was cancelled.");
    }

    void aMechanismIsExplainedAndItsOldResultGoes() {
        WindowDriver user;
        user.click("sdll150");
        user.runAndWait();
        user.clickTreeRow({ItemKind::Support, 0});
        user.click("fix.rz");
        user.runAndWait();
        CHECK_HOLDS(user.messages(),
                    "Tip load: the structure is a mechanism: nothing holds node \"Tip\" in uy");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.choose("analyses", "Tip load"));
    }
};

DIAPASON_TEST(test_results_window, TestResultsWindow)
#include "test_results_window.moc"
