#include "solver/io/text/number_columns.h"
#include "solver/io/text/spectrum_columns.h"
#include "tests/support/checks.h"
#include "tests/support/registry.h"

using namespace diapason;
using namespace diapason::testing;

namespace {

Points read(std::string_view text) {
    const std::vector<NumberColumn> columns = parseColumns(text);
    return pointsFrom(columns[0], columns[1]);
}

} // namespace

class TestNumberColumns : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSpectrumIsInHertzAndARecordInSeconds() {
        const std::vector<NumberColumn> spectrum = parseColumns("f [kHz];a\n2;3\n4;5\n");
        const std::vector<NumberColumn> record = parseColumns("t [\xB5s];a\n2;3\n4;5\n");
        QCOMPARE(pointsFrom(spectrum[0], spectrum[1], Quantity::Frequency)[0][0], 2000.0);
        QCOMPARE(pointsFrom(record[0], record[1])[0][0], 2e-6);
        QVERIFY_THROWS_EXCEPTION(ColumnsError, pointsFrom(spectrum[0], spectrum[1]));
        QVERIFY_THROWS_EXCEPTION(ColumnsError,
                                 pointsFrom(record[0], record[1], Quantity::Frequency));
    }

    void periodsAreToldFromTimes() {
        using enum Periods;
        // For a function with no use yet, and for a spectrum.
        for (const auto& [header, expected] :
             std::map<std::string, std::array<Periods, 2>>{{"Period;a", {Yes, Yes}},
                                                           {"Période (s);a", {Yes, Yes}},
                                                           {"Time period;a", {Yes, Yes}},
                                                           {"T [s];Sa [g]", {Yes, Yes}},
                                                           {"T [s];a", {Perhaps, Yes}},
                                                           {"t [s];a", {No, Perhaps}},
                                                           {"s;g", {No, Yes}},
                                                           {"Time;a", {No, No}},
                                                           {"f;Sa", {No, No}},
                                                           {"", {No, No}},
                                                           {"Time;Periodic force", {No, No}}}) {
            const std::vector<NumberColumn> columns = parseColumns(header + "\n1;2\n3;4\n");
            QVERIFY2(holdsPeriods(columns[0], columns[1], false) == expected[0], header.c_str());
            QVERIFY2(holdsPeriods(columns[0], columns[1], true) == expected[1], header.c_str());
        }
        QVERIFY(parseColumns("Period Spectral acceleration\n1 2\n3 4\n")[0].namesPeriod());
        QVERIFY(parseColumns("Row,Period,Sa\n1,2,3\n")[0].namesPeriod());
        for (const std::string header : {"Period", "Time"}) {
            QVERIFY_THROWS_EXCEPTION(ColumnsError,
                                     pointsFrom({header, {1}}, {"", {1}}, Quantity::Frequency));
        }
    }

    void periodsUnderAnIrregularHeaderNeverPassForHertz() {
        using enum Periods;
        for (const auto& [header, expected] :
             std::map<std::string, Periods>{{"Period;Sa;Notes", Yes},
                                            {"Period;Sa\n;5% damping", Yes},
                                            {"Period;Sa\n-----;-----", Yes},
                                            {"Per.;Sa", Yes},
                                            {"Pér. (s);Sa", Yes},
                                            {"Period;Sa\nsec;g", Yes},
                                            {"Period", Perhaps},
                                            {"No;Period;Sa", Perhaps},
                                            {"Period;Sa\nsoil;B", Perhaps},
                                            {"Sa against the period\nx;y", Perhaps},
                                            {"Return period 475 years\nf;Sa", No},
                                            {"Frequency;Sa;Period", No},
                                            {"A periodic load", No}}) {
            const std::vector<NumberColumn> columns = parseColumns(header + "\n1;2\n3;4\n");
            for (const bool isSpectrum : {false, true}) {
                QVERIFY2(holdsPeriods(columns[0], columns[1], isSpectrum) == expected,
                         header.c_str());
            }
        }
        const std::vector<NumberColumn> numbered = parseColumns("No;Period;Sa\n1;2;3\n");
        QCOMPARE((std::array{numbered[0].place, numbered[1].place, numbered[2].place}),
                 (std::array<std::size_t, 3>{2, 1, 3}));
    }

    void unitsWithoutBrackets() {
        for (const auto& [header, unit] :
             std::map<std::string, std::string>{{"Sa/g", "g"},
                                                {"Spectral acceleration in g", "g"},
                                                {"Sa_g", "g"},
                                                {"Sa/g;Notes", "g"},
                                                {"Sa\n;g", "g"},
                                                {"Sa/g\n;5% damping", "g"},
                                                {"Sa cm/s2", "cm/s2"},
                                                {"Sd en m", "m"},
                                                {"Sa in soil B at 10 m", ""},
                                                {"Sa", ""}}) {
            QCOMPARE(parseColumns("Period;" + header + "\n1;2\n3;4\n")[1].unit(), unit);
        }
        QCOMPARE(parseColumns("Period Spectral acceleration in g\n1 2\n3 4\n")[1].unit(), "g");
        QCOMPARE(read("t/ms;F\n500;1"), (Points{{0.5, 1}}));
    }

    void aSpectrumIsOfAccelerations() {
        for (const std::string header :
             {"Sd (m)", "Sd/mm", "Sv", "PSV [in/s]", "Spectral displacement"}) {
            QVERIFY_THROWS_EXCEPTION(ColumnsError,
                                     checkAccelerations({"f", {}}, {header, {}}, false));
        }
        for (const std::string header : {"Sd", "Sd (m/s²)", "Sv (g)", "Sve", ""}) {
            checkAccelerations({"T", {}}, {header, {}}, true);
        }
        checkAccelerations({"Time", {}}, {"Displacement (m)", {}}, false);
    }

    void linesStayStraightInPeriod() {
        const Points given{{0.02, 2}, {0.2, 5}, {0.6, 2}, {4, 0.3}, {10, 0}};
        const Points points =
            spectrumFromPeriods({"T", {0.02, 0.2, 0.6, 4, 10}}, {"", {2, 5, 2, 0.3, 0}});
        const auto at = [](const Points& table, double x) {
            const auto to = std::lower_bound(table.begin() + 1, table.end() - 1, Point2{x, 0});
            const Point2& from = *std::prev(to);
            return std::lerp(from[1], (*to)[1], (x - from[0]) / ((*to)[0] - from[0]));
        };
        for (int step = 0; step < 1000; ++step) {
            const double period = 0.02 * std::pow(490, step / 999.0);
            CHECK_NEAR(at(points, 1 / period), at(given, period), 5e-3);
        }
        for (const auto& [period, value] : given) {
            CHECK_WITHIN(at(points, 1 / period), value, 1e-9);
        }
        QVERIFY(points.size() < 150 && std::ranges::is_sorted(points));
    }

    void periodsBecomeAscendingFrequencies() {
        QCOMPARE(spectrumFromPeriods({"T [ms]", {100, 500, 2000}}, {"", {4, 4, 4}}),
                 (Points{{0.5, 4}, {2, 4}, {10, 4}}));
        const Points points = spectrumFromPeriods({"Period", {0, 0.1}}, {"", {1, 2.5}});
        QCOMPARE(points.back(), (Point2{1000, 1}));
        QVERIFY(points.size() > 20 && std::ranges::is_sorted(points));
        for (std::size_t point = 0; point + 1 < points.size(); ++point) {
            CHECK_NEAR(points[point][1], 1 + 15 / points[point][0], 1e-10);
        }
        for (const double wrong : {-1.0, 1.0}) {
            QVERIFY_THROWS_EXCEPTION(ColumnsError,
                                     spectrumFromPeriods({"T", {wrong, 1}}, {"", {2, 3}}));
        }
    }

    void theSameTableAsPeopleWriteIt() {
        for (const char* text :
             {"0,1\n0.5,-2.5", "0, 1\r\n0.5, -2.5\r\n", "0\t1\r0.5\t-2.5",
              "  0   1\n\n  0.5 \t -2.5e0\n", "0;1;\n;;\n0,5;-2,5;", "0 1\n0,5 −2,5",
              "Drop test, run 2\n\ntime,force\n\"0\",\"+1\"\n\"0,5\",\"-2,5\"",
              "# t f\n0 1.D0\n# later\n5.0D-1 -2.5", "t [ms];F [N]\n0;1\n500;-2,5",
              "t (ms)  F (N)\n0 1\n500 -2.5", "t,F\nms,N\n0,1\n500,-2.5",
              "force,Time\n1,0\n-2.5,0.5", "t,,f,note\n0,,1,good\n0.5,,-2.5"}) {
            QVERIFY2((read(text) == Points{{0, 1}, {0.5, -2.5}}), text);
        }
    }

    void headersAndUnits() {
        const std::vector<NumberColumn> columns = parseColumns("time,\"a, left [g]\",b\n0,1,2");
        QCOMPARE(columns.size(), 3);
        QCOMPARE(columns[1].header, "a, left [g]");
        QCOMPARE(columns[1].unit(), "g");
        QCOMPARE(columns[2].unit(), "");
    }

    void whatIsUnclearIsRefused() {
        for (const auto& [text, message] : {std::pair{"", "no line has two numbers"},
                                            {"1\n2", "no line has two numbers"},
                                            {"0\t1,250\n1\t2,500", "line 1: \"1,250\" could have"},
                                            {"0;1.250\n1;2,5", "one decimal mark"},
                                            {"0,n/a\n1,2\n2,3", "line 1: \"n/a\" is not a number"},
                                            {"0,1\n1,nan", "line 2: \"nan\""},
                                            {"0,1\n1,2,3", "line 1: column 3 is empty"},
                                            {"t,f\n0,\n1,2", "line 2: column 2 is empty"},
                                            {"t,f\nNaN,1\n1,2", "line 2: \"NaN\""},
                                            {"t,f\n０,１\n1,2", "line 2"},
                                            {"t [min],f\n0,1", "is in \"min\""}}) {
            try {
                read(text);
                QFAIL(text);
            } catch (const ColumnsError& error) {
                CHECK_HOLDS(error.what(), message);
            }
        }
    }
};

DIAPASON_TEST(test_number_columns, TestNumberColumns)
#include "test_number_columns.moc"
