#include "solver/model/geometry/layout.h"
#include "tests/support/checks.h"
#include "tests/support/registry.h"
#include "tests/support/window_driver.h"
#include "ui/plot/chart.h"
#include "ui/plot/point_chart.h"
#include "ui/render/canvas.h"

#include <QComboBox>

using namespace diapason;
using namespace diapason::testing;

class TestResponseWindow : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aClickOnTheResponseShowsItsShape() {
        WindowDriver user;
        user.click("shaken-frame");
        user.runAndWait();
        user.choose("analyses", "Machine");
        auto& canvas = user.find<Canvas>();
        QVERIFY(canvas.drawing().travels);
        auto& bode = user.find<Chart>("bode");
        QTest::mouseClick(&bode, Qt::LeftButton, {}, {bode.width() - 1, bode.height() / 2});
        QCOMPARE(canvas.drawing().title, "Machine: 15 Hz");

        user.choose("responsePlot", "Nyquist");
        user.clickTab("Response");
        user.clickTableRow(0);
        QCOMPARE(canvas.drawing().title, "Machine: 0.5 Hz");
        auto& nyquist = user.find<PointChart>("nyquist");
        QTest::qWait(50);
        QTest::mouseClick(&nyquist, Qt::LeftButton, {}, nyquist.pixelOf(25));
        QVERIFY(canvas.drawing().title != "Machine: 0.5 Hz");

        user.choose("analyses", "Earthquake");
        CHECK_HOLDS(canvas.drawing().title, "do not occur together");
        QCOMPARE(canvas.drawing().naturalScale, 0.0);
        user.choose("diagram", "Bending moment my");
        const Legend legend = canvas.drawing().legend.value_or(Legend{});
        QVERIFY(legend.high > 0 && legend.low == -legend.high);
    }

    void eachNewTypeStartsReadyToRun() {
        WindowDriver user;
        user.click("spinning-blade");
        for (const char* type : {"buckling", "harmonic", "spectrum", "envelope", "campbell"}) {
            user.clickTreeRow({ItemKind::Analysis, user.project().analyses.size() - 1});
            user.choose("type", type);
            QVERIFY2(user.window().document().problems().empty(), type);
            user.runAndWait();
            QVERIFY2(user.find<QComboBox>("analyses").findText("Campbell") >= 0, type);
        }
        CHECK_HOLDS(user.messages(), "Coriolis forces are left out");
    }

    void newAnalysesCoverTheModesLeftOut() {
        WindowDriver user;
        user.click("spinning-blade");
        const auto started = [&]<class Settings>(const char* type, const Settings& /*kind*/) {
            user.clickTreeRow({ItemKind::Analysis, user.project().analyses.size() - 1});
            user.choose("type", type);
            return std::get<Settings>(user.project().analyses.back().type);
        };
        QVERIFY(started("transient", TransientAnalysis{}).staticCorrection);
        QVERIFY(started("harmonic", HarmonicAnalysis{}).staticCorrection);
        const SpectrumAnalysis spectrum = started("spectrum", SpectrumAnalysis{});
        QVERIFY(spectrum.missingMass && spectrum.rigidResponse == RigidResponse::Gupta);
    }

    void designDisplacementsAreShownAndNamed() {
        WindowDriver user;
        user.click("shaken-frame");
        const Names names = namesIn(user.project(), ItemKind::Analysis);
        const auto index =
            static_cast<std::size_t>(std::ranges::find(names, "Earthquake") - names.begin());
        user.clickTreeRow({ItemKind::Analysis, index});
        user.enter("excitations[1].q", "4");
        user.runAndWait();
        user.choose("analyses", "Earthquake");
        CHECK_HOLDS(user.messages(), "design displacement");
        const Legend legend = user.find<Canvas>().drawing().legend.value_or(Legend{});
        CHECK_HOLDS(legend.title, "design");
        const int roof = static_cast<int>(Layout(user.project()).node("A3"));
        user.clickTab("Design displacements");
        CHECK_NEAR(legend.high, user.cell(roof, "ux [m]").toDouble(), 0.01);
        user.clickTab("Displacements before q");
        CHECK_NEAR(legend.high, 4 * user.cell(roof, "ux [m]").toDouble(), 0.01);
    }

    void aBucklingModeSwings() {
        WindowDriver user;
        user.click("right-angle-frame");
        user.runAndWait();
        user.choose("analyses", "Push");
        user.clickTab("Buckling factors");
        CHECK_NEAR(user.cell(0, "factor").toDouble(), 0.680, 2e-3);
        user.clickTableRow(1);
        CHECK_HOLDS(user.find<Canvas>().drawing().title,
                    "mode 2, factor " + user.cell(1, "factor"));
        QVERIFY(user.find<Canvas>().drawing().oscillates);
    }
};

DIAPASON_TEST(test_response_window, TestResponseWindow)
#include "test_response_window.moc"
