#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"
#include "tests/support/window_driver.h"
#include "ui/viewport/viewport.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QTableView>

using namespace diapason;
using namespace diapason::testing;

namespace {

void setMaterial(WindowDriver& user, const char* modulus, const char* ratio,
                 const char* heaviness) {
    user.clickTreeRow({ItemKind::Material, 0});
    user.enter("young", modulus);
    user.enter("poisson", ratio);
    user.enter("density", heaviness);
}

std::string deckOf(const SolidMesh& mesh) {
    QString text = "*NODE\n";
    for (std::size_t node = 0; node < mesh.positions.size(); ++node) {
        text += QString::number(node + 1);
        for (const double coordinate : mesh.positions[node]) {
            text += ", " + QString::number(coordinate, 'g', 15);
        }
        text += '\n';
    }
    text += "*ELEMENT, TYPE=C3D8\n";
    for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell) {
        text += QString::number(cell + 1);
        for (const std::size_t node : mesh.nodesOf(cell)) {
            text += ", " + QString::number(node + 1);
        }
        text += '\n';
    }
    return text.toStdString();
}

} // namespace

class TestFoundingCasesByHand : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sdll150() {
        WindowDriver user;
        user.press(QKeySequence::New);
        user.fillIn("cantilever", {{"length", "500 cm"}});
        setMaterial(user, "20 GPa", "1/4", "9167");
        user.clickTreeRow({ItemKind::Section, 0});
        user.withDialogs({WindowDriver::typing({{"top.0", "300 mm"},
                                                {"top.1", "0,05"},
                                                {"top.2", "10"},
                                                {"top.3", "5"},
                                                {"web.0", "0.1"},
                                                {"web.1", "0.2"},
                                                {"web.2", "5"},
                                                {"web.3", "10"},
                                                {"bottom.0", "0.2"},
                                                {"bottom.1", "0.05"},
                                                {"bottom.2", "10"},
                                                {"bottom.3", "5"}})},
                         [&] { user.action("fibreI").trigger(); });
        user.enter("overrides.j", "9770 cm4");
        user.choose("overrides.shear_centre", "at the centroid");
        user.clickTreeRow({ItemKind::Member, 0});
        user.choose("theory", "fibre-euler");
        user.enter("divisions", "2");
        CHECK_HOLDS(user.find<QLabel>("totalMass").text(),
                    "Mass 2063 kg, centred at (2.5, 0, 0) m");
        user.runAndWait();
        user.clickTab("Frequencies");
        CHECK_NEAR(user.cell(0, "frequency [Hz]").toDouble(), 1.9740586, 1e-5);
        CHECK_NEAR(user.cell(1, "frequency [Hz]").toDouble(), 3.3155179, 1e-5);
    }

    void ssll119() {
        WindowDriver user;
        user.press(QKeySequence::New);
        user.click("drawTool");
        user.clickAt({0.02, 0, 0.03});
        user.clickAt({0.96, 0, -0.04});
        user.press(Qt::Key_Escape);
        user.press(Qt::Key_Escape);
        QCOMPARE(user.project().nodes.at(1).at, (Point3{1, 0, 0}));
        user.click("fit");
        user.assignAt({0, 0, 0}, "fixed");
        user.assignAt({1, 0, 0}, "rollerX");
        user.clickAt({0.4, 0, 0});
        user.choose("theory", "euler");
        user.withDialogs({[](QWidget& dialog) {
                             dialog.findChild<QCheckBox*>("varies")->click();
                             WindowDriver::typing(
                                 {{"moment.z", "1 kN*m/m"}, {"end.moment.z", "2000"}})(dialog);
                         }},
                         [&] { user.assignAt({0.4, 0, 0}, "assignDistributed"); });
        user.runAndWait();
        user.clickTab("Reactions");
        QCOMPARE(user.cell(0, "fy [N]"), "1625");
        QCOMPARE(user.cell(0, "mz [N·m]"), "125");
        QCOMPARE(user.cell(1, "fy [N]"), "-1625");
    }

    /// New, Template, its entry, nine fields, OK and Run: 14 steps. The reference at 3 ms is −4.92
    /// mm.
    void sdnl32FromItsTemplate() {
        WindowDriver user;
        user.press(QKeySequence::New);
        user.fillIn("striking-beam", {{"length", "783 mm"},
                                      {"width", "14 mm"},
                                      {"height", "14 mm"},
                                      {"young", "67 GPa"},
                                      {"poisson", "0"},
                                      {"density", "2400"},
                                      {"stiffness", "18 kN/m"},
                                      {"speed", "3.8 * 0.783"},
                                      {"duration", "12 ms"}});
        user.runAndWait();
        user.clickTab("History");
        QCOMPARE(user.cell(150, "time [s]"), "0.003");
        CHECK_NEAR(user.cell(150, "uz [m]").toDouble(), -4.92e-3, 0.012);
    }

    void sdnl32() {
        WindowDriver user;
        user.press(QKeySequence::New);
        user.click("drawTool");
        user.enter("nextPoint", "0 0 0");
        user.enter("nextPoint", "@783 mm; 0; 0");
        user.click("selectTool");
        user.click("fit");
        user.assignAt({0, 0, 0}, "pinned");
        user.assignAt({0.4, 0, 0}, "planarXY");
        user.withDialogs({WindowDriver::typing({{"direction.y", "-1"},
                                                {"direction.z", "0"},
                                                {"gap", "0"},
                                                {"stiffness", "18 kN/m"}})},
                         [&] { user.assignAt({0.783, 0, 0}, "assignStop"); });
        setMaterial(user, "67 GPa", "0", "2.4 g/cm3");
        user.clickTreeRow({ItemKind::Section, 0});
        user.enter("width", "14 mm");
        user.enter("height", "14 mm");
        user.pick("add analysis");
        user.choose("type", "transient");
        user.enter("duration", "12 ms");
        user.enter("output_step", "1 ms");
        user.enter("damping.ratio", "1 %");
        user.click("initial_velocity.add");
        user.enter("initial_velocity[1].rotation.z", "-3,8");
        user.runAndWait();
        CHECK_HOLDS(user.messages(), "0.012 s in");
        const std::array reference{-2.66, -4.33, -4.92, -4.78, -3.82, -2.87,
                                   -2.71, -3.09, -3.41, -3.36, -2.64, -0.742};
        std::size_t checked = 0;
        user.clickTab("History");
        for (int row = 0; row < user.find<QTableView>().model()->rowCount(); ++row) {
            const int instant = qRound(1e3 * user.cell(row, "time [s]").toDouble());
            if (user.cell(row, "node") == "N2" && instant > 0) {
                CHECK_WITHIN(1e3 * user.cell(row, "uy [m]").toDouble(), reference.at(instant - 1),
                             std::max(0.01, -0.012 * reference.at(instant - 1)));
                ++checked;
            }
        }
        QCOMPARE(checked, reference.size());
    }

    /// The case is its mesh, so that comes from a file, without groups.
    void sdlv134() {
        WindowDriver user;
        user.press(QKeySequence::New);
        const Scratch scratch;
        const QString file = QString::fromStdString(scratch.write(
            "rod.inp", deckOf(*std::get<InlineMesh>(example("sdlv134").solids[0].mesh).value)));
        const auto inMetres = [](QWidget& dialog) {
            QTest::keyClick(dialog.findChild<QComboBox*>("unit"), Qt::Key_Down);
            QTest::keyClick(&dialog, Qt::Key_Return);
        };
        user.withDialogs({WindowDriver::choosingFile(file), inMetres},
                         [&] { user.pick("import"); });
        setMaterial(user, "200 GPa", "0.3", "7800");
        for (int step = 0; step < 8; ++step) {
            QTest::keyClick(&user.find<Viewport>().active(), Qt::Key_Up);
        }
        user.assignAt({0.006, 0.003, 0}, "fixed");
        user.pick("add analysis");
        user.choose("type", "cyclic");
        user.click("findSector");
        user.choose("method", "direct");
        user.enter("modes", "2");
        user.runAndWait();
        user.clickTab("Frequencies");
        const std::array exact{7859.0025, 12803.5218, 1477.5722, 8390.8436};
        for (int row = 0; row < 4; ++row) {
            CHECK_NEAR(user.cell(row, "frequency [Hz]").toDouble(), exact.at(row), 5e-6);
        }
    }
};

DIAPASON_TEST(test_founding_cases_by_hand, TestFoundingCasesByHand)
#include "test_founding_cases_by_hand.moc"
