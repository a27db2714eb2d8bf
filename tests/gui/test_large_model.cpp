// Finding one's way in a large model, and in the window.

#include "solver/editing/templates.h"
#include "tests/support/checks.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/render/canvas.h"
#include "ui/tree/model_tree.h"

#include <QLineEdit>
#include <QMenu>
#include <QTimer>
#include <QUndoView>

using namespace diapason;
using namespace diapason::testing;

class TestLargeModel : public QObject {
    Q_OBJECT

    /// Five storeys of 121 columns and 220 beams, with a mass on each joint.
    static void openBuilding(WindowDriver& user) {
        Project project = addFrame({}, {10, 10, 5}, {6, 6, 3}).project;
        for (const Node& node : project.nodes) {
            project.masses.push_back({"M" + node.name, node.name, 1000});
        }
        project.loadCases = {{"weight", {Gravity{{0, 0, -10}}}}};
        project.analyses = {{"static", StaticAnalysis{"weight"}}};
        for (Member& member : project.members) {
            member.divisions = 1;
        }
        user.window().document().reset(project, {});
    }

    static std::size_t pointsOf(const Drawing& drawing) {
        std::size_t points = 0;
        for (const Layer& layer : drawing.layers) {
            points += layer.mesh.points.size();
        }
        return points;
    }

    static std::ptrdiff_t membersIn(const Drawing& drawing) {
        return std::ranges::count(drawing.grips, ItemKind::Member,
                                  [](const Grip& grip) { return grip.item.kind; });
    }

private Q_SLOTS:
    void aCrowdIsDrawnLightly() {
        WindowDriver user;
        openBuilding(user);
        const Drawing& drawing = user.find<Canvas>().drawing();
        QCOMPARE(membersIn(drawing), 5 * 341);
        QVERIFY(pointsOf(drawing) < 6 * user.project().members.size());
        user.runAndWait();
        QVERIFY(drawing.legend.has_value());
        QVERIFY(drawing.labels.size() <= 3);
    }

    void aLevelIsIsolated() {
        WindowDriver user;
        openBuilding(user);
        const Drawing& drawing = user.find<Canvas>().drawing();
        const auto top = std::ranges::find(user.project().nodes, Point3{0, 0, 15}, &Node::at);
        user.window().document().select(
            ItemRef{ItemKind::Node, static_cast<std::size_t>(top - user.project().nodes.begin())});
        QVERIFY(!user.find<ModelTree>().rowOf({ItemKind::Node, 0})->parent()->isExpanded());
        user.pick("isolateLevels");
        QCOMPARE(membersIn(drawing), 220);
        CHECK_HOLDS(drawing.title, "Hidden members");
        const Selection corner = user.window().document().selected();
        user.press(QKeySequence::SelectAll);
        QCOMPARE(user.window().document().selected().items.size(), 121 + 220);
        user.window().document().select(corner);
        user.pick("hide");
        QCOMPARE(membersIn(drawing), 218);
        user.pick("isolate");
        QCOMPARE(membersIn(drawing), 3);
        user.pick("showAll");
        QCOMPARE(membersIn(drawing), 5 * 341);
    }

    void theTreeGathersAndSearches() {
        WindowDriver user;
        openBuilding(user);
        auto& tree = user.find<ModelTree>();
        QVERIFY(tree.topLevelItem(static_cast<int>(ItemKind::Spring))->isHidden());
        QVERIFY(tree.rowOf({ItemKind::Mass, 1})->isHidden());
        tree.scrollToItem(tree.rowOf({ItemKind::Mass, 0}));
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                          tree.visualItemRect(tree.rowOf({ItemKind::Mass, 0})).topLeft() +
                              QPoint(8, 6));
        QCOMPARE(user.window().document().selected().items.size(), user.project().masses.size());
        user.type("treeSearch", QString::fromStdString(user.project().masses[700].name));
        QVERIFY(!tree.rowOf({ItemKind::Mass, 700})->isHidden());
        QVERIFY(tree.rowOf({ItemKind::Mass, 0})->isHidden());
    }

    void aResultHasItsBranchAndItsLegendAMenu() {
        WindowDriver user;
        user.click("sdll150");
        user.clickTreeRow({ItemKind::Analysis, 1});
        user.runAndWait();
        auto& view = user.find<Canvas>();
        CHECK_HOLDS(view.drawing().title, "Tip load");
        QTimer::singleShot(200, [] {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            QVERIFY(menu->findChild<QAction*>("delete") == nullptr);
            QTest::mouseClick(
                menu, Qt::LeftButton, {},
                menu->actionGeometry(menu->findChild<QAction*>("legendBands")).center());
        });
        QTest::mouseClick(&view, Qt::RightButton, {}, legendArea(view.size()).center().toPoint());
        QVERIFY(view.drawing().legend.value_or(Legend{}).banded);
        auto& tree = user.find<ModelTree>();
        const QTreeWidgetItem* modes = tree.topLevelItem(tree.topLevelItemCount() - 1)->child(0);
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, tree.visualItemRect(modes).center());
        CHECK_HOLDS(view.drawing().title, "Modes: mode 1");
    }

    void aPaneFillsTheWindow() {
        WindowDriver user;
        user.click("sdll150");
        auto& tree = user.find<ModelTree>();
        const int width = tree.width();
        tree.setFocus();
        user.press(Qt::Key_F11);
        QTRY_VERIFY(tree.width() > 0.95 * user.window().width());
        user.press(Qt::Key_F11);
        QTRY_COMPARE(tree.width(), width);
    }

    void aCommandIsFoundAndUndoneFromTheHistory() {
        WindowDriver user;
        user.click("sdll150");
        user.withDialogs({[](QWidget& dialog) {
                             QTest::keyClicks(dialog.findChild<QLineEdit*>("command"),
                                              "add SPRING\r");
                         }},
                         [&] { user.press(QKeySequence("Ctrl+K")); });
        QCOMPARE(user.project().springs.size(), 1);
        user.pick("history");
        auto& history = user.find<QUndoView>();
        history.setCurrentIndex(history.model()->index(0, 0));
        QVERIFY(user.project().springs.empty());
    }

    void aFaceLightsUpUnderThePointer() {
        WindowDriver user;
        user.press(QKeySequence::New);
        user.pick("add material");
        user.pick("add solid");
        user.click("fit");
        const Block& block = std::get<Block>(user.project().solids[0].mesh);
        user.hoverAt({block.size[0] / 2, block.size[1] / 2, block.size[2]});
        QCOMPARE(std::ssize(user.find<Canvas>().marks().faces),
                 block.divisions[0] * block.divisions[1]);
    }
};

DIAPASON_TEST(test_large_model, TestLargeModel)
#include "test_large_model.moc"
