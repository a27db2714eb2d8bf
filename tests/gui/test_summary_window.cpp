// Finding the numbers that govern: the summary, the filters, the plots' files and the report's
// contents.

#include "solver/io/project/project_file.h"
#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/render/canvas.h"
#include "ui/results/summary_view.h"
#include "ui/results/table_view.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QScrollBar>

using namespace diapason;
using namespace diapason::testing;

class TestSummaryWindow : public QObject {
    Q_OBJECT

    static QTreeWidgetItem& lineOf(WindowDriver& user, const QString& title) {
        return *user.find<SummaryView>().findItems(title, Qt::MatchStartsWith).at(0);
    }

    static double valueOf(WindowDriver& user, const QString& title) {
        return lineOf(user, title).text(1).section(' ', 0, 0).toDouble();
    }

    static void clickLine(WindowDriver& user, const QString& title) {
        auto& summary = user.find<SummaryView>();
        summary.scrollToItem(&lineOf(user, title));
        QTest::mouseClick(summary.viewport(), Qt::LeftButton, {},
                          summary.visualItemRect(&lineOf(user, title)).center());
    }

    static void runFrame(WindowDriver& user, const QString& analysis) {
        user.click("shaken-frame");
        user.runAndWait();
        user.choose("analyses", analysis);
    }

    static int rowsOf(WindowDriver& user) { return user.find<TableView>().model()->rowCount(); }

    static QStringList linesOf(const QString& path) {
        return QString::fromStdString(readTextFile(path.toStdString()))
            .split('\n', Qt::SkipEmptyParts);
    }

private Q_SLOTS:
    /// The values are those of tests/reference/shaken_frame.py.
    void gravityPlusOrMinusTheEarthquake() {
        WindowDriver user;
        runFrame(user, "Seismic");
        CHECK_NEAR(std::abs(valueOf(user, "Base shear along X")), 1.621e5, 0.01);
        const double stress = valueOf(user, "Largest member stress");
        CHECK_NEAR(stress, 2.417e8, 0.01);
        CHECK_NEAR(valueOf(user, "Largest utilisation"), stress / 355e6, 1e-5);
        QCOMPARE(lineOf(user, "Largest member stress").text(2),
                 "Girder 1, x = 0 m, under Gravity ± earthquake");

        clickLine(user, "Largest member stress");
        QCOMPARE(user.cell(user.find<TableView>().currentIndex().row(), "member"), "Girder 1");
        QCOMPARE(nameOf(user.project(), user.window().document().selection()), "Girder 1");
        CHECK_NEAR(user.find<Canvas>().drawing().legend.value_or(Legend{}).high, stress, 1e-5);
    }

    void aClickGoesToTheInstantAndThePlace() {
        WindowDriver user;
        user.click("sdnl32");
        user.runAndWait();
        user.choose("analyses", "Soft stop");
        const QString place = lineOf(user, "Largest bending moment").text(2);
        const double moment = valueOf(user, "Largest bending moment");
        clickLine(user, "Largest bending moment");
        const Drawing& drawing = user.find<Canvas>().drawing();
        CHECK_HOLDS(drawing.title, "mz, t = " + place.section("at ", -1));
        CHECK_NEAR(drawing.labels.front().text.toDouble(), moment, 1e-3);
        user.clickTab("Section stress", "inspector");
        CHECK_HOLDS(place, "x = " + user.find<QLineEdit>("stressPlace").text() + " m");
    }

    void tablesFilterAndTotal() {
        WindowDriver user;
        user.click("space-frame");
        user.runAndWait();
        user.choose("analyses", "Wind");
        user.clickTab("Reactions");
        const int all = rowsOf(user);
        user.click("totals");
        const QAbstractItemModel& model = *user.find<TableView>().model();
        CHECK_HOLDS(model.headerData(1, Qt::Horizontal).toString(), "Σ -37500");
        user.type("filterText", "a1");
        QCOMPARE(rowsOf(user), 1);
        QVERIFY(all > 1);

        user.type("filterText", "");
        user.click("totals");
        user.clickTab("Member forces");
        user.choose("filterScope", "The selection");
        QCOMPARE(rowsOf(user), 0);
        user.clickTreeRow({ItemKind::Member, 2});
        QCOMPARE(user.cell(0, "member").toStdString(), user.project().members[2].name);
        QCOMPARE(user.cell(rowsOf(user) - 1, "member"), user.cell(0, "member"));
    }

