#include "solver/analyses/run.h"
#include "solver/io/results/csv.h"
#include "solver/io/results/workbook.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"
#include "ui/document/document.h"
#include "ui/report/report.h"

#include <QProcess>

using namespace diapason;
using namespace diapason::testing;

namespace {

QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished();
    return process.readAllStandardOutput();
}

} // namespace

class TestReport : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesStayTextInEveryExport() {
        Project project = cantilever(Rectangle{0.1, 0.1}, Theory::Euler, 1, 1);
        project.heading.title = "<b>";
        project.members[0].to = project.nodes[1].name = "=A1";
        project.members[0].name = "<script>";
        addLoad(project, NodalLoad{{"=A1"}, {0, 0, -1000}});
        const SharedResult result = std::make_shared<Result>(runAnalysis(project, "static"));
        CHECK_HOLDS(QString::fromStdString(formatRows(result->table("displacements"),
                                                      std::array<std::size_t, 1>{1}, {})),
                    "\n'=A1,0,0,-0.000");

        const Scratch scratch;
        writeWorkbook(scratch.path("a.xlsx"), {result.get()});
        const QString sheets =
            outputOf("unzip", {"-p", QString::fromStdString(scratch.path("a.xlsx")), "xl/*.xml"});
        CHECK_HOLDS(sheets, "<t>=A1</t>");
        CHECK_HOLDS(sheets, "<t>&lt;script&gt;</t>");
        QVERIFY(!sheets.contains("<f>"));

        Document document;
        document.reset(project, "");
        const Html report = reportOf(document, {result});
        CHECK_HOLDS(report.toHtml(), "<h1>&lt;b&gt;</h1>");
        QVERIFY(!report.toHtml().contains("<script>"));
        writeReport(QString::fromStdString(scratch.path("a.pdf")), report);
        const QString printed =
            outputOf("pdftotext", {QString::fromStdString(scratch.path("a.pdf")), "-"});
        // The tip goes down by F·L³/3EI.
        for (const char* text :
             {"<b>", "<script>", "=A1", "-0.0002", "has no results for the model"}) {
            CHECK_HOLDS(printed, text);
        }
    }

    void everyKindOfResultFromTheCommandLine() {
        const Scratch scratch;
        for (const auto& [name, text, pictures] : {std::tuple{"sdll150", "1.9741", 9},
                                                   {"sdnl32", "Stop summary", 10},
                                                   {"sdlv134", "1477.6", 9}}) {
            const QString path = QString::fromStdString(scratch.path("a.html"));
            QCOMPARE(QProcess::execute(qEnvironmentVariable("DIAPASON_BIN") + "/diapason",
                                       {QString("projects/%1.json").arg(name), "--language", "en",
                                        "--report", path}),
                     0);
            const QString page = outputOf("cat", {path});
            CHECK_HOLDS(page, text);
            QVERIFY(page.count("src=\"data:image/png") >= pictures);
            QCOMPARE(page.count("src="), page.count("src=\"data:"));
        }
    }
};

DIAPASON_TEST(test_report, TestReport)
#include "test_report.moc"
