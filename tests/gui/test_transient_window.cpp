#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/plot/chart.h"
#include "ui/render/canvas.h"

#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QProcess>
#include <QSlider>
#include <QTreeWidget>

using namespace diapason;
using namespace diapason::testing;

namespace {

/// The value that the plot gives for a curve at its cursor.
double readOut(WindowDriver& user, const QString& curve) {
    const QList<QTreeWidgetItem*> rows =
        user.find<QTreeWidget>("readOut").findItems(curve, Qt::MatchExactly);
    return rows.size() == 1 && !rows[0]->text(1).isEmpty()
               ? rows[0]->text(1).section(' ', 0, 0).toDouble()
               : std::numeric_limits<double>::quiet_NaN();
}

/// The orange of a stop in contact.
int litPixels(const QImage& image) {
    const auto isLit = [](QRgb pixel) {
        return qRed(pixel) > 100 && std::abs(qGreen(pixel) - 0.56 * qRed(pixel)) < 12 &&
               qBlue(pixel) < 15;
    };
    return static_cast<int>(pixelsWhere(image, isLit).size());
}

} // namespace

class TestTransientWindow : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sdnl32ScrubbedToThreeMilliseconds() {
        WindowDriver user;
        user.click("sdnl32");
        user.runAndWait();
        QTRY_VERIFY(user.find<QLineEdit>("time").text().toDouble() > 0);

        auto& scrubber = user.find<QSlider>("scrubber");
        QTest::keyClick(&scrubber, Qt::Key_End);
        QTest::keyClick(&scrubber, Qt::Key_Home);
        for (int twentieth = 0; twentieth < 5; ++twentieth) {
            QTest::keyClick(&scrubber, Qt::Key_PageUp);
        }
        QCOMPARE(user.find<QLineEdit>("time").text(), "0.003");
        // code_aster gives −4.95 mm, and the reference is −4.92 mm.
        CHECK_WITHIN(readOut(user, "Tip: uy"), -4.95e-3, 1e-5);
        QCOMPARE(readOut(user, "Reference, 18 kN/m"), -4.92e-3);
        CHECK_NEAR(readOut(user, "18 kN/m: Normal force"), 18'000 * 4.95e-3, 3e-3);
        QVERIFY(litPixels(user.picture()) > 100);

        // With the stiff stop, the tip has left by 11 ms.
        user.choose("analyses", "Stiff stop");
        user.enter("time", "0.011");
        CHECK_WITHIN(readOut(user, "Tip: uy"), 1.70e-3, 2e-5);
        QCOMPARE(litPixels(user.picture()), 0);
        user.click("step-forward");
        QCOMPARE(user.find<QLineEdit>("time").text(), "0.01102");
    }

    void plotTableAndAnimationShareOneClock() {
        WindowDriver user;
        user.click("rattling-tube");
        user.runAndWait();
        auto& chart = user.find<Chart>("plot");
        QTest::qWait(100);
        QTest::mouseClick(&chart, Qt::LeftButton, {}, {qRound(chart.pixelOf(0.3)), 30});
        const QString time = user.find<QLineEdit>("time").text();
        CHECK_WITHIN(time.toDouble(), 0.3, 1e-3);
        CHECK_HOLDS(user.find<Canvas>().drawing().title, "t = " + time + " s");

        user.clickTab("Impacts");
        user.clickTableRow(1);
        CHECK_NEAR(user.find<QLineEdit>("time").text().toDouble(),
                   user.cell(1, "peak_time [s]").toDouble(), 1e-4);
        CHECK_NEAR(user.find<Canvas>().drawing().labels[1].text.section(' ', 0, 0).toDouble(),
                   user.cell(1, "peak_force [N]").toDouble(), 1e-3);
        QVERIFY(litPixels(user.picture()) > 20);

        user.enter("time", "0.399");
        user.click("loop");
        user.click("play");
        QTRY_COMPARE(user.find<QLineEdit>("time").text(), "0.4");
    }

