#include "solver/core/vectors.h"
#include "solver/io/import/mesh_file.h"
#include "solver/io/import/mesh_import.h"
#include "solver/io/project/project_file.h"
#include "solver/model/geometry/layout.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <med.h>
#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

/// A cube of each family of elements, and a mast. Tags repeat across dimensions.
const std::string threeCubes = R"(
    For i In {0 : 2}
      p = newp; Point(p) = {2 * i, 0, 0};
      l() = Extrude{1, 0, 0}{Point{p}; Layers{2};};
      If (i == 0)
        s() = Extrude{0, 1, 0}{Line{l(1)}; Layers{2}; Recombine;};
        Physical Surface("floor", 1) = {s(1)};
      Else
        s() = Extrude{0, 1, 0}{Line{l(1)}; Layers{2};};
      EndIf
      If (i < 2)
        v() = Extrude{0, 0, 1}{Surface{s(1)}; Layers{1}; Recombine;};
      Else
        v() = Extrude{0, 0, 1}{Surface{s(1)}; Layers{1};};
      EndIf
      cube(i) = v(1);
    EndFor
    l() = Extrude{0, 0, -1}{Point{1}; Layers{2};};
    Physical Line("mast", 1) = {l(1)};
    Physical Volume("bricks", 1) = {cube(0)};
    Physical Volume("wedges", 2) = {cube(1)};
    Physical Volume("tets", 3) = {cube(2)};
    Physical Volume("all", 4) = {cube()};
    Mesh.SecondOrderIncomplete = 1;
)";

/// No element is at fault, and each mid-edge node is in the middle of its edge.
bool isSound(const PreparedMesh& mesh) {
    for (std::size_t index = 0; index < mesh.cells.size(); ++index) {
        const Topology& cell = topologyOf(mesh.cells[index].type);
        const auto at = [&](std::size_t node) {
            return toVector(mesh.positions[mesh.nodesOf(index)[node]]);
        };
        if (cell.isQuadratic() && std::ranges::any_of(cell.edges, [&](const Edge& edge) {
                return (at(edge[0]) + at(edge[1]) - 2 * at(cell.middleOf(edge))).norm() > 1e-9;
            })) {
            return false;
        }
    }
    return mesh.faults.empty() && !mesh.cells.empty();
}

std::vector<Number> numbersIn(const SolidMesh& mesh, const char* group) {
    std::vector<Number> numbers;
    std::ranges::transform(findNamed(mesh.groups, group)->nodes, std::back_inserter(numbers),
                           [&](std::size_t node) { return mesh.numbers[node]; });
    return numbers;
}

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

Imported importedMail(const std::string& text) {
    const Scratch scratch;
    return importMesh({}, scratch.write("a.mail", text), {});
}

QString joined(const Names& notes) {
    QString all;
    for (const std::string& note : notes) {
        all += QString::fromStdString(note + '\n');
    }
    return all;
}

Point3 placeOf(const Project& project, const std::string& name) {
    const Layout layout(project);
    return layout.position(layout.selectNodes({name}).at(0));
}

/// As a project that names the file has it.
Project referringTo(const std::string& path) {
    Project project = solidModel(MeshFile{path});
    loadMesh(project.solids[0], {});
    return project;
}

QString fileNotesOf(const Project& project) {
    return joined(std::get<MeshFile>(project.solids[0].mesh).loaded.value->notes);
}

} // namespace

