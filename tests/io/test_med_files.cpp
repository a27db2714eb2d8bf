#include "solver/io/project/project_file.h"
#include "tests/io/mesh_checks.h"
#include "tests/support/checks.h"
#include "tests/support/registry.h"

#include <med.h>

using namespace diapason;
using namespace diapason::testing;

namespace {

void writeMedTetrahedron(med_idt file, const char* name) {
    const std::string blanks(3UL * MED_SNAME_SIZE, ' ');
    MEDmeshCr(file, name, 3, 3, MED_UNSTRUCTURED_MESH, "", "", MED_SORT_DTIT, MED_CARTESIAN,
              blanks.c_str(), blanks.c_str());
    const std::array<double, 30> at{0, 0, 0, 0, 2, 0, 2, 0, 0, 0, 0, 2, 0, 1, 0,
                                    1, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 0, 1};
    const std::array places{1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    const std::array numbers{10, 20, 30, 40, 9, 8, 7, 6, 5, 4};
    const std::array families{1, 0, 0, 2, 0, 0, 0, 0, 0, 0};
    const int cellFamily = -1;
    MEDmeshNodeCoordinateWr(file, name, MED_NO_DT, MED_NO_IT, 0, MED_FULL_INTERLACE, 10, at.data());
    MEDmeshEntityNumberWr(file, name, MED_NO_DT, MED_NO_IT, MED_NODE, MED_NONE, 10, numbers.data());
    MEDmeshEntityFamilyNumberWr(file, name, MED_NO_DT, MED_NO_IT, MED_NODE, MED_NONE, 10,
                                families.data());
    MEDmeshElementConnectivityWr(file, name, MED_NO_DT, MED_NO_IT, 0, MED_CELL, MED_TETRA10,
                                 MED_NODAL, MED_FULL_INTERLACE, 1, places.data());
    MEDmeshEntityFamilyNumberWr(file, name, MED_NO_DT, MED_NO_IT, MED_CELL, MED_TETRA10, 1,
                                &cellFamily);
    const auto padded = [](const char* group) {
        return QByteArray(group).leftJustified(MED_LNAME_SIZE);
    };
    MEDfamilyCr(file, name, "zero", 0, 0, "");
    MEDfamilyCr(file, name, "one", 1, 1, padded("ends").data());
    MEDfamilyCr(file, name, "two", 2, 2, QByteArray(padded("tip") + padded("ends")).data());
    MEDfamilyCr(file, name, "cells", -1, 1, padded("body").data());
}

/// Nodes 1 to 4 are the corners of a tetrahedron, and a line named `line` joins 1 and 5.
void writeNamedMed(const std::string& path, const QByteArrayList& nodes, const char* line) {
    const auto padded = [](const QByteArrayList& names) {
        QByteArray all;
        for (const QByteArray& name : names) {
            all += name.leftJustified(MED_SNAME_SIZE);
        }
        return all;
    };
    const med_idt file = MEDfileOpen(path.c_str(), MED_ACC_CREAT);
    const QByteArray axes = padded({"", "", ""});
    MEDmeshCr(file, "m", 3, 3, MED_UNSTRUCTURED_MESH, "", "", MED_SORT_DTIT, MED_CARTESIAN,
              axes.data(), axes.data());
    const std::array<double, 15> at{0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1};
    const std::array corners{1, 2, 3, 4};
    const std::array ends{1, 5};
    MEDmeshNodeCoordinateWr(file, "m", MED_NO_DT, MED_NO_IT, 0, MED_FULL_INTERLACE, 5, at.data());
    MEDmeshEntityNameWr(file, "m", MED_NO_DT, MED_NO_IT, MED_NODE, MED_NONE, 5,
                        padded(nodes).data());
    MEDmeshElementConnectivityWr(file, "m", MED_NO_DT, MED_NO_IT, 0, MED_CELL, MED_TETRA4,
                                 MED_NODAL, MED_FULL_INTERLACE, 1, corners.data());
    MEDmeshElementConnectivityWr(file, "m", MED_NO_DT, MED_NO_IT, 0, MED_CELL, MED_SEG2, MED_NODAL,
                                 MED_FULL_INTERLACE, 1, ends.data());
    MEDmeshEntityNameWr(file, "m", MED_NO_DT, MED_NO_IT, MED_CELL, MED_SEG2, 1,
                        padded({line}).data());
    MEDfamilyCr(file, "m", "zero", 0, 0, "");
    MEDfileClose(file);
}

} // namespace

class TestMedFiles : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void medNamesCountAndSavedNumbersStay() {
        const Scratch scratch;
        const std::string path = scratch.path("a.med");
        writeNamedMed(path, {"N2", "N1", "N30", "N4", "N3"}, "M7");
        const Project project = importMesh({}, path, {LengthUnit::Centimetre}).project;
        QCOMPARE(problemsOf(project), "");
        QCOMPARE(parseProject(formatProject(project)), project);
        QCOMPARE(placeOf(project, "a:2"), (Point3{0, 0, 0}));
        QCOMPARE(placeOf(project, "a:30"), (Point3{0.01, 0, 0}));
        QCOMPARE(placeOf(project, "N3"), (Point3{0, 0, -0.01}));
        QCOMPARE(project.members.at(0).name, "M7");
        QCOMPARE(project.members.at(0).from, "a:2");