    void curvesArePickedOverlaidAndTransformed() {
        WindowDriver user;
        user.click("sdnl32");
        user.runAndWait();
        user.enter("time", "0");
        auto& canvas = user.find<Canvas>();
        QTest::mouseClick(&canvas, Qt::LeftButton, {},
                          canvas.camera().project({0.783 / 2, 0, 0}, canvas.size()).toPoint());
        QCOMPARE(readOut(user, "Beam:5: uy"), 0);

        const auto pick = [](QWidget& dialog) {
            for (const auto& [box, text] :
                 {std::pair{"analysis", "Stiff stop"}, {"item", "Tip"}, {"component", "uy"}}) {
                dialog.findChild<QComboBox*>(box)->setCurrentText(text);
            }
            QTest::keyClick(&dialog, Qt::Key_Return);
        };
        user.withDialogs({pick}, [&] { user.action("addCurve").trigger(); });
        user.enter("time", "0.003");
        CHECK_WITHIN(readOut(user, "Tip: uy (Stiff stop)"), -1.96e-3, 2e-5);

        const QString file = user.scratchFile("laser.csv");
        writeFileAtomically(file.toStdString(), "t [ms];tip [mm]\n1;-2,5\n3;-4,8\n",
                            Durability::Buffered);
        const auto accept = [](QWidget& dialog) { dynamic_cast<QDialog&>(dialog).accept(); };
        const auto factor = [&](QWidget& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("0.001");
            accept(dialog);
        };
        user.withDialogs({WindowDriver::choosingFile(file), accept, factor},
                         [&] { user.action("importMeasurement").trigger(); });
        QCOMPARE(readOut(user, "laser"), -4.8e-3);
        QVERIFY(!canvas.drawing().title.contains("out of date"));

        user.click("spectrum");
        QVERIFY(user.find<Chart>("plot").range()[1] > 100);
        user.click("spectrum");
        CHECK_NEAR(user.find<Chart>("plot").range()[1], 0.012, 1e-9);
    }

    void aFunctionTakesPastedColumns() {
        WindowDriver user;
        user.click("newLink");
        user.action("add function").trigger();
        const auto paste = [&](const QString& text) {
            QApplication::clipboard()->setText(text);
            user.find<QPlainTextEdit>("points").setFocus();
            user.press(QKeySequence::SelectAll);
            user.press(QKeySequence::Paste);
            user.press(Qt::Key_Tab);
        };
        paste("time\tforce\n0\t0\n0,5\t2\n");
        QVERIFY((std::get<Tabulated>(user.project().functions[0].form).points ==
                 Points{{0, 0}, {0.5, 2}}));
        QVERIFY(user.find<Chart>("preview").range()[1] >= 0.5);
        CHECK_HOLDS(user.withAnswer(QMessageBox::Ok, [&] { paste("Period\tSa\n0.5\t4\n2\t1\n"); }),
                    "converted to hertz");
        const auto points = [&] {
            return std::get<Tabulated>(user.project().functions[0].form).points;
        };
        QCOMPARE((Points{points().front(), points().back()}), (Points{{0.5, 1}, {2, 4}}));

        QString asked;
        const auto accept = [](QWidget& dialog) { dynamic_cast<QDialog&>(dialog).accept(); };
        const auto agree = [&](QWidget& dialog) {
            auto& question = dynamic_cast<QInputDialog&>(dialog);
            asked = question.labelText() + question.comboBoxItems().join('|');
            question.accept();
        };
        user.withDialogs({agree, accept}, [&] { paste("No;Period;Sa\n1;0.5;3\n2;2;3\n"); });
        CHECK_HOLDS(asked, "Column 1  No|Column 3  Sa");
        QCOMPARE(points(), (Points{{0.5, 3}, {2, 3}}));
        user.withDialogs({agree, accept}, [&] { paste("By period\n0.25;3\n4;3\n5;3\n"); });
        CHECK_HOLDS(asked, "What does column 1 hold?");
        QCOMPARE(points(), (Points{{0.2, 3}, {0.25, 3}, {4, 3}}));
        paste("Period;Sd (m)\n1;2\n");
        CHECK_HOLDS(user.messages(), "holds displacements");
        paste("0 1\n1 oops");
        CHECK_HOLDS(user.messages(), "line 2: \"oops\" is not a number");
        CHECK_HOLDS(user.find<QPlainTextEdit>("points").toPlainText(), "oops");
    }

