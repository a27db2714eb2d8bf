#include "solver/io/project/project_file.h"
#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"
#include "tests/support/window_driver.h"
#include "ui/plot/point_chart.h"
#include "ui/render/canvas.h"

#include <QComboBox>
#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

using namespace diapason;
using namespace diapason::testing;

namespace {

/// The coloured pixels across the rod of SDLV134, at a share of its height.
QRect spanOf(WindowDriver& user, double share) {
    const auto& canvas = user.find<Canvas>();
    const int row = qRound(canvas.camera().project({0, 0, 0.1 * share}, canvas.size()).y());
    QRect span;
    const auto isVivid = [](QRgb pixel) { return QColor(pixel).saturation() > 120; };
    for (const QPoint& pixel :
         pixelsWhere(user.picture().copy(0, row - 3, canvas.width(), 7), isVivid)) {
        span |= QRect(pixel, pixel);
    }
    return span;
}

void clickOnSolid(WindowDriver& user, const Vector3& point) {
    auto& canvas = user.find<Canvas>();
    QTest::mouseClick(&canvas, Qt::LeftButton, {},
                      canvas.camera().project(point, canvas.size()).toPoint());
}

double areaOf(const Mesh& mesh) {
    double total = 0;
    for (std::size_t face = 0; face + 1 < mesh.faces.offsets.size(); ++face) {
        const auto at = [&](Mesh::Id place) { return mesh.points[mesh.faces.points[place]]; };
        const Mesh::Id first = mesh.faces.offsets[face];
        for (Mesh::Id last = first + 2; last < mesh.faces.offsets[face + 1]; ++last) {
            total += (at(last - 1) - at(first)).cross(at(last) - at(first)).norm() / 2;
        }
    }
    return total;
}

} // namespace

class TestSolidsWindow : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sdlv134BendsAsAWholeRod() {
        WindowDriver user;
        user.click("sdlv134");

        user.runAndWait();
        user.clickTab("Frequencies");
        QCOMPARE(user.cell(2, "frequency [Hz]"), "1477.58");

