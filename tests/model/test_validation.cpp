#include "solver/core/vectors.h"
#include "solver/model/checks/validation.h"
#include "solver/model/fields/references.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

using namespace diapason;
using namespace diapason::testing;

class TestValidation : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void allProblemsComeAtOnce() {
        Project project = cantilever(Tube{0.1, 0.2}, Theory::Euler, 1, 2'000'000'000);
        project.materials[0].young = -1;
        project.materials[1].poisson = 0.6;
        project.nodes[1].at = {};
        project.members[0].section = "secton";
        addLoad(project, NodalLoad{{"nowhere"}});
        QCOMPARE(validate(project).size(), 7);
        for (const char* part :
             {R"(material "steel", young: is -1; give a value greater than zero)",
              R"(material "light", poisson: is 0.6)", R"(section "section", thickness:)",
              R"(member "beam", section: no section is named "secton"; did you mean "section"?)",
              R"(member "beam", divisions: is 2000000000)",
              R"(member "beam", to: the member has zero length)",
              R"(load case "case", loads[1].on: no node, member or group is named "nowhere")"}) {
            CHECK_HOLDS(refusal(project, "static"), part);
        }
    }

    void names() {
        Project project = cantilever(Circle{1}, Theory::Euler, 1, 2);
        project.nodes.insert(project.nodes.end(), {{"A"}, {"beam"}, {"beam:1"}, {""}, {"*"}});
        project.masses = {{"mass", "beam:2", 1}};
        project.analyses[1].name = "../x";
        for (const char* part : {R"(node "A", name: node 1 has the same name)",
                                 R"(member "beam", name: node 4 has)", "kept for the inner nodes",
                                 "node 6, name: a name cannot be empty", "selects everything",
                                 "needs more than its 2 divisions", R"(analysis "../x", name:)"}) {
            CHECK_HOLDS(refusal(project, "static"), part);
        }
    }

    void aTheoryAsksForTheConstantsItNeeds() {
        Project project = cantilever(FibreShape{{}, {{{0, 0}, 1}, {{1, 0}, 1}, {{0, 1}, 1}}},
                                     Theory::FibreTimoshenkoWarping, 1, 1);
        CHECK_HOLDS(
            refusal(project, "static"),
            R"(overrides: member "beam" (fibre-timoshenko-warping) needs j, shear_centre, iw, shear_area_y, shear_area_z)");
        project = cantilever(GeneralShape{1, 1, 1, 1}, Theory::Timoshenko, 1, 1);
        CHECK_HOLDS(refusal(project, "static"), "needs shear_area_y, shear_area_z");
        project.members[0].theory = Theory::Euler;
        QCOMPARE(refusal(project, "static"), "");
    }

    void impossibleSections() {
        const auto faults = [](const Shape& shape) {
            return refusal(cantilever(shape, Theory::Euler, 1, 1), "static");
        };
        CHECK_HOLDS(faults(FibreShape{}), "no fibres");
        CHECK_HOLDS(faults(FibreShape{{{{0, 1}, {0, 1}}, {{0.5, 2}, {0.9, 2}}}}),
                    "patches[2]: overlaps patch 1 around (0.75, 0.95)");
        CHECK_HOLDS(faults(FibreShape{{{{0, 1}, {0, 1}}, {{1, 2}, {1, 2}}}}),
                    "patches[2]: is disconnected from patch 1, around (1.5, 1.5)");
        const Points square{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
        CHECK_HOLDS(faults(Polygon{{{0, 0}, {2, 2}, {2, 0}, {0, 2}}}),
                    R"(section "section", outline: crosses or touches itself at (1, 1))");
        CHECK_HOLDS(faults(Polygon{{{0, 0}, {1, 0}, {2, 0}}}), "touches itself");
        CHECK_HOLDS(faults(Polygon{{{0, 0}, {1, 0}, {0, 0}}}), "encloses nothing");
        CHECK_HOLDS(faults(Polygon{square, {{{5, 5}, {6, 5}, {5, 6}}}}),
                    "holes[1]: lies outside the outline, at (5, 5)");
        CHECK_HOLDS(faults(Polygon{square, {{{1, 1}, {4, 2}, {1, 3}}}}),
                    "holes[1]: crosses or touches the outline at (4, 2)");
        CHECK_HOLDS(faults(Polygon{
                        square, {{{1, 1}, {3, 1}, {3, 3}, {1, 3}}, {{2, 2}, {2.5, 2}, {2, 2.5}}}}),
                    "holes[2]: lies within hole 1");
        CHECK_HOLDS(faults(IShape{10, 4, 1, 4, 1, 1, 2}),
                    "fillet: is 2, for which the other dimensions leave no room; give at most 1.5");
        CHECK_HOLDS(faults(Box{10, 4, 2}), "thickness: is 2");
        CHECK_HOLDS(faults(FibreShape{{{{0, 1}, {0, 1}, {1, 9}}}}), "on one line");
        CHECK_HOLDS(faults(FibreShape{{{{1, 0}, {0, 1}}}}), "patches[1].y: is [1, 0]");
        CHECK_HOLDS(faults(GeneralShape{1, 1, 1, 1, 1}), "iyz");
    }

    void conflictsAndDegenerateDirections() {
        Project project = cantilever(Circle{1}, Theory::Euler, 1, 2);
        project.members[0].yAxis = {-2, 0, 0};
        project.springs = {{"spring", "A", "A", {1}}};
        addLoad(project, ImposedDisplacement{{"B"}, {1}});
        addLoad(project, ImposedDisplacement{{"beam"}, {2}});
        for (const char* part : {"y_axis: lies along the member", "same node",
                                 R"(loads[2].ux: an earlier load imposes 1 on node "B")"}) {
            CHECK_HOLDS(refusal(project, "static"), part);
        }
    }

    void localAxesFollowTheConvention() {
        const auto localY = [](const Point3& to, double roll) {
            Project project = beam(Circle{1}, Theory::Euler, 1, 1);
            project.nodes[1].at = to;
            project.members[0].roll = roll;
            return toVector(Layout(project).members()[0].axes.value()[1]);
        };
        QCOMPARE(localY({0, 2, 0}, 0), Vector3(-1, 0, 0));
        QCOMPARE(localY({0, 0, -2}, 0), Vector3(0, 1, 0));
        QCOMPARE(localY({2, 0, 0}, 90), Vector3(0, 0, 1));
    }

    void renamingFollowsInnerNodes() {
        Item support = Support{"s", {"beam", "beam:3", "beams", "beam:x"}};
        QVERIFY(renameReferences(support, ItemKind::Member, "beam", "bar"));
        QCOMPARE(std::get<Support>(support).on, (Names{"bar", "bar:3", "beams", "beam:x"}));
        QVERIFY(!renameReferences(support, ItemKind::Material, "bar", "x"));
    }
};

DIAPASON_TEST(test_validation, TestValidation)
#include "test_validation.moc"
