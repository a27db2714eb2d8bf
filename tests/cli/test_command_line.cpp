#include "solver/io/project/project_file.h"
#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace diapason;
using namespace diapason::testing;

namespace {

struct Outcome {
    int status;
    QString out;
    QString errors;
};

Outcome cli(const QStringList& arguments) {
    QProcess process;
    process.start(qEnvironmentVariable("DIAPASON_BIN") + "/diapason-cli", arguments);
    const bool exited = process.waitForFinished() && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

Outcome run(const Project& project, const QTemporaryDir& folder) {
    const QString path = folder.filePath("project.json");
    writeFileAtomically(path.toStdString(), formatProject(project), Durability::Buffered);
    return cli({"run", path, "--out", folder.path()});
}

} // namespace

class TestCommandLine : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void helpVersionAndUsage() {
        CHECK_HOLDS(cli({"run", "--help"}).out, "--analysis");
        CHECK_HOLDS(cli({"--version"}).out, "diapason-cli 0.");
        QCOMPARE(cli({"--help"}).status, 0);
        QCOMPARE(cli({}).status, 2);
        QCOMPARE(cli({"run", "projects/sdll150.json"}).status, 2);
    }

    void theManualPageHasEveryOption() {
        const QString page =
            QString::fromStdString(readTextFile("packaging/diapason-cli.1")).remove('\\');
        for (const char* command : {"run", "sections", "import", "sector", "compare", "schema"}) {
            CHECK_HOLDS(page, command);
            for (const QRegularExpressionMatch& option :
                 QRegularExpression("--[a-z-]+").globalMatch(cli({command, "--help"}).out)) {
                CHECK_HOLDS(page, option.captured());
            }
        }
    }

    void aDrawingBecomesASection() {
        const QTemporaryDir folder;
        const QString file = folder.filePath("wedge.DXF");
        const QString project = folder.filePath("wedge.json");
        writeFileAtomically(file.toStdString(),
                            QString("0 SECTION 2 ENTITIES 0 LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 10 "
                                    "0 20 3 0 ENDSEC 0 EOF")
                                .replace(' ', '\n')
                                .toStdString(),
                            Durability::Buffered);
        CHECK_HOLDS(cli({"import", file, "--out", project}).errors, "--unit");
        QCOMPARE(
            cli({"import", file, "--unit", "cm", "--units", "mm-t-s", "--out", project}).status, 0);
        QCOMPARE(readProjectFile(project.toStdString()).sections.at(0),
                 (Section{"wedge", Polygon{{{0, 0}, {40, 0}, {0, 30}}}}));
    }

    void aMeshInADeckNeedsItsOption() {
        const QTemporaryDir folder;
        const QString file = folder.filePath("bar.inp");
        writeFileAtomically(file.toStdString(),
                            "*NODE\n1, 0, 0, 0\n2, 1, 0, 0\n*ELEMENT, TYPE=B31\n1, 1, 2\n",
                            Durability::Buffered);
        const QStringList command{"import", file, "--out", folder.filePath("bar.json")};
        CHECK_HOLDS(cli(command).errors, "--mesh-only");
        CHECK_HOLDS(cli(command + QStringList{"--unit", "m"}).errors, "--mesh-only");
        const Outcome mesh = cli(command + QStringList{"--unit", "m", "--mesh-only"});
        CHECK_HOLDS(mesh.out, "1 member, 2 nodes");
        CHECK_HOLDS(mesh.errors, "1 line element became a member");
    }

    void tablesForFrenchExcel() {
        const QTemporaryDir folder;
        QCOMPARE(
            cli({"run", "projects/sdll150.json", "--decimal-comma", "--out", folder.path()}).status,
            0);
        CHECK_HOLDS(QString::fromStdString(
                        readTextFile(folder.filePath("Modes/frequencies.csv").toStdString())),
                    "\n1;1,97405");
    }

    void studiesWorkbooksAndComparisons() {
        const QTemporaryDir folder;
        Project project = example("sdll150");
        project.materials[0].young *= 4;
        project.analyses.push_back({"sweep", Study{"Modes",
                                                   0,
                                                   "Concrete",
                                                   "young",
                                                   2e10,
                                                   8e10,
                                                   2,
                                                   {{"frequencies.frequency", "1"}}}});
        QCOMPARE(run(project, folder).status, 0);
        const auto textOf = [&](const char* name) {
            return QString::fromStdString(readTextFile(folder.filePath(name).toStdString()));
        };
        CHECK_HOLDS(textOf("sweep/study.csv"), "young [Pa],frequency 1 [Hz]\n20000000000,1.97405");
        QCOMPARE(cli({"compare", "projects/sdll150.json", folder.filePath("project.json"), "--out",
                      folder.path()})
                     .status,
                 0);
        CHECK_HOLDS(textOf("shifts.csv"), ",1,3.94811");
        QCOMPARE(cli({"run", "projects/sdll150.json", "--xlsx", "--out", folder.path()}).status, 0);
        QVERIFY(QFile::exists(folder.filePath("results.xlsx")));
    }

    void runsADeckAndWritesTheChosenTables() {
        const QTemporaryDir folder;
        const Outcome outcome =
            cli({"run", "/usr/share/doc/calculix-ccx-test/examples/test/achtelg.inp", "--tables",
                 "stresses,reactions", "--paraview", "--out", folder.path()});
        QCOMPARE(outcome.status, 0);
        CHECK_HOLDS(outcome.errors, "labelled mm-t-s");
        QCOMPARE(QDir(folder.filePath("step-1")).entryList(QDir::Files),
                 (QStringList{"motion.pvd", "reactions.csv", "stresses.csv"}));
        QCOMPARE(cli({"run", "/usr/share/doc/calculix-ccx-test/examples/test/beamb.inp.gz",
                      "--tables", "stress", "--out", folder.path()})
                     .status,
                 2);
    }

