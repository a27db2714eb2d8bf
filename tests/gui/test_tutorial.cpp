#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/render/canvas.h"
#include "ui/results/gallery.h"

#include <QDir>
#include <QFileInfo>
#include <QTableView>
#include <QTreeWidget>

using namespace diapason;
using namespace diapason::testing;

namespace {

/// `./run docs` sets the folder.
void photograph(WindowDriver& user, const QString& name) {
    if (const QString folder = qEnvironmentVariable("DIAPASON_PICTURES"); !folder.isEmpty()) {
        QTest::qWait(400);
        user.window().grab().save(QDir(folder).filePath(name + ".png"));
    }
}

} // namespace

class TestTutorial : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The steps of docs/tutorial.md.
    void fromAnEmptyWindowToAReport() {
        WindowDriver user;
        useUnits({UnitSet::Suited, {}, 5});
        user.window().resize(1280, 720);
        user.click("newLink");
        user.fillIn("portal-frame", {{"spanX", "6"}, {"height", "4"}});
        user.click("drawTool");
        user.clickAt({0, 0, 0});
        user.hoverAt({3, 0, 4});
        photograph(user, "tutorial-draw");
        user.clickAt({3, 0, 4});
        user.click("selectTool");
        user.assignAt({1.5, 0, 2}, "planarXZ");
        user.withDialogs({WindowDriver::typing({{"force.x", "10"}})},
                         [&] { user.assignAt({0, 0, 4}, "assignForce"); });
        user.clickTab("Members", "sheets");
        user.clickAt({0, 0, 2});
        user.clickAt({6, 0, 2}, Qt::ShiftModifier);
        photograph(user, "tutorial-assign");

        user.runAndWait();
        user.clickTab("Gallery");
        user.click("pause");
        QTRY_VERIFY(user.find<Gallery>().item(3)->data(Qt::UserRole).toBool());
        photograph(user, "tutorial-modes");
        user.choose("analyses", "Static 1");
        user.clickTab("Reactions");
        user.choose("diagram", "Bending moment my");
        photograph(user, "tutorial-moments");
        double pushedBack = 0;
        for (int row = 0; row < user.find<QTableView>().model()->rowCount(); ++row) {
            pushedBack += user.cell(row, "Fx [kN]").toDouble();
        }
        CHECK_NEAR(pushedBack, -10, 1e-4);
        const QString report = user.scratchFile("report.pdf");
        user.withFile(report, [&] { user.pick("reportPdf"); });
        QVERIFY(QFileInfo(report).size() > 50'000);
    }

    /// The pictures of the README and of the other pages.
    void examples() {
        WindowDriver user;
        useUnits({UnitSet::Suited, {}, 5});
        user.window().resize(1280, 800);
        const auto run = [&](const QString& name, const QString& analysis) {
            user.window().open(":/projects/" + name + ".json");
            user.runAndWait();
            user.choose("analyses", analysis);
            CHECK_HOLDS(user.find<Canvas>().drawing().title, analysis);
        };
        run("space-frame", "Gravity");
        user.choose("diagram", "Von Mises stress");
        photograph(user, "window");
        run("bladed-disk", "Wheel");
        user.clickTab("Frequencies");
        user.clickTableRow(8);
        user.click("pause");
        photograph(user, "wheel");
        run("sdnl32", "Soft stop");
        user.enter("time", "3.3");
        photograph(user, "impact");
        run("sdll150", "Modes");
        user.clickTreeRow({ItemKind::Section, 0});
        QTRY_VERIFY(user.find<QTreeWidget>("constants").topLevelItemCount() > 0);
        photograph(user, "section-editor");
    }
};

DIAPASON_TEST(test_tutorial, TestTutorial)
#include "test_tutorial.moc"
