#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/render/canvas.h"
#include "ui/results/stress_map.h"
#include "ui/section_editor/section_canvas.h"

#include <QDialog>
#include <QLineEdit>
#include <QTableView>
#include <QTreeWidget>
#include <QWheelEvent>

using namespace diapason;
using namespace diapason::testing;

namespace {

const Section& section(WindowDriver& user) {
    return user.project().sections.back();
}

/// Empty if it is not listed.
QString constant(WindowDriver& user, const QString& label) {
    const QList<QTreeWidgetItem*> rows =
        user.find<QTreeWidget>("constants").findItems(label, Qt::MatchExactly);
    return rows.isEmpty() ? "" : rows[0]->text(1);
}

void start(WindowDriver& user) {
    user.click("newLink");
    user.action("add material").trigger();
    user.action("add section").trigger();
    QTest::qWait(100);
}

void clickAt(WindowDriver& user, const Vector2& point) {
    auto& canvas = user.find<SectionCanvas>();
    QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.toScreen(point).toPoint());
}

void drag(WindowDriver& user, const Vector2& from, const Vector2& to) {
    auto& canvas = user.find<SectionCanvas>();
    QTest::mousePress(&canvas, Qt::LeftButton, {}, canvas.toScreen(from).toPoint());
    for (int step = 1; step <= 5; ++step) {
        QTest::mouseMove(&canvas,
                         canvas.toScreen(Vector2(from + (to - from) * step / 5)).toPoint());
    }
    QTest::mouseRelease(&canvas, Qt::LeftButton, {}, canvas.toScreen(to).toPoint());
}

} // namespace

class TestSectionEditor : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sdll150FromTheTemplateAboutTwoAxes() {
        WindowDriver user;
        Project project = example("sdll150");
        project.sections[0] = {"Unequal I", Rectangle{0.1, 0.1}};
        user.window().document().reset(project, "");
        user.clickTreeRow({ItemKind::Section, 0});
        const auto fillIn = [](QWidget& dialog) {
            for (const auto& [row, values] : {std::pair{"top", "0.3 0.05 10 5"},
                                              {"web", "0.1 0.2 5 10"},
                                              {"bottom", "0.2 0.05 10 5"}}) {
                for (int column = 0; column < 4; ++column) {
                    auto* input =
                        dialog.findChild<QLineEdit*>(QString("%1.%2").arg(row).arg(column));
                    input->selectAll();
                    QTest::keyClicks(input, QString(values).section(' ', column, column));
                }
            }
            QTest::keyClick(&dialog, Qt::Key_Return);
        };
        user.withDialogs({fillIn}, [&] { user.action("fibreI").trigger(); });
        QVERIFY(section(user).shape == example("sdll150").sections[0].shape);
        QTRY_COMPARE(constant(user, "Centroid z"), "0.013889");
        user.enter("overrides.j", "9.77e-5");
        user.choose("overrides.shear_centre", "at the centroid");
        QTRY_COMPARE(constant(user, "Torsion J *"), "9.77e-5");
        const auto checkFrequencies = [&] {
            user.runAndWait();
            user.clickTab("Frequencies");
            QCOMPARE(user.cell(0, "frequency [Hz]"), "1.97406");
            QCOMPARE(user.cell(1, "frequency [Hz]"), "3.31552");
            user.clickTreeRow({ItemKind::Section, 0});
        };
        checkFrequencies();

