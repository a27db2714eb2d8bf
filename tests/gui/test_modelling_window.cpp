#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/common/text.h"
#include "ui/results/gallery.h"
#include "ui/sheets/sheet_view.h"
#include "ui/tree/model_tree.h"
#include "ui/viewport/viewport.h"
#include "ui/window/message_list.h"

#include <QComboBox>
#include <QDialog>
#include <QDockWidget>
#include <QDropEvent>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>

using namespace diapason;
using namespace diapason::testing;

namespace {

/// 5 m wide and 3 m high, seen from the front.
void portal(WindowDriver& user) {
    user.press(QKeySequence::New);
    user.fillIn("portal-frame", {});
}

} // namespace

class TestModellingWindow : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void drawingSnapsToNodesAndMidpoints() {
        WindowDriver user;
        portal(user);
        user.click("drawTool");
        user.clickAt({0.03, 0, 0.02});
        user.clickAt({2.52, 0, 2.98});
        QCOMPARE(user.project().members.size(), 5U);
        QCOMPARE(user.project().nodes.size(), 5U);
        QCOMPARE(user.project().nodes.back().at, (Point3{2.5, 0, 3}));
        QVERIFY(user.window().document().problems().empty());
        user.press(QKeySequence::Undo);
        QCOMPARE(user.project().members.size(), 3U);
    }

    void selectionIsSharedAndOneFormEditsIt() {
        WindowDriver user;
        portal(user);
        const Document& document = user.window().document();
        user.hoverAt({2, 0, 3});
        QCOMPARE(document.hovered(), (ItemRef{ItemKind::Member, 2}));
        user.clickAt({0, 0, 1});
        user.enter("divisions", "4");
        user.clickAt({5, 0, 1}, Qt::ShiftModifier);
        QCOMPARE(user.find<ModelTree>().selectedItems().size(), 2);
        QCOMPARE(user.find<QLineEdit>("divisions").text(), "");
        user.enter("roll", "pi/2 rad");
        QCOMPARE(user.find<QLineEdit>("roll").text(), "90");
        QVERIFY(user.project().members[0].divisions == 4 && user.project().members[0].roll == 90);
        user.enter("divisions", "10");
        QVERIFY(user.project().members[0].divisions == 10 && user.project().members[2].roll == 0);

        auto& view = user.find<Viewport>().active();
        QTest::mousePress(&view, Qt::LeftButton, Qt::ControlModifier, user.pixelOf({-0.2, 0, 3.1}));
        QTest::mouseMove(&view, user.pixelOf({5.2, 0, 2}));
        QTest::mouseRelease(&view, Qt::LeftButton, Qt::ControlModifier, user.pixelOf({5.2, 0, 2}));
        QCOMPARE(document.selected().items.size(), 3U);
        user.fillIn("array", {{"by.y", "4 m"}, {"copies", "2"}});
        QCOMPARE(user.project().members.size(), 5U);
        user.clickTreeRow({ItemKind::Member, 0});
        user.clickTreeRow({ItemKind::Member, 2}, Qt::ShiftModifier);
        QCOMPARE(user.find<QLabel>("itemTitle").text(), "Members: 3 selected");
    }

    void sheetsTakeWhatASpreadsheetCopies() {
        WindowDriver user;
        user.press(QKeySequence::New);
        user.paste("Nodes", 0, 0,
                   "Name\tx [mm]\ty [mm]\tz [mm]\r\nA\t0\t0\t0\r\n\r\nB\t1500,5\t0\t-20\r\n");
        QVERIFY((user.project().nodes ==
                 std::vector<Node>{{"A", {0, 0, 0}}, {"B", {1.5005, 0, -0.02}}}));
        user.paste("Members", 0, 1, "A\tB\n");
        user.paste("Loads", 0, 0, "Wind\tnodal\tB\t\t\t2 kN\n");
        QVERIFY(user.window().document().problems().empty());
        QCOMPARE(std::get<NodalLoad>(user.project().loadCases.at(0).loads.at(0)).force[1], 2000);

        const Project before = user.project();
        user.paste("Nodes", 0, 1, "7\n8 kg\n");
        CHECK_HOLDS(user.messages(), "row 2, x [m]");
        QVERIFY(user.project() == before);
        user.paste("Nodes", 1, 0, "Tip");
        QCOMPARE(user.project().members[0].to, "Tip");
        QCOMPARE(user.window().document().selection(), (ItemRef{ItemKind::Node, 1}));
    }

    void unitsConvertAndSlipsAreCaught() {
        WindowDriver user;
        user.click("sdll150");
        user.choose("units", "mm-t-s");
        CHECK_HOLDS(user.find<QLabel>("totalMass").text(),
                    "Mass 2.063 t, centred at (2500, 0, -486.11) mm");
        user.runAndWait();
        user.clickTab("Frequencies");
        QCOMPARE(user.cell(0, "frequency [Hz]"), "1.97406");
        user.clickTreeRow({ItemKind::Material, 0});
        user.enter("density", "2500");
        CHECK_HOLDS(user.find<QLabel>("itemCautions").text(), "check its unit");
        user.clickTreeRow({});
        auto& messages = user.find<MessageList>();
        QTest::mouseClick(messages.viewport(), Qt::LeftButton, {}, {20, 8});
        QCOMPARE(user.window().document().selection(), (ItemRef{ItemKind::Material, 0}));
    }

    void deletingTakesWhatDependsOnItAndAMechanismMoves() {
        WindowDriver user;
        user.click("sdll150");
        user.assignAt({0, 0, 0}, "pinned");
        user.runAndWait();
        const Drawing& drawing = user.find<Viewport>().active().drawing();
        CHECK_HOLDS(drawing.title, "nothing holds this motion");
        QVERIFY(drawing.oscillates && drawing.naturalScale > 0);
        user.clickTreeRow({ItemKind::Node, 1});
        user.withAnswer(QMessageBox::Yes, [&] { user.press(QKeySequence::Delete); });
        QVERIFY(user.project().members.empty() && user.project().loadCases[0].loads.empty());
    }

    void viewsGalleryProbeAndComparison() {
        WindowDriver user;
        user.click("sdll150");
        user.runAndWait();
        user.clickTab("Gallery");
        auto& gallery = user.find<Gallery>();
        QTRY_VERIFY(gallery.item(1)->data(Qt::UserRole).toBool());
        QTest::mouseClick(gallery.viewport(), Qt::LeftButton, {},
                          gallery.visualItemRect(gallery.item(1)).center());
        user.pick("views4");
        const QList<ViewPane*> panes = user.window().findChildren<ViewPane*>();
        QCOMPARE(panes.size(), 4);
        CHECK_HOLDS(panes[3]->drawing().title, "mode 5");
        QTest::keyClick(panes[0], Qt::Key_Left);
        QCOMPARE(panes[3]->camera().axes(), panes[0]->camera().axes());
        user.pick("views1");

        user.choose("analyses", "Tip load");
        const ViewPane& pane = user.find<Viewport>().active();
        // F·L³/3EI is 0.0441 m, to which the turn of the section adds.
        CHECK_HOLDS(pane.drawing().labels.at(0).text, "max 0.04");
        user.hoverAt({0.1, 0, -0.5});
        CHECK_HOLDS(pane.marks().note.value().text, " m, near Root");

        user.clickTreeRow({ItemKind::Material, 0});
        user.enter("young", "20 GPa * 1.21");
        user.runAndWait();
        user.choose("analyses", "Modes");
        user.withDialogs(
            {[](QWidget& dialog) {
                const QAbstractItemModel& shifts =
                    *dialog.findChild<QTableView*>("shifts")->model();
                QStringList row;
                for (int column = 0; column < shifts.columnCount(); ++column) {
                    row.append(shifts.index(0, column).data().toString());
                }
                const QString mac =
                    dialog.findChild<QTableView*>("mac")->model()->index(1, 1).data().toString();
                dialog.close();
                QVERIFY(row.contains("10"));
                QCOMPARE(mac, "1.00");
            }},
            [&] { user.click("compare"); });
    }

    void aStudyFromItsForm() {
        WindowDriver user;
        user.click("sdll150");
        user.pick("add study");
        user.choose("field", "density");
        user.enter("from", "9167/4");
        user.enter("to", "9167");
        user.press(QKeySequence("Shift+F5"));
        user.waitForRun();
        CHECK_NEAR(user.cell(0, "frequency 1 [Hz]").toDouble(), 2 * 1.9740586, 1e-5);
        QVERIFY(user.find("studyChart").width() > 100);
    }

    void droppingThemesAndTheLayout() {
        WindowDriver user;
        QMimeData dragged;
        dragged.setUrls(
            {QUrl::fromLocalFile(QFileInfo("projects/sdll150.json").absoluteFilePath())});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window(), &enter);
        QApplication::sendEvent(&user.window(), &drop);
        QTRY_COMPARE(user.project().members.size(), 1U);
        user.pick("dark");
        QTRY_VERIFY(QColor(user.picture().pixel(2, 2)).lightness() < 60);
        user.pick("light");
        QTRY_VERIFY(QColor(user.picture().pixel(2, 2)).lightness() > 240);

        user.find<ModelTree>().setFocus();
        user.press(Qt::Key_F6);
        QVERIFY(user.find<Viewport>().active().hasFocus());
        user.find<QDockWidget>("messagesDock").close();
        user.window().close();
        MainWindow again;
        again.show();
        again.open("projects/sdll150.json");
        QVERIFY(again.findChild<QDockWidget*>("messagesDock")->isHidden());
        again.findChild<QAction*>("resetLayout")->trigger();
        QVERIFY(again.findChild<QDockWidget*>("messagesDock")->isVisible());
    }
};

DIAPASON_TEST(test_modelling_window, TestModellingWindow)
#include "test_modelling_window.moc"
