// What the window makes of a force, and what it says of totals.

#include "tests/support/checks.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/render/canvas.h"

#include <QLabel>
#include <QLineEdit>

using namespace diapason;
using namespace diapason::testing;

namespace {

QString labelsOf(WindowDriver& user) {
    QStringList texts;
    for (const Label& label : user.find<Canvas>().drawing().labels) {
        texts.append(label.text);
    }
    return texts.join('\n');
}

} // namespace

class TestLoadsWindow : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFaceGetsATotalForce() {
        WindowDriver user;
        user.click("sdll150");
        Document& document = user.window().document();
        Project project;
        project.materials = {{"steel", 2e11, 0, 8000}};
        project.solids = {{"s", "steel", Block{.size = {0.3, 0.1, 0.1}, .divisions = {3, 2, 2}}}};
        project.supports = {{"clamp", {"s/xmin"}, MotionSet().set()}};
        document.edit(project, "Replace", ItemRef{});
        user.click("fit");
        user.withDialogs({WindowDriver::typing({{"force.x", "1 kN"}})},
                         [&] { user.assignAt({0.3, 0.04, 0.06}, "assignForce"); });
        CHECK_HOLDS(labelsOf(user), "1000 N in all");
        user.runAndWait();
        user.clickTab("Stresses");
        CHECK_NEAR(user.cell(0, "sxx [Pa]").toDouble(), 1000 / 0.01, 1e-6);

        // That face of 2 × 2 hex20 has 21 nodes.
        document.add(LoadCase{"each", {NodalLoad{{"s/xmax"}, {1000}}}});
        user.clickTreeRow({ItemKind::LoadCase, 1});
        CHECK_HOLDS(user.find<QLabel>("itemSummary").text(), "21 nodes: 21000 N in all");
        CHECK_HOLDS(labelsOf(user), "1000 N × 21 nodes = 21000 N");

        user.choose("loads[1].type", "surface");
        QVERIFY(user.project().loadCases[1].loads[0] == Load(SurfaceLoad{{"s/xmax"}, {1000}}));
        user.paste("Loads", 1, 5, "250");
        QVERIFY(user.project().loadCases[1].loads[0] == Load(SurfaceLoad{{"s/xmax"}, {1000, 250}}));
    }

    void repeatedMassesShowTheirSum() {
        WindowDriver user;
        user.click("sdll150");
        Document& document = user.window().document();
        const std::size_t first = user.project().masses.size();
        for (const std::size_t node : {0U, 1U}) {
            document.add(
                PointMass{"m" + std::to_string(node), user.project().nodes[node].name, 30});
        }
        user.clickTreeRow({ItemKind::Mass, first});
        user.clickTreeRow({ItemKind::Mass, first + 1}, Qt::ControlModifier);
        QCOMPARE(user.find<QLabel>("itemSummary").text(), "2 masses: 60 kg in all");
        CHECK_HOLDS(labelsOf(user), "2 masses: 60 kg in all");
    }

    void endValuesWaitForTheirTick() {
        WindowDriver user;
        user.click("sdll150");
        const Point3 end = user.project().nodes[1].at;
        user.withDialogs({[](QWidget& dialog) {
                             auto* input = dialog.findChild<QLineEdit*>("end.force.z");
                             input->setText("5");
                             QVERIFY(!input->isEnabled());
                             WindowDriver::typing({{"force.z", "2"}})(dialog);
                         }},
                         [&] {
                             user.assignAt({0.4 * end[0], 0.4 * end[1], 0.4 * end[2]},
                                           "assignDistributed");
                         });
        const auto load = std::get<DistributedLoad>(user.project().loadCases.back().loads.back());
        QCOMPARE(load.start[2], 2);
        QVERIFY(!load.end);
    }

    void aSectorsMassIsNamedSo() {
        WindowDriver user;
        user.click("sdlv134");
        QTRY_VERIFY(user.find<QLabel>("totalMass").text().startsWith("Mass of one sector"));
        CHECK_HOLDS(user.find<QLabel>("totalMass").text(), "wheel of 6 sectors");
    }
};

DIAPASON_TEST(test_loads_window, TestLoadsWindow)
#include "test_loads_window.moc"
