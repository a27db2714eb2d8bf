#include "tests/io/mesh_checks.h"
#include "tests/support/checks.h"
#include "tests/support/registry.h"

using namespace diapason;
using namespace diapason::testing;

class TestMailFiles : public QObject {
    Q_OBJECT

private Q_SLOTS:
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
};

DIAPASON_TEST(test_mail_files, TestMailFiles)
#include "test_mail_files.moc"
