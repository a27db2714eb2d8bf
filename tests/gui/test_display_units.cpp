// Units and words on the screen, apart from those of the file.

#include "solver/analyses/run.h"
#include "solver/io/text/text_file.h"
#include "solver/model/data/quantities.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/common/shown_table.h"
#include "ui/common/words.h"
#include "ui/render/canvas.h"
#include "ui/results/summary_view.h"
#include "ui/results/table_view.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>

using namespace diapason;
using namespace diapason::testing;

class TestDisplayUnits : public QObject {
    Q_OBJECT

    static void chooseUnits(WindowDriver& user,
                            const std::vector<std::pair<QString, QString>>& choices) {
        user.withDialogs({[&](QWidget& dialog) {
                             for (const auto& [name, text] : choices) {
                                 dialog.findChild<QComboBox*>(name)->setCurrentText(text);
                             }
                             static_cast<QDialog&>(dialog).accept();
                         }},
                         [&] { user.pick("displayUnits"); });
    }

private Q_SLOTS:
    void cleanup() { useUnits({}); }

    /// One of each shown unit is the same amount, whatever the project stores.
    void everyUnitConverts() {
        for (const UnitChoice& choice : unitChoices()) {
            for (const QString& symbol : QString(choice.others).split(' ') +
                                             QStringList{choice.metric, choice.unitedStates}) {
                useUnits({UnitSet::Metric, {{choice.quantity, symbol}}});
                const double inSi = shownUnit(choice.quantity, UnitSystem::MetreKilogram).read("1");
                for (const UnitSystem units :
                     {UnitSystem::MillimetreTonne, UnitSystem::InchPound}) {
                    const ShownUnit unit = shownUnit(choice.quantity, units);
                    CHECK_NEAR(unit.read("1") *
                                   conversion(choice.quantity, units, UnitSystem::MetreKilogram),
                               inSi, 1e-12);
                    QCOMPARE(unit.editable(unit.read("12.345")), "12.345");
                }
            }
        }
    }