    void importsAMeshAndFindsASector() {
        const QTemporaryDir folder;
        const QString project = folder.filePath("p.json");
        const Outcome unitless = cli({"import", "tests/io/two-bricks.msh", "--out", project});
        QCOMPARE(unitless.status, 2);
        CHECK_HOLDS(unitless.errors, "--unit");
        CHECK_HOLDS(
            cli({"import", "tests/io/two-bricks.msh", "--unit", "mm", "--out", project}).out,
            "12 nodes, 2 elements; groups: all, corner, fixed end");
        CHECK_HOLDS(cli({"sector", "projects/bladed-disk.json", "--out", project}).out,
                    "24 sectors");
        QCOMPARE(
            std::get<CyclicAnalysis>(readProjectFile(project.toStdString()).analyses.back().type)
                .right,
            Names{"disk/right"});
        QCOMPARE(cli({"sector", "projects/sdll150.json", "--out", project}).status, 2);
    }

    void writesTheChosenAnalysis() {
        const QTemporaryDir folder;
        const Outcome outcome =
            cli({"run", "--analysis", "Modes", "projects/sdll150.json", "--out", folder.path()});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.errors.count('\n'), 1);
        CHECK_HOLDS(outcome.errors,
                    "warning: analysis \"Modes\": member \"Cantilever\" has too few");
        CHECK_HOLDS(outcome.out, "1.97406 Hz");
        const QString csv = QString::fromStdString(
            readTextFile(folder.filePath("Modes/frequencies.csv").toStdString()));
        CHECK_HOLDS(csv, "mode,frequency [Hz],mass_x [kg],mass_y [kg],mass_z [kg],");
        CHECK_HOLDS(csv, "\n1,1.974058");
        QVERIFY(!QFile::exists(folder.filePath("Tip load")));
    }

    void aMechanismLeavesNoNumbersAndStopsNothingElse() {
        const QTemporaryDir folder;
        Project project = cantilever(Circle{0.1}, Theory::Euler, 1, 1);
        const Outcome first = run(project, folder);
        QCOMPARE(first.status, 0);
        CHECK_HOLDS(first.errors, "warning: analysis \"modal\"");
        QVERIFY(QFile::exists(folder.filePath("static/reactions.csv")));

        project.supports[0].fix = motions("ux uy uz rx ry");
        const Outcome second = run(project, folder);
        QCOMPARE(second.status, 1);
        CHECK_HOLDS(second.errors, "mechanism: nothing holds node \"B\" in uy");
        CHECK_HOLDS(second.out, "modal: 7 modes");
        QVERIFY(!QFile::exists(folder.filePath("static/reactions.csv")));
    }

    void aTransientRunWritesItsTablesAndASeries() {
        const QTemporaryDir folder;
        const Outcome outcome = cli({"run", "projects/sdnl32.json", "--analysis", "Soft stop",
                                     "--paraview", "--out", folder.path()});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(QDir(folder.filePath("Soft stop")).entryList(QDir::Files).join(' ').remove(".csv"),
                 "acceleration_envelope base_force_envelope base_forces displacement_envelope "
                 "energy gauges history impacts "
                 "member_force_envelope member_stresses motion.pvd reaction_envelope reactions "
                 "stop_forces stop_summary "
                 "support_force_envelope support_forces");
        CHECK_HOLDS(outcome.out, "\n  Largest impact force  ");
        CHECK_HOLDS(QString::fromStdString(
                        readTextFile(folder.filePath("Soft stop/history.csv").toStdString())),
                    "\n0.003,Tip,");
    }

    void sectionsAndTheirStresses() {
        const QTemporaryDir folder;
        QCOMPARE(cli({"sections", "tests/io/every-key.json", "--forces", "-400", "0", "0", "0", "0",
                      "0", "--out", folder.path()})
                     .status,
                 0);
        const QString constants =
            QString::fromStdString(readTextFile(folder.filePath("sections.csv").toStdString()));
        CHECK_HOLDS(constants, "section,area [mm²],centroid_y [mm],centroid_z [mm],iy [mm⁴],iz "
                               "[mm⁴],iyz [mm⁴],j [mm⁴],iw [mm⁶],");
        CHECK_HOLDS(constants, "\nr,200,0,0,");
        // A general section has no shape, and so no moduli.
        CHECK_HOLDS(constants, ",,,,,7.85e-09,steel,shear_centre_y shear_centre_z\n");
        const QStringList stresses =
            QString::fromStdString(
                readTextFile(folder.filePath("section_stresses.csv").toStdString()))
                .split('\n');
        CHECK_NEAR(stresses[1].section(',', 5, 5).toDouble(), -2, 1e-12);
    }

    void badInputIsStatusTwo() {
        const QTemporaryDir folder;
        const std::vector<std::pair<Outcome, QString>> cases{
            {run(cantilever(Circle{-1}, Theory::Euler, 1, 1), folder),
             "section \"section\", radius"},
            {run(Project{}, folder), "analyses: there are none"},
            {cli({"run", "missing.json", "--out", folder.path()}), "cannot read \"missing.json\""},
            {cli({"run", "projects/sdll150.json", "--analysis", "x", "--out", folder.path()}),
             R"(choose from "Modes", "Tip load")"},
            {cli({"run", "projects/sdll150.json", "--out", folder.filePath("project.json")}),
             "cannot create the folder"}};
        for (const auto& [outcome, part] : cases) {
            QCOMPARE(outcome.status, 2);
            CHECK_HOLDS(outcome.errors, part);
        }
    }
};

DIAPASON_TEST(test_command_line, TestCommandLine)
#include "test_command_line.moc"
