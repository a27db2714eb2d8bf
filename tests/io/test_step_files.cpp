#include "solver/io/import/mesh_import.h"
#include "solver/io/project/project_file.h"
#include "solver/model/geometry/layout.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

class TestStepFiles : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void stepMayStartWithComments() {
        const Scratch scratch;
        const std::string shape = readTextFile(scratch.gmsh(
            R"(SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 20, 10, 30};)", "a.step", {"-0"}));
        const std::string path = scratch.write("b.step", "/* one */\n /* two\n*/" + shape);
        CHECK_NEAR(Layout(importMesh({}, path, {.step = {0.02}}).project).size(),
                   std::hypot(0.02, 0.01, 0.03), 1e-9);
        CHECK_HOLDS(failureOf([&] { importMesh({}, scratch.write("c.step", "/* " + shape), {}); }),
                    "not a STEP file");
    }

    void stepSectorGetsMatchingFaces() {
        const Scratch scratch;
        const std::string shape = scratch.gmsh(R"(SetFactory("OpenCASCADE");
        Cylinder(1) = {0, 0, 0, 0, 0, 10, 50, Pi / 3}; Cylinder(2) = {26, 15, 0, 0, 0, 10, 8};
        BooleanDifference{Volume{1}; Delete;}{Volume{2}; Delete;})",
                                               "a.step", {"-0"});
        Project project =
            importMesh({}, shape, {.step = {0.012, CyclicAnalysis{.sectors = 6}}}).project;
        QCOMPARE(problemsOf(project), "");
        QCOMPARE(parseProject(formatProject(project)), project);
        project.analyses = {{"modal", ModalAnalysis{1}}};
        CHECK_NEAR(Answer(project, "modal").column("frequencies", "mass_x")[0],
                   7850 * pi * (2500.0 / 6 - 64) * 1e-8, 1e-4);

        CHECK_HOLDS(failureOf([&] {
                        importMesh({}, shape, {.step = {0.012, CyclicAnalysis{.sectors = 5}}});
                    }),
                    "no face lands on another");
        CHECK_HOLDS(failureOf([&] { importMesh({}, shape, {.step = {1e-6}}); }),
                    "give a larger one");
        CHECK_HOLDS(failureOf([&] { importMesh({}, scratch.write("b.step", "Merge \"x\";"), {}); }),
                    "not a STEP file");
        CHECK_HOLDS(failureOf([&] {
                        importMesh({}, scratch.write("b.step", "ISO-10303-21;\nHEADER;"), {});
                    }),
                    "Gmsh");
        std::stop_source stop;
        const Progress stopping([&](double, std::string_view) { stop.request_stop(); },
                                stop.get_token());
        QCOMPARE(failureOf([&] { importMesh({}, shape, {.step = {4e-4}}, stopping); }),
                 "cancelled");
    }
};

DIAPASON_TEST(test_step_files, TestStepFiles)
#include "test_step_files.moc"