class TestMeshFiles : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void gmshKeepsSparseNumbersAndEveryGroup() {
        const PreparedMesh mesh(readMesh("tests/io/two-bricks.msh").solid, {});
        QCOMPARE(mesh.cells.size(), 2U);
        QCOMPARE(mesh.cells[1].number, 80);
        QCOMPARE(numbersIn(mesh, "corner"), std::vector<Number>{32});
        QCOMPARE(numbersIn(mesh, "fixed end"), (std::vector<Number>{10, 20, 30, 40}));
        QCOMPARE(numbersIn(mesh, "surface-9"), (std::vector<Number>{12, 22, 32, 42}));
        QCOMPARE(findNamed(mesh.groups, "all")->cells, (Indices{0, 1}));
        QCOMPARE(findNamed(mesh.groups, "second")->cells, Indices{1});
        QVERIFY(mesh.faults.empty());
    }

    void everyFormatThatGmshWrites_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QStringList>("options");
        QTest::addRow("2.2") << "a.msh" << QStringList{"-format", "msh22"};
        QTest::addRow("2.2 binary") << "a.msh" << QStringList{"-format", "msh22", "-bin"};
        QTest::addRow("4.1") << "a.msh" << QStringList{"-format", "msh41", "-save_parametric"};
        QTest::addRow("4.1 binary") << "a.msh" << QStringList{"-format", "msh41", "-bin"};
        QTest::addRow("deck") << "a.inp" << QStringList{"-format", "inp"};
    }

    void everyFormatThatGmshWrites() {
        QFETCH(QString, file);
        QFETCH(QStringList, options);
        const Scratch scratch;
        for (const char* order : {"1", "2"}) {
            const MeshContent content = readMesh(
                scratch.gmsh(threeCubes, file, options + QStringList{"-3", "-order", order}));
            const PreparedMesh mesh(content.solid, {});
            QVERIFY(isSound(mesh));
            for (const auto& [name, family] : {std::pair("bricks", Family::Brick),
                                               {"wedges", Family::Wedge},
                                               {"tets", Family::Tetrahedron}}) {
                const Indices cells = findNamed(mesh.groups, name)->cells;
                QVERIFY(!cells.empty() && topologyOf(mesh.cells[cells[0]].type).family == family);
            }
            QCOMPARE(findNamed(mesh.groups, "all")->cells.size(), mesh.cells.size());
            QCOMPARE(findNamed(mesh.groups, "floor")->faces.size(), 4U);
            QCOMPARE(content.lines.size(), order[0] == '1' ? 2U : 4U);
        }
    }

    void asterNamesOrdersAndMirroredCells() {
        const Scratch scratch;
        const MeshContent content = readMesh(scratch.write("a.MAIL", R"( titre
 any = thing % at all
 finsf
 COOR_3D NBOBJ = 17
 N1 0 0 0  N2 2.D0 0 0  N3 0,+2.0d+00,0  N4 0 0 2  N5 2 0 2  N6 0 2 2
 N7 1 0 0  N8 1 1 0  N9 0 1 0  N10 0 0 1  N11 2 0 1  N12 0 2 1
 N13 1 0 2  N14 1 1 2  N15
   0 1 2
 N20 0 0 5  N30 0 0 0.6+001
 FINSF
 PENTA15
 M7 N4 N5 N6 N1 N2 N3 N13 N14 N15 N10 N11 N12 N7 N8 N9
 FINSF
 SEG2
 M8 N4 N20  M9 N20 N30  M10 N1 N2
 FINSF
 GROUP_NO NOM=Top
 N4 N30
 FINSF
 GROUP_MA
 mast M8 M9
 FINSF
 FIN)"));
        QVERIFY(isSound(PreparedMesh(content.solid, {})));
        const Project project =
            importMesh({}, scratch.path("a.MAIL"), {LengthUnit::Millimetre}).project;
        QCOMPARE(problemsOf(project), "");
        QCOMPARE(project.nodes,
                 (std::vector<Node>{{"N20", {0, 0, 0.005}}, {"N30", {0, 0, 0.006}}}));
        QCOMPARE(project.members.size(), 2U);
        QCOMPARE(project.members[0].from, "a:4");
        QCOMPARE(project.groups,
                 (std::vector<Group>{{"Top", {"a/Top", "N30"}}, {"mast", {"M8", "M9"}}}));
        QCOMPARE(Layout(project).position(Layout(project).node("a:6")), (Point3{0, 0.002, 0.002}));
        // Again, its names give way.
        QCOMPARE(problemsOf(importMesh(project, scratch.path("a.MAIL"), {}).project), "");
    }

    void asterSpellingsOfOneFrame_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("note");
        const auto row = [](const char* name, const char* from, const char* to,
                            const char* note = "") { QTest::newRow(name) << from << to << note; };
        row("= in elements", "M1 N1 N2\nM2 N2 N3\nM3 N3", "M1 = N1 N2\nM2 = N2 N3\nM3=N3");
        row("= in nodes", "N1 0 0 0", "N1 = 0 0 0");
        row("= in a group", "NOM=ENDS\n", "\nENDS = ");
        row("empty NOM", "COOR_3D", "COOR_3D NOM=");
        row("empty NOM before a key", "SEG2", "SEG2 NOM= NBOBJ=3 OTHER=1");
        row("NOM without =", "NOM=ENDS", "NOM ENDS");
        row("NOM on the next line", " NOM=ENDS", "\nNOM = ENDS");
        row("name on the keyword's line", "NOM=ENDS", "ENDS");
        row("FIN closes a block", "N4\nFINSF\nFIN", "N4\nFIN");
        row("stray FINSF", "SEG2", "FINSF\nSEG2");
        row("remark after FINSF", "FINSF\nSEG2", "FINSF fin des noeuds\nSEG2");
        row("keyword after FINSF", "FINSF\nSEG2", "FINSF SEG2");
        row("NBLIGE", "COOR_3D",
            "COOR_3D NBLIGE=4\nXMIN=0 YMIN=0 ZMIN=0\n%\nAUTEUR=ME DATE=1/2/99");
        row("NBLIGE too large", "SEG2", "SEG2 NBLIGE=3");
        row("data on the keyword's line", "SEG2\n", "SEG2 ");
        row("COOR_1D", "COOR_3D\nN1 0 0 0\nN2 1 0 0", "COOR_1D\nN1 0\nN2 1\nFINSF\nCOOR_3D");
        row("DEBUG", "SEG2", "DEBUG\nFINSF\nSEG2");
        row("remark after a keyword", "SEG2", "SEG2 three steel bars",
            "line 7: the words from \"three\"");
        row("remark before a name", " NOM=ENDS\n", " both\nENDS ", "the words from \"both\"");
        row("no FIN", "FINSF\nFIN\n", "FINSF\n", "may be cut short");
        row("elements after FIN", "FIN\n", "FIN\nSEG2\nM4 N1 N4\nFINSF", "after it are left out");
        row("elements in a title", "FIN\n", "TITRE\nSEG2\nM4 N1 N4\nFINSF\nFIN",
            "SEG2 is part of TITRE");
        row("point elements", "SEG2", "POI1\nM9 N1\nFINSF\nSEG2", "1 point element only");
    }

    void asterSpellingsOfOneFrame() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, note);
        QString text = "COOR_3D\nN1 0 0 0\nN2 1 0 0\nN3 2 0 0\nN4 3 0 0\nFINSF\n"
                       "SEG2\nM1 N1 N2\nM2 N2 N3\nM3 N3 N4\nFINSF\n"
                       "GROUP_NO NOM=ENDS\nN1 N4\nFINSF\nFIN\n";
        QVERIFY(text.contains(from));
        const auto [project, notes] = importedMail(text.replace(from, to).toStdString());
        QCOMPARE(project.nodes,
                 (std::vector<Node>{
                     {"N1", {0, 0, 0}}, {"N2", {1, 0, 0}}, {"N3", {2, 0, 0}}, {"N4", {3, 0, 0}}}));
        Names members(project.members.size());
        std::ranges::transform(project.members, members.begin(),
                               [](const Member& each) { return each.name + each.from + each.to; });
        QCOMPARE(members, (Names{"M1N1N2", "M2N2N3", "M3N3N4"}));
        QCOMPARE(project.groups, (std::vector<Group>{{"ENDS", {"N1", "N4"}}}));
        // Two notes are on the material and the section.
        QCOMPARE(notes.size(), note.isEmpty() ? 2U : 3U);
        CHECK_HOLDS(joined(notes), note);
    }

    void asterNamesThatGiveNoNumbers() {
        const Project frame = importedMail("COOR_2D\nA 0 0\nN1 1 0\nNO1 2 0\nFINSF\n"
                                           "SEG2\nA A N1\nTIE N1 NO1\nFINSF\nFIN")
                                  .project;
        QCOMPARE(problemsOf(frame), "");
        QCOMPARE(placeOf(frame, "A"), (Point3{0, 0, 0}));
        QCOMPARE(placeOf(frame, "N1"), (Point3{1, 0, 0}));
        QCOMPARE(placeOf(frame, "NO1"), (Point3{2, 0, 0}));
        QCOMPARE(namesIn(frame, ItemKind::Member), (Names{"A member", "TIE"}));

        const Scratch scratch;
        const std::string path =
            scratch.write("a.mail", "COOR_3D\nTIP 0 0 1\nN1 0 0 0\nN2 1 0 0\nN3 0 1 0\nFINSF\n"
                                    "TETRA4\nM1 N1 N2 N3 TIP\nFINSF\nFIN");
        const Project solid = importMesh({}, path, {}).project;
        QCOMPARE(placeOf(solid, "a:2"), (Point3{1, 0, 0}));
        QCOMPARE(placeOf(solid, "a/TIP"), (Point3{0, 0, 1}));
        QCOMPARE(placeOf(referringTo(path), "s:2"), (Point3{0, 0, 0}));
        CHECK_HOLDS(fileNotesOf(referringTo(path)), "node 2 is \"N1\" there");
    }

    void groupsGiveWayToNodesAndMembers() {
        const auto [project, notes] =
            importedMail("COOR_1D\nN1 0\nN2 1\nFINSF\nSEG2\nM1 N1 N2\nFINSF\n"
                         "GROUP_NO NOM=N1\nN2\nFINSF\nGROUP_MA NOM=M1\nM1\nFINSF\n"
                         "GROUP_NO NOM=*\nN1\nFINSF\nFIN");
        QCOMPARE(problemsOf(project), "");
        QCOMPARE(placeOf(project, "N1"), (Point3{0, 0, 0}));
        QCOMPARE(project.groups,
                 (std::vector<Group>{{"_", {"N1"}}, {"M1 group", {"M1"}}, {"N1 group", {"N2"}}}));
        CHECK_HOLDS(joined(notes), R"(the group "N1" is named "N1 group")");
    }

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

    void aPlateIsNoFrame() {
        const Scratch scratch;
        const std::string plate = R"(Point(1) = {0, 0, 0};
            l() = Extrude{1, 0, 0}{Point{1}; Layers{2};};
            s() = Extrude{0, 1, 0}{Line{l(1)}; Layers{2};};
        )";
        for (const char* file : {"a.msh", "a.inp"}) {
            for (const char* order : {"1", "2"}) {
                const std::string path = scratch.gmsh(plate, file, {"-2", "-order", order});
                CHECK_HOLDS(failureOf([&] { importMesh({}, path, {}); }),
                            "plane or shell mesh, of 8 surface elements");
            }
        }
        const std::string panel = "COOR_2D\nN1 0 0\nN2 1 0\nN3 1 1\nN4 0 1\nFINSF\n"
                                  "QUAD4\nM9 N1 N2 N3 N4\nFINSF\n";
        for (const char* lines : {"FIN", "SEG2\nM1 N1 N4\nFIN"}) {
            CHECK_HOLDS(failureOf([&] { importedMail(panel + lines); }), "plane or shell mesh");
        }
        const auto [braced, notes] = importedMail(panel + "SEG2\nM1 N1 N4\nM2 N1 N3\nFIN");
        QCOMPARE(braced.members.size(), 2U);
        CHECK_HOLDS(joined(notes), "1 surface elements are not faces of a solid");
        CHECK_HOLDS(joined(notes), "1 member lies along an edge");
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

    void badFilesAreRefusedWithTheirCause() {
        const Scratch scratch;
        const std::string sound = readTextFile("tests/io/two-bricks.msh");
        const auto refused = [&](const QString& name, const std::string& text) {
            return failureOf([&] { readMesh(scratch.write(name, text)); });
        };
        const auto with = [&](const char* from, const char* to) {
            return QString::fromStdString(sound).replace(from, to).toStdString();
        };
        CHECK_HOLDS(refused("a.msh", "System \"touch ran\";"), "line 1: \"System\" stands where");
        CHECK_HOLDS(refused("a.msh", with("2.2 0", "4 0")), "version 4 is not supported");
        CHECK_HOLDS(refused("a.msh", with("$Nodes\n12", "$Nodes\n1000000000000")),
                    "claims 1000000000000 nodes");
        CHECK_HOLDS(refused("a.msh", with("21 1 1 0", "21 1 nan 0")),
                    "line 18: \"nan\" is not a number");
        CHECK_HOLDS(refused("a.msh", with("70 5", "70 12")), "SecondOrderIncomplete");
        CHECK_HOLDS(refused("a.msh", with("31 41\n", "31 43\n")),
                    "element 70 has node 43, which is not defined");
        CHECK_HOLDS(refused("a.mail", "COOR_3D\nA 0 0\nFINSF\nFIN"),
                    "line 1: each entry of COOR_3D");
        CHECK_HOLDS(refused("a.mail", "PYRAM5\nFINSF"), "\"PYRAM5\" is not a supported");
        CHECK_HOLDS(refused("a.med", sound), "not a MED file");
        CHECK_HOLDS(refused("a.stl", sound), "ends in .msh");
        for (std::size_t length = 0; length + 2 < sound.size(); length += 7) {
            QVERIFY(!refused("a.msh", sound.substr(0, length)).isEmpty());
        }
    }

    void pathsFollowTheProject() {
        const Scratch scratch;
        createFolder(scratch.path("sub"));
        const std::string mesh = scratch.write("m.msh", readTextFile("tests/io/two-bricks.msh"));
        writeProjectFile(scratch.path("p.json"), importMesh({}, mesh, {LengthUnit::Inch}).project);
        writeProjectFile(scratch.path("sub/p.json"), readProjectFile(scratch.path("p.json")));
        const Project project = readProjectFile(scratch.path("sub/p.json"));
        QCOMPARE(std::get<MeshFile>(project.solids[0].mesh).path, "../m.msh");
        CHECK_NEAR(Layout(project).size(), 0.0254 * std::sqrt(6.0), 1e-14);
        std::filesystem::remove(mesh);
        CHECK_HOLDS(problemsOf(readProjectFile(scratch.path("p.json"))),
                    "solid \"m\", mesh.file: cannot read");
    }

    void inlineMeshesAreChecked() {
        const auto parsed = [](const std::string& mesh) {
            return parseProject(
                R"({"format": "diapason", "version": 1, "materials": [{"name": "m", "young": 1, "poisson": 0, "density": 0}],
            "solids": [{"name": "s", "material": "m", "mesh": )" +
                mesh + "}]}");
        };
        const std::string nodes =
            R"({"nodes": [[0,0,0], [1,0,0], [0,1,0], [0,0,1], [1,0,1], [0,1,1]], "elements": )";
        for (const char* wedge : {"[1,2,3,4,5,6]", "[1,3,2,4,6,5]"}) {
            QCOMPARE(problemsOf(parsed(nodes + R"({"wedge6": [)" + wedge + "]}}")), "");
        }
        const auto refused = [&](const std::string& mesh) {
            return failureOf([&] { parsed(mesh); });
        };
        QCOMPARE(refused(nodes + R"({"tet4": [[0,1,2,3]]}})"),
                 "solid \"s\", mesh.elements.tet4[1]: has 0, which is not the number of a node; "
                 "they count from 1");
        CHECK_HOLDS(refused(nodes + R"({"tet4": [[1,2,3]]}})"), "has 3 nodes; give 4");
        CHECK_HOLDS(refused(nodes + R"({"quad4": []}})"), "unknown element");
        CHECK_HOLDS(refused(nodes + R"({"tet4": [[1,2,3,4]]}, "groups": {"g": [7]}})"),
                    "groups.g: has 7");
        CHECK_HOLDS(refused(R"({"file": "a", "block": {}})"), "give one of the keys");
    }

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

    void aDuplicateDoesNotEvictItsOriginalsMesh() {
        const Solid original{"a", "m", Block{.size = {1, 1, 1}, .divisions = {1, 1, 1}}};
        Solid duplicate = original;
        duplicate.name = "b";
        const auto first = meshOf(original, {});
        QVERIFY(meshOf(duplicate, {}) == first);
        std::get<Block>(duplicate.mesh).origin = {2, 0, 0};
        const auto second = meshOf(duplicate, {});
        QVERIFY(second != first);
        QVERIFY(meshOf(original, {}) == first);
        QVERIFY(meshOf(duplicate, {}) == second);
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

DIAPASON_TEST(test_mesh_files, TestMeshFiles)
#include "test_mesh_files.moc"
