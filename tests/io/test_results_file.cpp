#include "solver/analyses/modal/modal_solution.h"
#include "solver/analyses/run.h"
#include "solver/io/project/project_file.h"
#include "solver/io/results/results_file.h"
#include "solver/io/results/solution_archive.h"
#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

using namespace diapason;
using namespace diapason::testing;

namespace {

std::vector<Result> keep(const Project& project, const std::string& path) {
    std::vector<Result> results(project.analyses.size());
    std::vector<const Result*> all(results.size());
    for (std::size_t index = 0; index < results.size(); ++index) {
        results[index] = runAnalysis(project, project.analyses[index].name);
        all[index] = &results[index];
    }
    writeResults(path, project, all);
    return results;
}

Names cellsOf(const Result& result) {
    Names cells;
    for (const Table& table : result.tables) {
        for (const Column& column : table.columns()) {
            cells.push_back(table.name() + column.header());
            for (std::size_t row = 0; row < table.rowCount(); ++row) {
                cells.push_back(column.text(row));
            }
        }
    }
    return cells;
}

} // namespace

class TestResultsFile : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyKindComesBackWhole_data() {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"sdll150", "sdnl32", "sdlv134", "shaken-frame", "spinning-blade"}) {
            QTest::newRow(name) << name;
        }
    }

    void everyKindComesBackWhole() {
        QFETCH(QString, name);
        const Project project = example(name.toStdString());
        const Scratch scratch;
        const std::vector<Result> solved = keep(project, scratch.path("r"));
        const std::vector<Result> read = readResults(scratch.path("r"), project);
        QCOMPARE(read.size(), project.analyses.size());
        for (std::size_t index = 0; index < read.size(); ++index) {
            QCOMPARE(read[index].summary() + read[index].check(),
                     solved[index].summary() + solved[index].check());
            QCOMPARE(read[index].warnings, solved[index].warnings);
            QVERIFY(cellsOf(read[index]) == cellsOf(solved[index]));
        }
    }

    void onlyTheSameModelGetsThem() {
        const Scratch scratch;
        std::string mesh = readTextFile("tests/io/two-bricks.msh");
        Project project = solidModel(MeshFile{"a.msh"});
        fix(project, "s/fixed end", "all");
        addLoad(project, Gravity{{0, 0, -10}});
        const auto saved = [&](const std::string& file) {
            std::get<MeshFile>(project.solids[0].mesh).path = file;
            scratch.write(QString::fromStdString(file), mesh);
            return readProjectFile(scratch.write("p.json", formatProject(project)));
        };
        keep(saved("a.msh"), scratch.path("r"));
        project.heading.title = "another title";
        QCOMPARE(readResults(scratch.path("r"), saved("moved.msh")).size(), 2U);

        const auto refused = [&] {
            return failureOf([&] { readResults(scratch.path("r"), saved("a.msh")); });
        };
        project.materials[0].young *= 2;
        CHECK_HOLDS(refused(), "the model has changed");
        project.materials[0].young /= 2;
        mesh.replace(mesh.find("\n32 2 1 1"), 9, "\n32 2 1 1.1");
        CHECK_HOLDS(refused(), "the model has changed");
    }

    void tooLargeASolutionIsSaidToBe() {
        const Project project = example("sdll150");
        Result result = runAnalysis(project, "Modes");
        // Never written to, so it takes no memory.
        const auto modes =
            std::make_shared<ModalSolution>(dynamic_cast<const ModalSolution&>(*result.solution));
        result.solution = modes;
        Eigen::MatrixXd& shapes = modes->shapes;
        shapes.resize(shapes.rows(), 512'000'000 / 8 / shapes.rows() + 1);
        const Scratch scratch;
        const std::array<const Result*, 1> all{&result};
        QCOMPARE(failureOf([&] { writeResults(scratch.path("r"), project, all); }),
                 "they exceed the limit of 512000000 bytes");
    }

    void damageIsFound() {
        const Project project = example("sdll150");
        const Scratch scratch;
        keep(project, scratch.path("r"));
        const std::string whole = readBytes(scratch.path("r"));
        std::string flipped = whole;
        flipped[whole.size() / 2] ^= 1;
        for (const std::string& bytes : {std::string(), whole.substr(0, 30),
                                         whole.substr(0, whole.size() - 1), flipped, whole + 'x'}) {
            CHECK_HOLDS(failureOf([&] { readResults(scratch.write("bad", bytes), project); }),
                        "damaged");
        }
    }

    /// Past the digest, which would otherwise catch it.
    void aClaimedSizeIsNotAllocated() {
        const Result solved = runAnalysis(example("sdll150"), "Modes");
        std::ostringstream stored;
        storeSolution(stored, solved);
        // The length of the analysis's name, the number of warnings, and the shapes' two sizes.
        const std::array<Index, 2> sizes{solved.structure->slotCount(), solved.shapeCount()};
        const std::size_t shapes =
            stored.view().find({reinterpret_cast<const char*>(sizes.data()), sizeof sizes});
        for (const std::size_t place :
             {std::size_t{0}, 8 + solved.analysis.size(), shapes, shapes + 8}) {
            std::istringstream stream(
                stored.str().replace(place, 8, "\xff\xff\xff\xff\xff\xff\xff\x0f"));
            Result result{.structure = solved.structure};
            QCOMPARE(failureOf([&] { loadSolution(stream, result); }),
                     "the solution does not fit the structure");
        }
    }
};

DIAPASON_TEST(test_results_file, TestResultsFile)
#include "test_results_file.moc"