        QCOMPARE(placeOf(referringTo(path), "s:2"), (Point3{0, 1, 0}));
        CHECK_HOLDS(fileNotesOf(referringTo(path)), "node 1 is \"N2\" there");
    }

    void medNamesThatAgreeOrRepeat() {
        const Scratch scratch;
        writeNamedMed(scratch.path("a.med"), {"N1", "N2", "N3", "N4", "N5"}, "POST");
        const Project agreeing = importMesh({}, scratch.path("a.med"), {}).project;
        QCOMPARE(fileNotesOf(agreeing), "");
        QCOMPARE(agreeing.members.at(0).name, "POST");

        writeNamedMed(scratch.path("b.med"), {"N2", "N2", "N3", "N4", "N5"}, "");
        const Project repeating = importMesh({}, scratch.path("b.med"), {}).project;
        QCOMPARE(placeOf(repeating, "b:1"), (Point3{0, 0, 0}));
        CHECK_HOLDS(fileNotesOf(repeating), "several nodes are named \"N2\"");
    }

    void medFromMeshio() {
        const MeshContent content = readMesh("tests/io/meshio-one-tet.med");
        QCOMPARE(content.solid.positions.size(), 4U);
        QCOMPARE(content.solid.cells.size(), 1U);
        QCOMPARE(content.solid.cells[0].type, CellType::Tet4);
        QVERIFY(isSound(PreparedMesh(content.solid, {})) && content.notes.empty());
    }

    void medFamiliesNumbersAndSeveralMeshes() {
        const Scratch scratch;
        const std::string path = scratch.path("a.med");
        const med_idt file = MEDfileOpen(path.c_str(), MED_ACC_CREAT);
        writeMedTetrahedron(file, "first");
        writeMedTetrahedron(file, "second");
        MEDfileClose(file);
        CHECK_HOLDS(failureOf([&] { readMesh(path); }), R"(one of its meshes: "first", "second")");
        const PreparedMesh mesh(readMesh(path, "second").solid, {});
        QVERIFY(isSound(mesh));
        QCOMPARE(numbersIn(mesh, "tip"), std::vector<Number>{40});
        QCOMPARE(numbersIn(mesh, "ends"), (std::vector<Number>{10, 40}));
        QCOMPARE(findNamed(mesh.groups, "body")->cells, Indices{0});
    }
};

DIAPASON_TEST(test_med_files, TestMedFiles)
#include "test_med_files.moc"