    void knownValues() {
        useUnits({UnitSet::Suited, {}, 5});
        QCOMPARE(shownUnit(Quantity::SecondMoment, {}).text(0.00016037), "16037 cm⁴");
        QCOMPARE(shownUnit(Quantity::Stress, {}).text(8.759e7), "87.59 MPa");
        QCOMPARE(shownUnit(Quantity::Force, {}).text(126'864), "126.86 kN");
        QCOMPARE(shownUnit(Quantity::Mass, UnitSystem::MillimetreTonne).text(0.0001559),
                 "0.1559 kg");
        QCOMPARE(shownUnit(Quantity::Acceleration, {}).text(2 * 9.80665), "2 g");
        QCOMPARE(shownUnit(Quantity::Moment, UnitSystem::InchPound).text(24'000), "2 kip·ft");
        QCOMPARE(inWords(R"(0.5 s in 3 steps; 2000 N, at "18 N" in ux; shorten output_step)"),
                 R"(500 ms in 3 steps; 2 kN, at "18 N" in ux; shorten “Output step”)");
        QCOMPARE(inWords("from 7e+10 to 2.1e+11 Pa, or -1000 to -2000 N"),
                 "from 70000 to 210000 MPa, or -1 to -2 kN");
        QCOMPARE(inWords("by 1.25 in, at x = 2.5 in"), "by 1.25 in, at x = 2.5 in");
        useUnits({UnitSet::UnitedStates, {}, 5});
        QCOMPARE(inWords("by 0.0105 m, at x = 2.5 m"), "by 0.413 in, at x = 2.5 m");
    }

    /// The tip carries 10 kN, 5 m from the root.
    void formsTablesAndLegendsFollow() {
        WindowDriver user;
        user.click("sdll150");
        const Project stored = user.project();
        user.runAndWait();
        user.choose("analyses", "Tip load");
        user.clickTab("Reactions");
        user.choose("diagram", "Bending moment my");
        chooseUnits(user, {{"set", "Metric"}});
        QCOMPARE(user.cell(0, "Fz [kN]"), "-10");
        QCOMPARE(user.cell(0, "My [kN·m]"), "50");
        QCOMPARE(user.find<Canvas>().drawing().legend.value_or(Legend{}).title, "My [kN·m]");
        QCOMPARE(user.find<Canvas>().drawing().labels.at(0).text, "-50");
        chooseUnits(user, {{"set", "US customary"}, {"Force", "lbf"}});
        CHECK_NEAR(user.cell(0, "Fz [lbf]").toDouble(), -1e4 / 4.4482216, 1e-5);
        QCOMPARE(preferredUnits(), displayUnits());
        QCOMPARE(user.project(), stored);
    }

    void aBareNumberIsInTheUnitBesideIt() {
        WindowDriver user;
        useUnits({UnitSet::Metric, {}, 5});
        user.click("sdnl32");
        user.clickTreeRow({ItemKind::Section, 0});
        QCOMPARE(user.find<QLineEdit>("width").text(), "14");
        user.enter("width", "10 + 1 cm");
        QCOMPARE(std::get<Rectangle>(user.project().sections[0].shape).width, 0.02);
        user.clickTreeRow({ItemKind::Node, 1});
        QCOMPARE(user.find<QLineEdit>("at.x").text(), "0.783");
        user.withDialogs({WindowDriver::typing({{"force.x", "2"}})},
                         [&] { user.assignAt({0.783, 0, 0}, "assignForce"); });
        QCOMPARE(std::get<NodalLoad>(user.project().loadCases[0].loads[0]).force[0], 2000);
        user.paste("Loads", 0, 5, "3");
        QCOMPARE(std::get<NodalLoad>(user.project().loadCases[0].loads[0]).force[1], 3000);
    }

    /// A scale that is left out is 1 m/s², and must not read as 1 g.
    void aDefaultIsInTheUnitBesideIt() {
        WindowDriver user;
        useUnits({UnitSet::Metric, {}, 5});
        Project project = example("sdnl32");
        std::get<TransientAnalysis>(project.analyses[0].type).baseAcceleration = {{}};
        user.window().document().reset(project, {});
        user.clickTreeRow({ItemKind::Analysis, 0});
        CHECK_NEAR(user.find<QLineEdit>("base_acceleration[1].scale").placeholderText().toDouble(),
                   1 / 9.80665, 1e-6);
    }

    /// Twice the modulus halves the sway of an envelope.
    void aStudyKnowsItsUnitsAndItsWords() {
        useUnits({UnitSet::Metric, {}, 5});
        Project project = example("shaken-frame");
        Study study{"Envelope",
                    0,
                    project.materials[0].name,
                    "young",
                    1e11,
                    2e11,
                    2,
                    {{"displacement_envelope.max", "A3/ux"}}};
        project.analyses.push_back({"study", study});
        const Result result = runAnalysis(project, "study");
        const Column& sway = result.table("study").columns().back();
        QCOMPARE(sway.unit, "m");
        CHECK_NEAR(sway.at(0), 2 * sway.at(1), 1e-9);
        QCOMPARE(inWords(result.summary(), result),
                 "2 values of Young's modulus, from 100000 to 200000 MPa");
        study.results[0].row = "A3";
        project.analyses.back().type = study;
        CHECK_HOLDS(refusal(project, "study"), "mix m and rad");
    }

    void theClockIsInMilliseconds() {
        WindowDriver user;
        useUnits({UnitSet::Metric, {}, 5});
        user.click("sdnl32");
        user.runAndWait();
        user.type("time", "3");
        user.press(Qt::Key_Tab);
        CHECK_HOLDS(user.find<Canvas>().drawing().title, "t = 3 ms");
    }

    void exportsOfferEither() {
        WindowDriver user;
        useUnits({UnitSet::Metric, {}, 5});
        user.click("sdll150");
        user.runAndWait();
        user.choose("analyses", "Tip load");
        user.clickTab("Reactions");
        for (const char* header : {"fz [N]", "fz [kN]"}) {
            const QString path =
                user.scratchFile(QString(header).remove(QRegularExpression("\\W")) + ".csv");
            user.withFile(path, [&] { user.click("export"); });
            CHECK_HOLDS(QString::fromStdString(readTextFile(path.toStdString())), header);
            user.pick("exportAsShown");
        }
    }

    void anEnvelopesRowsEachHaveTheirUnit() {
        useUnits({UnitSet::Metric});
        const Result result = runAnalysis(example("shaken-frame"), "Envelope");
        const Table& stored = result.table("displacement_envelope");
        const Table shown = inShownUnits({std::shared_ptr<const Table>(), &stored});
        for (const std::size_t row : {12U, 16U}) {
            QCOMPARE(shown.column("max").at(row), 1000 * stored.column("max").at(row));
        }
        QCOMPARE(shown.column("quantity").text(16), "ry [mrad]");
    }

    void noKeyIsShown() {
        for (const char* name :
             {"shaken-frame", "sdnl32", "sdlv134", "sdll150", "spinning-blade"}) {
            const Project project = example(name);
            for (const Analysis& analysis : project.analyses) {
                const Result result = runAnalysis(project, analysis.name);
                for (const Table& table : result.tables) {
                    for (const Column& column : table.columns()) {
                        const QString title = columnTitle(table, column.name);
                        QVERIFY2(!title.contains(QRegularExpression("_|^[a-z]{3}")),
                                 qPrintable(title));
                    }
                }
            }
        }
        QCOMPARE(fieldTitle(LoadCase{"", {NodalLoad{}}}, "loads[1].on"), "Load 1, On");
        QCOMPARE(choiceTitle("fibre-timoshenko-warping"), "Fibres, Timoshenko with warping");
    }

    void legendsHaveRoundTicksAndBands() {
        useUnits({UnitSet::Metric});
        Legend legend{"", -1.3e3, 7.7e3, shownUnit(Quantity::Force, {})};
        QCOMPARE(legend.ticks().size(), 9);
        CHECK_NEAR(legend.ticks().front(), -1e3, 1e-12);
        QCOMPARE(legend.colourAt(1.3 / 9).saturation(), 0);
        legend.apply({Interval{0, 5}, true});
        QCOMPARE(legend.high, 5e3);
        QCOMPARE(legend.colourAt(0.11), legend.colourAt(0.19));
        QVERIFY(legend.colourAt(0.19) != legend.colourAt(0.21));
    }
};

DIAPASON_TEST(test_display_units, TestDisplayUnits)
#include "test_display_units.moc"