        auto& chart = user.find<PointChart>("diameters");
        QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.pixelOf(2));
        auto& canvas = user.find<Canvas>();
        CHECK_HOLDS(canvas.drawing().title, "nodal diameter 1, mode 1, 1477.58 Hz");
        user.click("pause");
        user.click("view-front");
        // The whole rod is 20 mm across at its root and at its tip, and its tip has moved aside.
        const double pixel = canvas.camera().pixelSize();
        int swing = 0;
        for (const char* shape : {"Standing wave", "Second shape"}) {
            user.choose("wave", shape);
            const QRect root = spanOf(user, 0.1);
            const QRect tip = spanOf(user, 0.9);
            CHECK_NEAR(root.width() * pixel, 0.02, 0.1);
            CHECK_NEAR(tip.width() * pixel, 0.02, 0.1);
            swing = std::max(swing, std::abs(tip.center().x() - root.center().x()));
        }
        QVERIFY(swing * pixel > 0.003);

        user.choose("wave", "Travelling wave");
        const int start = spanOf(user, 0.9).center().x();
        user.click("pause");
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(spanOf(user, 0.9).center().x() - start) * pixel > 0.003,
                                 20'000);

        user.clickTableRow(1);
        CHECK_HOLDS(canvas.drawing().title, "nodal diameter 0, mode 2, 12803.9 Hz");
        const QString file = user.scratchFile("rod.vtu");
        user.withFile(file, [&] { user.click("exportVtu"); });
        CHECK_HOLDS(QString::fromStdString(readTextFile(file.toStdString())),
                    "NumberOfCells=\"180\"");
    }

    void blockFromNewToItsStress() {
        WindowDriver user;
        user.click("newLink");
        for (const char* item : {"add material", "add solid"}) {
            user.action(item).trigger();
        }
        user.enter("mesh.block.size.x", "0.3");
        CHECK_HOLDS(user.find<QLabel>("itemSummary").text(),
                    "40 elements, spanning 0.3 × 0.1 × 0.1 m");
        user.click("pickFaces");
        user.enter("pickedGroup", "end");
        clickOnSolid(user, {0.3, 0.04, 0.06});
        clickOnSolid(user, {0.1, 0.04, 0.1});
        QCOMPARE(user.project().solids[0].faces.size(), 2U);
        clickOnSolid(user, {0.2, 0.07, 0.1});
        QCOMPARE(user.project().solids[0].faces.size(), 1U);
        user.click("pickFaces");

        Document& document = user.window().document();
        for (const int axis : {0, 1, 2}) {
            const std::string side = std::string(1, "xyz"[axis]) + "min";
            document.add(Support{side, {"Solid 1/" + side}, 1U << axis});
        }
        document.add(LoadCase{"press", {Pressure{{"Solid 1/end"}, 5e6}}});
        user.action("add analysis").trigger();
        user.runAndWait();
        user.clickTab("Stresses");
        QCOMPARE(user.cell(0, "sxx [Pa]").toDouble(), -5e6);
        user.choose("contour", "Von Mises stress");
        const Drawing& drawing = user.find<Canvas>().drawing();
        CHECK_NEAR(drawing.legend.value().high, 5e6, 1e-9);

        // Clipping leaves half of the block, closed by a cap.
        user.choose("clip", "Clip in X");
        const Mesh& surface = std::ranges::find_if(drawing.layers, &Layer::pickable)->mesh;
        CHECK_NEAR(
            std::ranges::max(surface.points, {}, [](const Vector3& at) { return at.x(); }).x(),
            0.15, 1e-3);
        CHECK_NEAR(areaOf(surface), 2 * 0.01 + 4 * 0.015, 1e-3);
    }

    void sectorIsFoundAndItsFaultsAreShown() {
        WindowDriver user;
        user.click("newLink");
        for (const char* item : {"add material", "add cylinder", "add analysis"}) {
            user.action(item).trigger();
        }
        user.choose("type", "cyclic");
        user.enter("sectors", "9");
        user.click("findSector");
        const auto& wheel = std::get<CyclicAnalysis>(user.project().analyses[0].type);
        QVERIFY(wheel.sectors == 6 && wheel.left == Names{"Solid 1/left"});
        QCOMPARE(problemsOf(user.project()), "");

        Solid solid = user.project().solids[0];
        SolidMesh mesh = generate(std::get<Cylinder>(solid.mesh));
        mesh.positions[2][2] += 0.001;
        mesh.mirror(5);
        solid.mesh = inlined(mesh);
        user.window().document().replace({ItemKind::Solid, 0}, solid);
        CHECK_HOLDS(user.messages(), "node \"Solid 1:3\" lands 0.001");
        for (const char* text : {"Solid 1:3", "element 6 is inverted"}) {
            QCOMPARE(std::ranges::count(user.find<Canvas>().drawing().labels, text, &Label::text),
                     1);
        }
        QVERIFY(pixelsWhere(user.picture(), [](QRgb pixel) {
                    return qRed(pixel) > 100 && qRed(pixel) > 3 * qGreen(pixel);
                }).size() > 200);
    }

    void importAsksForTheUnitAndUndoesAsOne() {
        WindowDriver user;
        user.click("newLink");
        user.action("add node").trigger();
        const Project before = user.project();
        const auto inMillimetres = [](QWidget& dialog) {
            dialog.findChild<QComboBox*>("unit")->setCurrentText("millimetres");
            dynamic_cast<QDialog&>(dialog).accept();
        };
        user.withDialogs(
            {WindowDriver::choosingFile(QFileInfo("tests/io/two-bricks.msh").absoluteFilePath()),
             inMillimetres},
            [&] { user.action("import").trigger(); });
        CHECK_HOLDS(user.find<QLabel>("itemSummary").text(), "0.002 × 0.001 × 0.001 m");
        user.window().document().save(user.scratchFile("p.json"));
        QCOMPARE(problemsOf(readProjectFile(user.scratchFile("p.json").toStdString())), "");
        user.click("undo");
        QCOMPARE(user.project(), before);
    }

    void meshingCanBeCancelled() {
        WindowDriver user;
        const Scratch scratch;
        const std::string shape = scratch.gmsh(
            "SetFactory(\"OpenCASCADE\"); Box(1) = {0, 0, 0, 100, 100, 100};", "a.step", {"-0"});
        const auto finely = [](QWidget& dialog) {
            dialog.findChild<QLineEdit*>("size")->setText("0.0015");
            dynamic_cast<QDialog&>(dialog).accept();
        };
        user.click("newLink");
        user.withDialogs(
            {finely, [](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Escape); }},
            [&] { user.window().open(QString::fromStdString(shape)); });
        CHECK_HOLDS(user.messages(), "The import was cancelled.");
        QVERIFY(user.project().solids.empty());
    }
};

DIAPASON_TEST(test_solids_window, TestSolidsWindow)
#include "test_solids_window.moc"
