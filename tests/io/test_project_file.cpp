#include "solver/io/project/project_file.h"
#include "solver/io/results/csv.h"
#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <QScopeGuard>
#include <QTemporaryDir>

#include <csignal>
#include <sys/resource.h>

using namespace diapason;
using namespace diapason::testing;

namespace {

QString faults(std::string_view text) {
    try {
        parseProject(text);
        return {};
    } catch (const InputError& error) {
        return error.what();
    }
}

} // namespace

class TestProjectFile : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyKeyIsReadAndWrittenBack() {
        const std::string text = readTextFile("tests/io/every-key.json");
        const Project project = parseProject(text, "tests/io");
        QCOMPARE(formatProject(project), text);
        QCOMPARE(project.heading.units, UnitSystem::MillimetreTonne);
        QCOMPARE(project.members[0].releases[1], motions("ry warp"));
        QCOMPARE(std::get<DistributedLoad>(project.loadCases[0].loads[2]).end, Components{});
        QCOMPARE(project.analyses[1].supports, Names{});
        QCOMPARE(refusal(project, "static"), "");
    }

    void randomAndUnfinishedProjectsComeBackExactly() {
        for (unsigned seed = 0; seed < 10; ++seed) {
            Random random(seed);
            Project project = randomFrame(random);
            for (const ListInfo& list : projectLists) {
                insertItem(project, 0, blankItem(list.kind));
            }
            project.sections[0].referenceAxis = Point2{};
            project.sections.push_back({"empty", Polygon{}});
            project.nodes[0].at = {1e300, 123456789012345678901.0, 5e-324};
            QVERIFY(parseProject(formatProject(project)) == project);
        }
    }

    void syntaxErrorsGiveLineAndColumn() {
        CHECK_HOLDS(faults("{\n  \"é\": 1,,\n}"),
                    "line 2, column 10: invalid JSON: unexpected ','");
        CHECK_HOLDS(faults(""), "line 1, column 1: invalid JSON");
        CHECK_HOLDS(faults("{\"a\": 1e999}"), "line 1, column 11: invalid JSON: number overflow");
        CHECK_HOLDS(faults("{\"a\": \"b\xE9ton\"}"), "not UTF-8");
        CHECK_HOLDS(faults("{\"a\": 1,\n\"a\": 2}"),
                    "line 2, column 3: the key \"a\" is given twice");
        CHECK_HOLDS(faults(std::string(100'000, '[')), "nested");
    }

    void otherFilesAndVersions() {
        CHECK_HOLDS(faults("[1]"), "not a Diapason project");
        CHECK_HOLDS(faults(R"({"format": "diapason"})"), "version: is missing");
        QCOMPARE(faults(R"({"format": "diapason", "version": 2, "new": 1})"),
                 "project, version: is 2, but this Diapason reads up to 1; open the file with a "
                 "newer Diapason");
    }

    void readingAndValidationReportTogetherWithoutEchoes() {
        const QString text = faults(R"({"format": "diapason", "version": 1, "shells": [{}],
        "materials": [{"name": "m", "yuong": 1, "poisson": "0.3", "density": -1}],
        "sections": [{"name": "s", "type": "rectangel", "width": 1}],
        "nodes": [{"name": "A", "at": [0, 0, 0]}, {"name": "B", "at": [1, 0]}, 7],
        "members": [{"name": "b", "from": "A", "to": "B", "section": "x", "material": "m", "divisions": 1.5}],
        "supports": [{"name": "f", "on": "A", "fix": ["dx"]}],
        "analyses": [{"name": "a", "type": "modal", "modes": 1, "band": [1, 2]}]})");
        const QStringList expected{"project, shells: unknown key",
                                   R"(material "m", yuong: unknown key; did you mean "young"?)",
                                   R"(material "m", poisson: is "0.3"; give a number)",
                                   R"(material "m", density: is -1)",
                                   R"(did you mean "rectangle"?)",
                                   R"(node "B", at: is [1,0]; give 3 numbers, [x, y, z])",
                                   "node 3: is 7",
                                   R"(member "b", theory: is missing)",
                                   R"(member "b", divisions: is 1.5)",
                                   R"(no section is named "x")",
                                   R"("dx" is not a motion)",
                                   "not both"};
        for (const QString& part : expected) {
            CHECK_HOLDS(text, part);
        }
        QCOMPARE(text.split('\n').size(), expected.size());
    }

    void encodings() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("é t.json").toStdString();
        using namespace std::string_view_literals;
        for (const std::string_view bytes : {"\xEF\xBB\xBF{é}"sv, "\xFF\xFE{\0\xE9\0}\0"sv,
                                             "\xFE\xFF\0{\0\xE9\0}"sv, "{\0\xE9\0}\0"sv}) {
            writeFileAtomically(path, bytes, Durability::Buffered);
            QCOMPARE(readTextFile(path), "{é}");
        }
    }

    void aProjectFromWindows() {
        const Scratch scratch;
        scratch.write("pièce 1.msh", readTextFile("tests/io/two-bricks.msh"));
        Project project = solidModel(MeshFile{".\\pièce 1.msh"});
        project.heading.title = "béton €";
        QByteArray bytes = QByteArray::fromStdString(formatProject(project))
                               .replace("\n", "\r\n")
                               .replace("é", "\xE9");
        CHECK_HOLDS(
            failureOf([&] { readProjectFile(scratch.write("mixed.json", bytes.toStdString())); }),
            "not UTF-8");
        const Project read = readProjectFile(
            scratch.write("a.json", bytes.replace("è", "\xE8").replace("€", "\x80").toStdString()));
        QCOMPARE(read.heading.title, project.heading.title);
        QCOMPARE(problemsOf(read), "");
    }

    void aFailedSaveLeavesTheOldFile() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("project.json").toStdString();
        writeFileAtomically(path, "old", Durability::Synced);

        // A limit on file size stands in for a full disk.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{10, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        const auto saveTooMuch = [&] {
            const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
            setrlimit(RLIMIT_FSIZE, &small);
            writeFileAtomically(path, std::string(100, 'x'), Durability::Synced);
        };
        QVERIFY_THROWS_EXCEPTION(FileError, saveTooMuch());
        QCOMPARE(readTextFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden),
                 QStringList{"project.json"});
    }

    void savingKeepsLinksAndPermissions() {
        namespace fs = std::filesystem;
        const QTemporaryDir temporary;
        const fs::path folder = temporary.path().toStdString();
        writeFileAtomically(folder / "file", "old", Durability::Synced);
        fs::permissions(folder / "file", fs::perms::owner_all);
        fs::create_symlink("file", folder / "link");
        writeFileAtomically(folder / "link", "new", Durability::Synced);
        QCOMPARE(readTextFile(folder / "file"), "new");
        QCOMPARE(fs::status(folder / "file").permissions(), fs::perms::owner_all);
    }

    void csvQuotesTextAndKeepsEveryDigit() {
        Table table("t");
        table.addTextColumn("node", {"a,\"b\"", "c"});
        table.addColumn("ux", "m");
        table << 0.0 << 0.1 + 0.2 << 1.0 << -0.0;
        const QTemporaryDir folder;
        const std::string path = folder.filePath("t.csv").toStdString();
        writeCsv(path, table);
        QCOMPARE(readTextFile(path), "node,ux [m]\n\"a,\"\"b\"\"\",0.30000000000000004\nc,0\n");
        writeCsv(path, table, commaStyle);
        QCOMPARE(readBytes(path),
                 "\xEF\xBB\xBFnode;ux [m]\n\"a,\"\"b\"\"\";0,30000000000000004\nc;0\n");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error,
                                 table << std::numeric_limits<double>::quiet_NaN());
    }
};

DIAPASON_TEST(test_project_file, TestProjectFile)
#include "test_project_file.moc"