    void aDrawingIsImportedAsASection() {
        WindowDriver user;
        user.click("newLink");
        const QString file = user.scratchFile("wedge.dxf");
        writeFileAtomically(
            file.toStdString(),
            QString("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES 0 "
                    "LWPOLYLINE 70 1 10 0 20 0 10 40 20 0 10 0 20 30 0 ENDSEC 0 EOF")
                .replace(' ', '\n')
                .toStdString(),
            Durability::Buffered);
        // As a new project, and then into that one.
        for (const char* name : {"wedge", "wedge 1"}) {
            user.withDialogs({WindowDriver::choosingFile(file),
                              [](QWidget& dialog) { dynamic_cast<QDialog&>(dialog).accept(); }},
                             [&] { user.action("import").trigger(); });
            QVERIFY(!user.project().sections.empty());
            QCOMPARE(user.project().sections.back(),
                     (Section{name, Polygon{{{0, 0}, {0.04, 0}, {0, 0.03}}}}));
        }
    }

    void aMillionPointsKeepTheirPeaks() {
        Curve curve{"spike", Quantity::Force, Points(1'000'000)};
        for (std::size_t index = 0; index < curve.points.size(); ++index) {
            curve.points[index] = {static_cast<double>(index),
                                   index == 654'321 ? 1 : 0.01 * std::sin(index)};
        }
        Chart chart;
        chart.resize(600, 300);
        chart.setCurves({curve}, "", {});
        chart.show();
        QVERIFY(QTest::qWaitForWindowExposed(&chart));
        QTest::qWait(100);
        const QImage image = chart.grab().toImage();
        const QPoint top =
            pixelsWhere(image, [](QRgb pixel) {
                return qBlue(pixel) > qRed(pixel) + 40 && qGreen(pixel) > qRed(pixel) + 30;
            }).at(0);
        QVERIFY(top.y() < 40 * image.devicePixelRatio());
        CHECK_WITHIN(top.x() / image.devicePixelRatio(), chart.pixelOf(654'321), 2);
        QVERIFY(chart.toSvg().size() < 500'000);
    }

    void plotsAndMotionAreExported() {
        WindowDriver user;
        user.click("sdnl32");
        user.runAndWait();
        for (const QString format : {"png", "svg"}) {
            user.withFile(user.scratchFile("plot"), [&] { user.action(format).trigger(); });
            const QImage picture(user.scratchFile("plot." + format));
            QVERIFY(pixelsWhere(picture, [](QRgb pixel) {
                        return qBlue(pixel) > qRed(pixel) + 80;
                    }).size() > 500);
        }
        user.withFile(user.scratchFile("motion"), [&] { user.action("exportParaView").trigger(); });
        QVERIFY(QFile::exists(user.scratchFile("motion-frames/600.vtu")));

        // Seen face on, the pad is too thin to keep its colour in a video.
        user.click("view-3d");
        user.choose("speed", "10×");
        user.withFile(user.scratchFile("motion"), [&] { user.action("exportVideo").trigger(); });
        QProcess decoder;
        decoder.start("ffmpeg",
                      {"-i", user.scratchFile("motion.mp4"), user.scratchFile("frame%d.png")});
        QVERIFY(decoder.waitForFinished());
        const QImage early(user.scratchFile("frame4.png"));
        QVERIFY(litPixels(early) > 50);
        QVERIFY(early != QImage(user.scratchFile("frame15.png")));
        QVERIFY(QFile::exists(user.scratchFile("frame15.png")));
    }
};

DIAPASON_TEST(test_transient_window, TestTransientWindow)
#include "test_transient_window.moc"
