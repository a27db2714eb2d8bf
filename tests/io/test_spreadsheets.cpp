#include "solver/analyses/run.h"
#include "solver/io/results/csv.h"
#include "solver/io/results/workbook.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <QProcess>
#include <QScopeGuard>
#include <QXmlStreamReader>

#include <sys/resource.h>

using namespace diapason;
using namespace diapason::testing;

namespace {

QByteArray partsOf(const std::string& workbook, const QString& pattern) {
    QProcess unzip;
    unzip.start("unzip", {"-p", QString::fromStdString(workbook), pattern});
    unzip.waitForFinished();
    return unzip.readAll();
}

bool isWellFormed(const QByteArray& xml) {
    QXmlStreamReader reader(xml);
    while (!reader.atEnd()) {
        reader.readNext();
    }
    return !reader.hasError() && !xml.contains("\xEF\xBF\xBF");
}

} // namespace

class TestSpreadsheets : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anySeparatorIsQuotedInAFile() {
        for (const char separator : {',', ';'}) {
            for (const char* text : {"a;=1+1", "a,=1+1", "a\t=1+1"}) {
                QCOMPARE(textCell(text, separator), '"' + std::string(text) + '"');
            }
            QCOMPARE(textCell("a b", separator), "a b");
        }
        QCOMPARE(textCell("1, 0; 2", '\t'), "1, 0; 2");
    }

    // The escapes are those of ECMA-376's ST_Xstring.
    void textReadsBackAsTyped() {
        Result result = runAnalysis(example("sdll150"), "Tip load");
        result.analysis = "_x0041_x0042_\xEF\xBF\xBF N_x41_";
        const Scratch scratch;
        const std::string path = scratch.path("a.xlsx");
        writeWorkbook(path, {&result});
        for (const char* part :
             {"xl/workbook.xml", "xl/worksheets/sheet1.xml", "docProps/app.xml"}) {
            QVERIFY2(isWellFormed(partsOf(path, part)), part);
        }
        CHECK_HOLDS(partsOf(path, "xl/worksheets/sheet1.xml"),
                    "<t>_x005F_x0041_x005F_x0042__xFFFF_ N_x41_</t>");
        QVERIFY(!partsOf(path, "xl/workbook.xml").contains("_x004"));
    }

    void moreSheetsThanOpenFiles() {
        const Result result = runAnalysis(example("sdll150"), "Tip load");
        const Scratch scratch;
        rlimit usual{};
        QCOMPARE(getrlimit(RLIMIT_NOFILE, &usual), 0);
        const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_NOFILE, &usual); });
        const rlimit few{64, usual.rlim_max};
        QCOMPARE(setrlimit(RLIMIT_NOFILE, &few), 0);
        writeWorkbook(scratch.path("a.xlsx"), std::vector(70, &result));

        // Each sheet has a header, and the contents a row for each table.
        std::size_t rows = 2 + 70 * result.findings.size();
        for (const Table& table : result.tables) {
            rows += 70 * (table.rowCount() + 2);
        }
        QCOMPARE(static_cast<std::size_t>(
                     partsOf(scratch.path("a.xlsx"), "xl/worksheets/*.xml").count("<row ")),
                 rows);
    }
};

DIAPASON_TEST(test_spreadsheets, TestSpreadsheets)
#include "test_spreadsheets.moc"
