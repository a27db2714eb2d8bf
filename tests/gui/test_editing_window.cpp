#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/files/project_files.h"

#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

class TestEditingWindow : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCantileverFromNothing() {
        WindowDriver user;
        user.click("newLink");
        user.runAndWait();
        CHECK_HOLDS(user.messages(), "Nothing was run");
        for (const QString kind :
             {"material", "section", "node", "node", "member", "support", "analysis"}) {
            user.action("add " + kind).trigger();
        }
        user.clickTreeRow({ItemKind::Section, 0});
        user.choose("type", "circle");
        user.enter("radius", "0");
        CHECK_HOLDS(user.messages(), "Radius: is 0");
        user.enter("radius", "0.01");
        user.clickTreeRow({ItemKind::Member, 0});
        user.choose("theory", "euler");
        user.clickTreeRow({ItemKind::Node, 1});
        // Run takes what is still being typed.
        user.type("at.x", "2");
        user.press(Qt::Key_F5);
        user.waitForRun();
        user.clickTab("Frequencies");
        CHECK_NEAR(user.cell(0, "frequency [Hz]").toDouble(),
                   3.5160153 / (2 * pi * 4) * 0.005 * std::sqrt(210e9 / 7850), 1e-5);

        while (user.action("undo").isEnabled()) {
            user.press(QKeySequence::Undo);
        }
        QVERIFY(user.project() == Project{});
    }

    void editingMarksResultsOutOfDateUntilUndone() {
        WindowDriver user;
        user.click("sdll150");
        user.runAndWait();
        const auto* banner = user.window().findChild<QLabel*>("outOfDate");
        user.enter("title", "Only a title");
        QVERIFY(!banner->isVisible());
        user.clickTreeRow({ItemKind::Material, 0});
        user.enter("young", "8e10");
        QVERIFY(banner->isVisible());
        user.press(QKeySequence::Undo);
        QCOMPARE(user.find<QLineEdit>("young").text(), "2e10");
        QVERIFY(!banner->isVisible());
        user.click("redo");
        user.runAndWait();
        QVERIFY(!banner->isVisible());
        user.clickTab("Frequencies");
        CHECK_NEAR(user.cell(0, "frequency [Hz]").toDouble(), 2 * 1.97405864, 1e-5);
    }

    void renamingAndDeleting() {
        WindowDriver user;
        user.click("sdll150");
        user.clickTreeRow({ItemKind::Node, 1});
        user.press(Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), "End");
        user.press(Qt::Key_Return);
        QTRY_COMPARE(user.project().members[0].to, "End");

        user.enter("name", "Cantilever");
        CHECK_HOLDS(user.messages(), "there is already the member \"Cantilever\"");
        QCOMPARE(user.find<QLineEdit>("name").text(), "End");
        user.enter("at.x", "1,500");
        CHECK_HOLDS(user.messages(), "could mean 1.500 or 1500");
        QCOMPARE(user.find<QLineEdit>("at.x").text(), "5");

        user.clickTreeRow({ItemKind::Node, 1});
        CHECK_HOLDS(user.withAnswer(QMessageBox::No, [&] { user.press(QKeySequence::Delete); }),
                    "cannot do without it: member \"Cantilever\"");
        CHECK_HOLDS(user.messages(), "no node is named \"End\"");
        user.click("undo");
        user.click("undo");
        QVERIFY(user.project() == example("sdll150"));
    }

    void listsGrowAndShrink() {
        WindowDriver user;
        user.click("sdll150");
        user.clickTreeRow({ItemKind::LoadCase, 0});
        user.click("loads.add");
        user.choose("loads[2].type", "gravity");
        user.enter("loads[2].acceleration.z", "-9.81");
        user.click("loads[1].entry.delete");
        QVERIFY((user.project().loadCases[0].loads == std::vector<Load>{Gravity{{0, 0, -9.81}}}));
    }

    void everyItemHasAFormThatChangesNothingUnasked() {
        WindowDriver user;
        user.window().open("tests/io/every-key.json");
        for (const ItemRef item : allItems(user.project())) {
            user.clickTreeRow(item);
            QCOMPARE(
                user.find<QLineEdit>(item == ItemRef{} ? "title" : "name").text().toStdString(),
                nameOf(user.project(), item));
            for (int tab = 0; tab < 30; ++tab) {
                user.press(Qt::Key_Tab);
            }
        }
        QVERIFY(!user.action("undo").isEnabled());
    }

    void savingReopeningAndFailingToOpen() {
        WindowDriver user;
        user.click("sdll150");
        user.type("title", "Mine");
        const QString path = user.scratchFile("mine.json");
        user.withFile(path, [&] { user.press(QKeySequence::Save); });
        QCOMPARE(readProject(path).heading.title, "Mine");
        QVERIFY(!user.window().isWindowModified());

        user.enter("title", "Unsaved");
        user.withAnswer(QMessageBox::Cancel, [&] { user.window().close(); });
        QVERIFY(user.window().isVisible());
        user.withAnswer(QMessageBox::Discard, [&] { user.press(QKeySequence::New); });
        QVERIFY(user.project() == Project{});
        user.window().findChild<QMenu*>("recent")->actions().at(0)->trigger();
        QCOMPARE(user.project().heading.title, "Mine");

        const QString broken = user.scratchFile("broken.json");
        writeFileAtomically(broken.toStdString(), "{\n oops", Durability::Buffered);
        CHECK_HOLDS(user.withAnswer(QMessageBox::Ok, [&] { user.window().open(broken); }),
                    "line 2, column 2");
        QCOMPARE(user.project().heading.title, "Mine");
    }
};

DIAPASON_TEST(test_editing_window, TestEditingWindow)
#include "test_editing_window.moc"
