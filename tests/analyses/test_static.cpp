#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"

using namespace diapason;
using namespace diapason::testing;

namespace {

const GeneralShape openShape{.area = 0.01,
                             .iy = 2e-5,
                             .iz = 1e-5,
                             .j = 1e-6,
                             .iw = 1e-7,
                             .shearAreaY = 5e-3,
                             .shearAreaZ = 4e-3};
/// Its √(GJ/(E·Iw)), and its free rate of twist under a torque of 100.
const double k = std::sqrt(shearModulus * openShape.j / (young * 1e-7));
const double twistRate = 100 / (shearModulus * openShape.j);

Project withTipLoad(Project project, const Components& force) {
    addLoad(project, NodalLoad{{"B"}, force});
    return project;
}

} // namespace

class TestStatic : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void productOfInertiaBendsSideways() {
        GeneralShape shape = openShape;
        shape.iyz = 6e-6;
        const Answer answer(withTipLoad(cantilever(shape, Theory::Timoshenko, 2, 1), {0, 0, 1000}),
                            "static");
        const double scale = 1000 * 8 / (3 * young * (shape.iy * shape.iz - shape.iyz * shape.iyz));
        CHECK_NEAR(answer.displacement("B", "uz"), scale * shape.iz + 2000 / (shearModulus * 4e-3),
                   1e-12);
        CHECK_NEAR(answer.displacement("B", "uy"), -scale * shape.iyz, 1e-12);
    }

    void loadOffTheShearCentreTwists() {
        GeneralShape shape = openShape;
        shape.shearCentre = {-0.05, 0};
        Project project = withTipLoad(cantilever(shape, Theory::Euler, 2, 1), {0, 0, 1000});
        const Answer atCentroid(project, "static");
        CHECK_NEAR(atCentroid.displacement("B", "rx"), 50 * 2 / (shearModulus * shape.j), 1e-12);
        CHECK_NEAR(atCentroid.force("beam", 1, "mx_shear_centre"), 50, 1e-12);
        project.sections[0].referenceAxis = shape.shearCentre;
        CHECK_WITHIN(Answer(project, "static").displacement("B", "rx"), 0, 1e-15);
    }

    /// Vlasov's cantilever, as two members of which the second runs backwards.
    void warpingIsContinuousAlongAStraightRun() {
        Project project =
            withTipLoad(cantilever(openShape, Theory::TimoshenkoWarping, 2, 10), {0, 0, 0, 100});
        project.nodes.push_back({"C", {0.7, 0, 0}});
        project.members[0].to = "C";
        project.members.push_back(
            {"back", "B", "C", "section", "steel", Theory::FibreTimoshenkoWarping, 15});
        const Answer answer(project, "static");
        CHECK_NEAR(answer.displacement("B", "rx"), twistRate * (2 - std::tanh(2 * k) / k), 1e-6);
        CHECK_NEAR(answer.displacement("B", "warp"), twistRate * (1 - 1 / std::cosh(2 * k)), 1e-6);
        CHECK_NEAR(answer.force("beam", 0, "bimoment"), 100 * std::tanh(2 * k) / k, 1e-6);
    }

    void bimomentBetweenNodes() {
        Project project = beam(openShape, Theory::TimoshenkoWarping, 2, 1);
        fix(project, "*", "ux uy uz rx");
        addLoad(project, DistributedLoad{{"beam"}, Axes::Local, {0, 0, 0, 100}});
        CHECK_NEAR(Answer(project, "static").force("beam", 1, "bimoment"),
                   -100 / (k * k) * (1 - 1 / std::cosh(k)), 1e-12);
    }

    void warpingIsFreeAtACornerOrARelease() {
        Project corner =
            withTipLoad(beam(openShape, Theory::TimoshenkoWarping, 2, 4), {0, 0, 0, 100});
        corner.nodes.push_back({"C", {0, 1, 0}});
        corner.members.push_back({"stub", "C", "A", "section", "steel", Theory::TimoshenkoWarping});
        fix(corner, "A", "ux uy uz rx ry rz");
        fix(corner, "C", "all");
        CHECK_NEAR(Answer(corner, "static").displacement("B", "rx"), 2 * twistRate, 1e-12);

        fix(corner, "A", "warp");
        corner.members[0].releases[0] = motions("warp");
        CHECK_NEAR(Answer(corner, "static").displacement("B", "rx"), 2 * twistRate, 1e-12);
    }

    void aSectionThatDoesNotWarpIsNotRestrained() {
        GeneralShape shape = openShape;
        shape.iw = 0;
        const Answer answer(
            withTipLoad(cantilever(shape, Theory::TimoshenkoWarping, 2, 1), {0, 0, 0, 100}),
            "static");
        CHECK_NEAR(answer.displacement("B", "rx"), 2 * twistRate, 1e-12);
    }

    void coarseWarpingDrawsAWarning() {
        CHECK_HOLDS(
            Answer(cantilever(Rectangle{0.02, 0.04}, Theory::TimoshenkoWarping, 2, 1), "static")
                .warnings(),
            "\"beam\" is too stiff in torsion");
    }

    /// The flanges of a twisted I bend: at their tips the stress is B·(bh/4)/Iw, with Iw =
    /// t·b³h²/24.
    void fibresCarryTheStressOfRestrainedWarping() {
        FibreShape shape{{{{-0.1, 0.1}, {0.199, 0.201}, {10, 1}},
                          {{-0.001, 0.001}, {-0.199, 0.199}, {1, 10}},
                          {{-0.1, 0.1}, {-0.201, -0.199}, {10, 1}}}};
        Project project =
            withTipLoad(cantilever(shape, Theory::FibreTimoshenkoWarping, 2, 4), {0, 0, 0, 1});
        const Answer answer(project, "static");
        const double perBimoment = 0.09 * 0.2 / (0.002 * 0.008 * 0.16 / 24);
        // The twist takes the top flange towards −y, so at the root its +y side is stretched.
        CHECK_NEAR(answer.cell("fibre_stresses", {{"x", 0.0}, {"y", 0.09}, {"z", 0.2}}, "stress"),
                   answer.force("beam", 0, "bimoment") * perBimoment, 1e-3);
        QCOMPARE(answer.warnings(), "");

        shape.patches.erase(shape.patches.begin() + 1);
        project.sections[0] = {"section", shape, {}, {1e-9, 1e-7, 5e-4, 5e-4, AtCentroid{}}};
        CHECK_HOLDS(Answer(project, "static").warnings(), "\"beam\" carries a bimoment");
    }

    void aReleaseMakesAProppedCantilever() {
        Project project = cantilever(openShape, Theory::Euler, 4, 1);
        fix(project, "B", "all");
        project.members[0].releases[1] = motions("ry");
        addLoad(project, DistributedLoad{{"beam"}, Axes::Global, {0, 0, -1000}});
        const Answer answer(project, "static");
        CHECK_NEAR(answer.reaction("B", "fz"), 3 * 4000.0 / 8, 1e-12);
        CHECK_NEAR(answer.force("beam", 0, "my"), 1000.0 * 16 / 8, 1e-12);
        CHECK_NEAR(answer.force("beam", 2, "my"), -1000.0 * 16 / 16, 1e-12);
        CHECK_WITHIN(answer.force("beam", 4, "my"), 0, 1e-9);
    }

    /// The apex has rotations only about the two bars, which are skew to the axes.
    void pinJointsNeedNoRotationalSupport() {
        Project project = beam(openShape, Theory::Euler, 6, 1);
        project.nodes.push_back({"C", {3, 2.4, 3.2}});
        project.members = {{"left", "A", "C", "section", "steel", Theory::Euler, 2},
                           {"right", "B", "C", "section", "steel", Theory::Euler, 2}};
        project.members[0].releases =
            project.members[1].releases = {motions("ry rz"), motions("ry rz")};
        fix(project, "A", "all");
        fix(project, "B", "all");
        CHECK_HOLDS(refusal(project, "static"), "mechanism: nothing holds node \"C\" in uy");

        fix(project, "C", "uy");
        addLoad(project, NodalLoad{{"C"}, {0, 0, -3200}});
        CHECK_NEAR(Answer(project, "static").force("left", 2.5, "n"), -2500, 1e-12);

        addLoad(project, NodalLoad{{"C"}, {0, 0, 0, 0, 1, 0}});
        CHECK_HOLDS(refusal(project, "static"),
                    "mechanism: nothing carries the load on node \"C\" in ry");
    }

    void imposedDisplacement() {
        Project project = cantilever(openShape, Theory::Euler, 2, 3);
        addLoad(project, ImposedDisplacement{{"B"}, {std::nullopt, 0.01}});
        const Answer answer(project, "static");
        QCOMPARE(answer.displacement("B", "uy"), 0.01);
        CHECK_NEAR(answer.reaction("B", "fy"), 3 * young * openShape.iz * 0.01 / 8, 1e-12);

        // Moving a statically determinate structure strains nothing.
        project.loadCases[0].loads = {ImposedDisplacement{{"A"}, {std::nullopt, 0.01}}};
        const Answer moved(project, "static");
        CHECK_NEAR(moved.displacement("B", "uy"), 0.01, 1e-12);
        QCOMPARE(moved.warnings(), "");
    }

    void springsInSeriesUnderAWeight() {
        Project project = emptyModel();
        project.nodes = {{"A"}, {"B"}, {"unused"}};
        project.springs = {{"ground", "A", "", {0, 0, 100}}, {"link", "A", "B", {0, 0, 50}}};
        project.masses = {{"mass", "B", 2}};
        fix(project, "B", "ux uy");
        addLoad(project, Gravity{{0, 0, 10}});
        const Answer answer(project, "static");
        CHECK_NEAR(answer.displacement("B", "uz"), 0.6, 1e-14);
        CHECK_NEAR(answer.cell("spring_forces", {{"spring", "link"}}, "fz"), 20, 1e-14);
        CHECK_NEAR(answer.cell("spring_forces", {{"spring", "ground"}}, "fz"), -20, 1e-14);
    }

    void fibreStressesShareTheLoadByModulus() {
        const FibreShape shape{{{{-0.1, 0.1}, {-0.1, 0.1}, {2, 2}, "light"}}, {{{0, 0}, 0.01}}};
        Project project =
            withTipLoad(cantilever(shape, Theory::FibreEuler, 1, 1), {1e5, 0, 0, 0, 0, 100});
        project.sections[0].overrides = {.j = 1e-4, .shearCentre = AtCentroid{}};
        const Answer answer(project, "static");
        const double strain = 1e5 / (young * (0.01 + 0.04 / 7));
        CHECK_NEAR(answer.cell("fibre_stresses", {{"x", 0.5}, {"material", "steel"}}, "stress"),
                   young * strain, 1e-12);
        CHECK_NEAR(answer.cell("fibre_stresses", {{"x", 0.5}, {"y", 0.05}}, "strain"),
                   strain - 100 * 0.05 / (young / 7 * 1e-4), 1e-12);
    }

    void aMemberMayEndOnAnInnerNode() {
        Project project = cantilever(openShape, Theory::Euler, 2, 2);
        project.nodes.push_back({"C", {1, 3, 0}});
        project.members.insert(project.members.begin(),
                               {"arm", "beam:1", "C", "section", "steel", Theory::Euler});
        addLoad(project, NodalLoad{{"C"}, {0, 0, 10}});
        const Answer answer(project, "static");
        CHECK_NEAR(answer.force("beam", 0.4, "mx"), 30, 1e-11);
        // Both sides of the jump are listed.
        QCOMPARE(std::ranges::count(answer.column("member_forces", "x"), 1.0), 2);
    }

    void anAnalysisChoosesItsSupports() {
        Project project = withTipLoad(cantilever(openShape, Theory::Euler, 2, 1), {0, 10});
        fix(project, "B", "uy");
        CHECK_NEAR(Answer(project, "static").reaction("B", "fy"), -10, 1e-14);
        project.analyses[0].supports = Names{"support 1"};
        CHECK_NEAR(Answer(project, "static").reaction("A", "fy"), -10, 1e-13);
    }

    void mechanismsAreNamedEvenWhenUnloaded() {
        Project project = beam(openShape, Theory::Euler, 2, 50);
        fix(project, "A", "ux uy uz");
        fix(project, "B", "uy uz");
        project.supports[0].fix = motions("uy uz");
        CHECK_HOLDS(refusal(project, "static"), "mechanism: nothing holds node \"A\" in ux");

        // A spin counts only once something loads it.
        fix(project, "A", "ux");
        QCOMPARE(refusal(project, "static"), "");
        addLoad(project, DistributedLoad{{"beam"}, Axes::Local, {0, 0, 0, 1}});
        CHECK_HOLDS(refusal(project, "static"), "mechanism: nothing holds node \"A\" in rx");

        fix(project, "A", "rx");
        project.members[0].releases = {motions("rx"), motions("rx")};
        CHECK_HOLDS(refusal(project, "static"), "member \"beam\" at node \"A\" in local rx");
    }

    void skewMechanismsAreFound() {
        for (unsigned seed = 0; seed < 20; ++seed) {
            Random random(seed);
            Project project = randomFrame(random);
            project.supports.clear();
            fix(project, "N0", "ux uy uz");
            fix(project, "N4", "ux uy uz");
            CHECK_HOLDS(refusal(project, "static"), "the structure is a mechanism");
        }
    }

    void aSoftSpringIsNoMechanism() {
        Project project = withTipLoad(beam(openShape, Theory::Euler, 2, 10), {1});
        fix(project, "A", "uy uz rx ry rz");
        project.springs = {{"soft", "A", "", {1}}};
        CHECK_NEAR(Answer(project, "static").displacement("B", "ux"),
                   1 + 2 / (young * openShape.area), 1e-12);
    }

    void fineMeshesAreRightOrRefused() {
        for (const int divisions : {1000, 3000, 10'000, 100'000}) {
            const Project project =
                withTipLoad(cantilever(openShape, Theory::Euler, 2, divisions), {0, 1000});
            try {
                CHECK_NEAR(Answer(project, "static").displacement("B", "uy"),
                           8000 / (3 * young * openShape.iz), 1e-6);
            } catch (const std::runtime_error& error) {
                QVERIFY(divisions > 1000);
                CHECK_HOLDS(error.what(), "fewer divisions");
            }
        }
    }
};

DIAPASON_TEST(test_static, TestStatic)
#include "test_static.moc"
