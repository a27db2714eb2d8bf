#include "solver/analyses/run.h"
#include "solver/io/deck/deck.h"
#include "solver/io/dxf/dxf.h"
#include "solver/io/import/mesh_file.h"
#include "solver/io/project/project_file.h"
#include "solver/io/results/csv.h"
#include "solver/io/results/paraview.h"
#include "solver/io/results/workbook.h"
#include "solver/io/text/number_columns.h"
#include "solver/io/text/text_file.h"
#include "solver/model/data/quantities.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <QProcess>

#include <clocale>

using namespace diapason;
using namespace diapason::testing;

namespace {

/// What each reader and each writer makes of its sample.
std::string everyFile(const Scratch& scratch) {
    Project project = readDeck("tests/io/seeds/cube.inp", {}).project;
    project.solids.push_back(
        {.name = "wedge", .mesh = inlined(readMesh("tests/io/seeds/wedge.mail").solid)});
    project.sections.push_back(
        {"plate", parseDxf(readTextFile("tests/io/seeds/plate.dxf")).polygon});
    const std::vector<NumberColumn> columns = parseColumns("0.5 1.25\n1.5 2.5\n");
    project.measurements.push_back({.points = pointsFrom(columns[0], columns[1])});
    project.materials[0].young = evaluate("2.5 GPa", Quantity::Stress, {});

    const Result result = runAnalysis(example("sdll150"), "Tip load");
    writeCsv(scratch.path("a.csv"), result.tables.front());
    writeVtu(scratch.path("a.vtu"), result, 0);
    writeWorkbook(scratch.path("a.xlsx"), std::vector{&result});
    QProcess unzip;
    unzip.start("unzip", {"-p", QString::fromStdString(scratch.path("a.xlsx")), "xl/worksheets/*"});
    unzip.waitForFinished();
    return formatProject(project) + result.summary() + readBytes(scratch.path("a.csv")) +
           readBytes(scratch.path("a.vtu")) + unzip.readAll().toStdString();
}

} // namespace

class TestLocales : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void filesAreTheSameUnderADecimalComma() {
        const Scratch scratch;
        const std::string usual = everyFile(scratch);
        qputenv("LOCPATH", scratch.path("").c_str());
        for (const QString name : {"fr_FR", "de_DE"}) {
            QCOMPARE(QProcess::execute("localedef", {"-i", name, "-f", "ISO-8859-15",
                                                     QString::fromStdString(scratch.path(name))}),
                     0);
            QVERIFY(std::setlocale(LC_ALL, qPrintable(name)) != nullptr);
            QCOMPARE(std::to_string(0.5), "0,500000");
            QVERIFY(everyFile(scratch) == usual);
        }
    }
};

DIAPASON_TEST(test_locales, TestLocales)
#include "test_locales.moc"