    void zerosHideAndNamesStay() {
        WindowDriver user;
        runFrame(user, "Machine");
        user.clickTab("Response");
        auto& table = user.find<TableView>();
        QCOMPARE(table.model()->headerData(4, Qt::Horizontal).toString(), "uy, real [m]");
        QVERIFY(table.isColumnHidden(4) && !table.isColumnHidden(2));
        user.click("zeros");
        QVERIFY(!table.isColumnHidden(4));
        table.horizontalScrollBar()->setValue(table.horizontalScrollBar()->maximum());
        QCOMPARE(user.find<QTableView>("frozenNames").width(),
                 table.columnWidth(0) + table.columnWidth(1));
    }

    /// Eurocode 8's plateau is 2.5·S·ag, and at the first mode's period the spectrum falls as 1/T.
    void spectraPlotAgainstPeriodAndExport() {
        WindowDriver user;
        runFrame(user, "Earthquake");
        user.withFile(user.scratchFile("period"), [&] { user.click("exportCurves"); });
        const QStringList lines = linesOf(user.scratchFile("period.csv"));
        QCOMPARE(lines.front(), "Period [s],Excitation 1 [m/s²],modes [m/s²]");
        const QStringList marked = lines.mid(1).filter(QRegularExpression("[0-9]$"));
        QCOMPARE(marked.size(), 6);
        const QStringList first = marked.back().split(',');
        CHECK_NEAR(first[2].toDouble(), 2.5 * 1.15 * 2 * 0.6 / first[0].toDouble(), 1e-9);

        user.choose("spectrumAxis", "Against frequency");
        user.withFile(user.scratchFile("hertz"), [&] { user.click("exportCurves"); });
        CHECK_HOLDS(linesOf(user.scratchFile("hertz.csv")).front(), "Frequency [Hz],");
    }

    void theReportsPartsAndViewsAreKept() {
        WindowDriver user;
        runFrame(user, "Envelope");
        user.choose("diagram", "Bending moment my");
        user.pick("saveView");
        user.withDialogs({[](QWidget& dialog) {
                             dialog.findChild<QCheckBox*>("sections")->setChecked(false);
                             dialog.findChild<QCheckBox*>("analysis Machine")->setChecked(false);
                             WindowDriver::typing({{"reference", "Job 1234"}})(dialog);
                         }},
                         [&] { user.pick("reportContents"); });
        const Project kept = parseProject(formatProject(user.project()));
        QCOMPARE(kept, user.project());
        QCOMPARE(shownNames.at(kept.views.at(0).shown), "my");

        user.withFile(user.scratchFile("report"), [&] { user.pick("reportHtml"); });
        const QString page = linesOf(user.scratchFile("report.html")).join(' ');
        for (const char* text :
             {"Job 1234", "<h3>Saved view 1</h3>", "Results of Envelope", "Base shear along X"}) {
            CHECK_HOLDS(page, text);
        }
        for (const char* text :
             {"Results of Machine", "Unbalance", "Plastic Wy", "has no results"}) {
            QVERIFY2(!page.contains(text), text);
        }

        user.choose("analyses", "Earthquake");
        user.choose("diagram", "Extreme values");
        user.clickTreeRow({ItemKind::View, 0});
        CHECK_HOLDS(user.find<Canvas>().drawing().title, "Envelope: Bending moment my");
    }
};

DIAPASON_TEST(test_summary_window, TestSummaryWindow)
#include "test_summary_window.moc"
