#include "solver/core/vectors.h"
#include "solver/model/fields/references.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

class TestSolids : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void freeSolidHasSixRigidModesWithAllItsMass() {
        const Answer answer(solidModel(Block{{3, 1, 2}, {5, 5, 5}, {3, 2, 2}, CellType::Tet10}),
                            "modal");
        QCOMPARE(std::ranges::count(answer.frequencies(), 0.0), 6);
        CHECK_NEAR(answer.column("frequencies", "mass_x")[0], 6 * density, 1e-10);
        QCOMPARE(answer.warnings(), "");
    }

    void mechanismsAreNamed() {
        Project project = solidModel(Block{{1, 1, 1}, {}, {2, 2, 2}, CellType::Hex8});
        fix(project, "s:1", "ux uy uz rx ry rz");
        fix(project, "s:3", "ux uy uz");
        CHECK_HOLDS(refusal(project, "static"), "mechanism: nothing holds node \"s:");
        fix(project, "s:7", "uz");
        QCOMPARE(refusal(project, "static"), "");
        addLoad(project, NodalLoad{{"s:27"}, {0, 0, 0, 1}});
        CHECK_HOLDS(refusal(project, "static"), "nothing carries the load on node \"s:27\" in rx");

        // Two bricks that share only an edge.
        const SolidMesh four = generate(Block{{2, 2, 1}, {}, {2, 2, 1}, CellType::Hex8});
        SolidMesh hinged{four.positions, four.numbers, {}, {}, four.groups};
        hinged.addCell(CellType::Hex8, 1, four.nodesOf(0));
        hinged.addCell(CellType::Hex8, 2, four.nodesOf(3));
        project = solidModel(inlined(hinged));
        fix(project, "s/xmin", "ux uy uz");
        CHECK_HOLDS(refusal(project, "static"), "mechanism");
        CHECK_HOLDS(Answer(project, "modal").warnings(), "mechanism");

        project = solidModel(Block{{4, 1, 1}, {}, {1, 1, 1}, CellType::Hex20Reduced});
        CHECK_HOLDS(refusal(project, "modal"), "hourglass");
    }

    void eachMaterialHasItsOwnStress() {
        SolidMesh mesh = generate(Block{{2, 2, 1}, {}, {1, 2, 1}, CellType::Hex8});
        mesh.group("half").cells = {1};
        Project project = solidModel(inlined(mesh));
        project.materials.push_back({"soft", young / 4, poisson, 0});
        project.solids[0].materials = {{"half", "soft"}};
        fix(project, "s/xmin", "ux");
        fix(project, "s/ymin", "uy");
        fix(project, "s/zmin", "uz");
        addLoad(project, ImposedDisplacement{{"s/xmax"}, {2e-3}});
        const Answer answer(project, "static");
        CHECK_NEAR(answer.cell("stresses", {{"node", "s:3"}, {"material", "steel"}}, "sxx"),
                   young * 1e-3, 1e-10);
        CHECK_NEAR(answer.cell("stresses", {{"node", "s:3"}, {"material", "soft"}}, "sxx"),
                   young * 1e-3 / 4, 1e-10);
    }

    /// Half of a cantilever is a solid. Under a tip moment, with ν = 0, beam theory is exact.
    void rigidLinkJoinsABeamToAFace() {
        Project project = beam(Rectangle{0.1, 0.2}, Theory::Euler, 1, 2);
        project.materials[0].poisson = 0;
        project.solids = {
            {"s", "steel", Block{{1, 0.1, 0.2}, {-1, -0.05, -0.1}, {4, 1, 2}, CellType::Hex20}}};
        fix(project, "s/xmin", "ux uy uz");
        addLoad(project, NodalLoad{{"B"}, {500, 0, 0, 0, 1000}});
        CHECK_HOLDS(refusal(project, "static"), "mechanism");
        project.links = {{"link", "A", {"s/xmax"}}};
        const Answer answer(project, "static");
        const double rigidity = young * 0.1 * std::pow(0.2, 3) / 12;
        CHECK_NEAR(answer.displacement("B", "ry"), 1000 * 2 / rigidity, 1e-9);
        CHECK_NEAR(answer.displacement("B", "uz"), -1000 * 4 / (2 * rigidity), 1e-9);
        CHECK_NEAR(answer.displacement("B", "ux"), 500 * 2 / (young * 0.02), 1e-9);
        QCOMPARE(answer.warnings(), "");
        // Sideways, it is slender enough for Euler's frequency.
        CHECK_NEAR(Answer(project, "modal").frequencies()[0],
                   3.516015 / (2 * pi * 4) * std::sqrt(young * 0.01 / 12 / density), 3e-3);
    }

    void supportOnALinkTakesTheWholeReaction() {
        Project project = solidModel(Block{{2, 1, 1}, {}, {2, 2, 2}, CellType::Wedge15});
        project.nodes = {{"R", {-1, 0.5, 0.5}}};
        project.links = {{"link", "R", {"s/xmin"}}};
        fix(project, "R", "ux uy uz rx ry rz");
        addLoad(project, Gravity{{0, 0, -1}});
        const Answer answer(project, "static");
        CHECK_NEAR(answer.reaction("R", "fz"), 2 * density, 1e-9);
        CHECK_NEAR(answer.reaction("R", "my"), -4 * density, 1e-9);
    }

    /// A lever: Q moves twice as far as P.
    void equationsCarryStiffnessMassAndImposedMotion() {
        Project project = emptyModel();
        project.nodes = {{"P", {0, 0, 0}}, {"Q", {1, 0, 0}}, {"R", {2, 0, 0}}};
        project.springs = {{"p", "P", "", {3}}, {"q", "Q", "", {5}}};
        project.masses = {{"m", "Q", 2}};
        fix(project, "*", "uy uz");
        // The third repeats the others.
        project.equations = {{"a", {{"R", 0, 1}, {"P", 0, -4}}},
                             {"b", {{"Q", 0, 2}, {"R", 0, -1}}},
                             {"c", {{"Q", 0, 1}, {"P", 0, -2}}}};
        const Answer modes(project, "modal");
        QCOMPARE(modes.frequencies().size(), 1U);
        CHECK_NEAR(modes.frequencies()[0], std::sqrt(23.0 / 8) / (2 * pi), 1e-12);

        addLoad(project, ImposedDisplacement{{"P"}, {0.1}});
        const Answer pushed(project, "static");
        CHECK_NEAR(pushed.displacement("R", "ux"), 0.4, 1e-12);
        CHECK_NEAR(pushed.reaction("P", "fx"), 2.3, 1e-12);
        fix(project, "Q", "ux");
        CHECK_HOLDS(refusal(project, "static"), "contradict equation");
    }

    /// The mass rides on the mean of two massless springs, whose difference has no inertia.
    void equationOnMasslessNodesInventsNoMode() {
        Project project = emptyModel();
        project.nodes = {{"M", {0, 0, 0}}, {"P", {1, 0, 0}}, {"Q", {2, 0, 0}}};
        project.springs = {{"p", "P", "", {1}}, {"q", "Q", "", {3}}};
        project.masses = {{"m", "M", 1}};
        fix(project, "*", "uy uz");
        project.equations = {{"mean", {{"M", 0, 2}, {"P", 0, -1}, {"Q", 0, -1}}}};
        const std::vector<double> found = Answer(project, "modal").frequencies();
        QCOMPARE(found.size(), 1U);
        CHECK_NEAR(found[0], std::sqrt(3.0) / (2 * pi), 1e-12);
    }

    /// A sudden pressure on the end of a bar: its tip reaches twice the static deflection at 2L/c,
    /// and the stress at its root is then twice the pressure.
    void waveInABar() {
        Project project = solidModel(Block{{1, 0.005, 0.005}, {}, {40, 1, 1}, CellType::Hex20});
        fix(project, "*", "uy uz");
        fix(project, "s/xmin", "ux");
        addLoad(project, Pressure{{"s/xmax"}, 1e6});
        const double period = 4 / std::sqrt(3 * shearModulus / density);
        TransientAnalysis& run = addTransient(project, 30, period / 2);
        run.loads = {{"case"}};
        run.record = {"s:1", "s:81"};
        const Answer answer(project, "run");
        CHECK_NEAR(answer.column("history", "ux").back(), -2e6 / (3 * shearModulus), 0.01);
        const std::vector<double> stresses = answer.column("stress_history", "sxx");
        CHECK_NEAR(stresses[stresses.size() - 2], -2e6, 0.03);
    }

    void faultyElementsAreNamed() {
        const SolidMesh sound = generate(Block{{3, 1, 1}, {}, {3, 1, 1}, CellType::Hex8});
        SolidMesh mesh = sound;
        mesh.mirror(1);
        QCOMPARE(problemsOf(solidModel(inlined(mesh))).section('(', 0, 0),
                 "solid \"s\", mesh: element 2 is inverted ");
        mesh = sound;
        std::swap(mesh.connectivity[16], mesh.connectivity[17]);
        CHECK_HOLDS(problemsOf(solidModel(inlined(mesh))), "element 3 is inverted in part");
        CHECK_HOLDS(
            problemsOf(solidModel(mapped(
                sound, [](Point3 at) { return Point3{std::min(at[0], 2.0), at[1], at[2]}; }))),
            "element 3 is flat");
        mesh = sound;
        mesh.addCell(CellType::Hex8, 9, sound.nodesOf(0));
        CHECK_HOLDS(problemsOf(solidModel(inlined(mesh))), "element 9 overlaps element 1");
    }

    void badInputIsNamed() {
        Project project = solidModel(Block{});
        project.materials[0].poisson = 0.5;
        project.solids[0].materials = {{"xmin", "steel"}, {"xmxa", "steel"}};
        project.solids[0].faces = {{"zmin"}};
        project.solids.push_back({"huge", "steel", Block{.divisions = {1000, 1000, 1000}}});
        project.solids.push_back({"ring", "steel", Cylinder{.innerRadius = 1}});
        project.equations = {{"e", {{"s:1", 3, 1}}}};
        project.groups = {{"g", {"s:1"}}, {"h", {"g"}}};
        addLoad(project, Pressure{{"s/bottom"}, 1});
        fix(project, "s:99999", "ux");
        fix(project, "ring/top", "ux");
        const QString text = problemsOf(project);
        for (const char* part :
             {"incompressible", "\"xmin\" holds no whole element", "no group \"xmxa\"",
              "its own group \"zmin\"", "give 1000000000 elements", "give less than the radius",
              "has no rotation", "\"g\" is a group too", "no group of faces is named \"s/bottom\"",
              "named \"s:99999\""}) {
            CHECK_HOLDS(text, part);
        }
        QVERIFY(!text.contains("ring/top"));
    }

    void pickedFacesFollowTheSurfaceAndTheName() {
        Project project = solidModel(Cylinder{2, 1, 1, 360, {}, {2, 16, 2}, CellType::Tet10});
        project.solids[0].faces = {
            {"bore", {0.9, 0.1, 0.5}}, {"ends", {1.5, 0, 0}}, {"ends", {0, 1.5, 1.1}}};
        const Layout layout(project);
        QCOMPARE(layout.selectNodes({"s/bore"}), layout.selectNodes({"s/inner"}));
        QCOMPARE(layout.selectFaces({"s/ends"}), layout.selectFaces({"s/top", "s/bottom"}));

        Item support = Support{"f", {"s/bore", "s:3", "s/*", "st/bore", "s"}};
        QVERIFY(renameReferences(support, ItemKind::Solid, "s", "hub"));
        QCOMPARE(std::get<Support>(support).on,
                 (Names{"hub/bore", "hub:3", "hub/*", "st/bore", "s"}));
    }
};

DIAPASON_TEST(test_solids, TestSolids)
#include "test_solids.moc"