        auto& canvas = user.find<SectionCanvas>();
        QWheelEvent wheel(canvas.toScreen(Vector2(0, -0.15)), {}, {}, {0, -480}, Qt::NoButton, {},
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&canvas, &wheel);
        drag(user, {0, 0.125 / 9}, {0, 0.5});
        QCOMPARE(section(user).referenceAxis, (Point2{0, 0.5}));
        const auto& layers = user.find<Canvas>().drawing().layers;
        CHECK_NEAR(
            std::ranges::find(layers, colours::selection, &Layer::colour)->mesh.points.at(0).z(),
            0.1 - 0.5, 1e-12);
        user.press(QKeySequence::Undo);
        QVERIFY(!section(user).referenceAxis);
        user.click("redo");
        QCOMPARE(section(user).referenceAxis, (Point2{0, 0.5}));
        checkFrequencies();
    }

    void canvasAndTableEditEachOther() {
        WindowDriver user;
        start(user);
        user.click("patch");
        drag(user, {-0.02, 0}, {0.02, -0.04});
        drag(user, {-0.04, 0}, {0.04, 0.02});
        QTRY_COMPARE(constant(user, "Area"), "0.0032");
        QCOMPARE(user.cell(1, "z max"), "0.02");

        auto& table = user.find<QTableView>("geometry");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(1, 2));
        user.press(Qt::Key_Minus);
        QTest::keyClicks(QApplication::focusWidget(), "0.01");
        user.press(Qt::Key_Return);
        QTRY_VERIFY(user.messages().contains("overlaps patch 1 around (0, -0.005)"));
        QCOMPARE(constant(user, "Area"), "");

        user.click("select");
        drag(user, {0.04, -0.01}, {0.04, 0});
        QCOMPARE(user.messages(), "");
        user.choose("paint", "Material 1");
        user.click("bar");
        clickAt(user, {0, -0.02});
        const auto& shape = std::get<FibreShape>(section(user).shape);
        QCOMPARE(shape.patches[1].material, "Material 1");
        QCOMPARE(shape.bars.at(0).at, (Point2{0, -0.02}));
        user.find<SectionCanvas>().setFocus();
        user.press(QKeySequence::Delete);
        QVERIFY(std::get<FibreShape>(section(user).shape).bars.empty());
    }

    void anOutlineWithAHoleIsDrawn() {
        WindowDriver user;
        start(user);
        user.click("outline");
        for (const Vector2& corner : {Vector2(-0.04, -0.04), Vector2(0.04, -0.04), Vector2(0, 0.04),
                                      Vector2(-0.04, -0.04)}) {
            clickAt(user, corner);
        }
        user.click("hole");
        for (const Vector2& corner :
             {Vector2(-0.01, -0.02), Vector2(0.01, -0.02), Vector2(0, 0), Vector2(-0.01, -0.02)}) {
            clickAt(user, corner);
        }
        QTRY_COMPARE(constant(user, "Area"), "0.003");
        user.click("select");
        drag(user, {0, 0.04}, {0, 0.02});
        QTRY_COMPARE(constant(user, "Area"), "0.0022");
    }

    void catalogueHandlesAndDxf() {
        WindowDriver user;
        start(user);
        const auto search = [](QWidget& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>("search"), "ipe 300");
            QTest::keyClick(&dialog, Qt::Key_Return);
        };
        user.withDialogs({search}, [&] { user.action("catalogue section").trigger(); });
        QCOMPARE(section(user).name, "IPE 300");
        QTRY_VERIFY(std::abs(constant(user, "Mass per length").toDouble() - 42.2) < 0.1);
        drag(user, {0, 0.15}, {0, 0.1});
        QCOMPARE(user.find<QLineEdit>("height").text(), "0.2");

        const QString file = user.scratchFile("wedge.dxf");
        writeFileAtomically(file.toStdString(),
                            QString("0 SECTION 2 ENTITIES 0 LWPOLYLINE 70 1 10 0 20 0 10 40 20 0 "
                                    "10 0 20 30 0 ENDSEC 0 EOF")
                                .replace(' ', '\n')
                                .toStdString(),
                            Durability::Buffered);
        user.withDialogs({WindowDriver::choosingFile(file),
                          [](QWidget& dialog) { dynamic_cast<QDialog&>(dialog).accept(); }},
                         [&] { user.action("dxf").trigger(); });
        QTRY_COMPARE(constant(user, "Area"), "0.0006");
    }

    void stressesForALoadCaseAModeAndAnInstant() {
        WindowDriver user;
        user.click("sdll150");
        user.runAndWait();
        user.clickTab("Section stress", "inspector");
        const Legend& legend = user.find<StressMap>().legend();
        // A cantilever's first mode has the curvature 3.516·v/L² at its root, and SDLL150 has v =
        // 0.04407.
        QTRY_VERIFY(legend.high > 0);
        CHECK_NEAR(legend.high, 2e10 * 0.135 * 3.516 * 0.04407 / 25, 3e-3);
        user.choose("analyses", "Tip load");
        user.enter("stressPlace", "2");
        CHECK_NEAR(legend.high, 3e4 * (0.145 + 0.125 / 9) / 452.944444e-6, 1e-8);

        user.window().open(":/projects/sdnl32.json");
        user.runAndWait();
        user.clickTab("Section stress", "inspector");
        user.enter("stressPlace", "0.462");
        user.enter("time", "0.006");
        // The outermost of 16 fibres lies at 15/16 of the gauge's distance.
        const double gauge =
            Answer(example("sdnl32"), "Soft stop").cell("gauges", {{"time", 0.006}}, "stress");
        QTRY_VERIFY(std::abs(legend.high / (std::abs(gauge) * 15 / 16) - 1) < 1e-6);
    }
};

DIAPASON_TEST(test_section_editor, TestSectionEditor)
#include "test_section_editor.moc"
