#include "solver/core/vectors.h"
#include "solver/model/geometry/layout.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

/// The unit cube with its inner corners moved at random, and if `curved` its inner mid-edge nodes
/// too.
InlineMesh distortedCube(CellType type, bool curved) {
    Random random(5);
    SolidMesh mesh = generate(Block{{1, 1, 1}, {}, {3, 3, 3}, type});
    const SolidMesh regular = mesh;
    const auto shaken = [&](std::size_t node, const Vector3& from, double size) {
        const Vector3 at = toVector(regular.positions[node]);
        return toPoint(from + (at.minCoeff() > 0 && at.maxCoeff() < 1 ? size : 0) *
                                  toVector(random.values<3>(1)));
    };
    for (std::size_t node = 0; node < mesh.positions.size(); ++node) {
        mesh.positions[node] = shaken(node, toVector(mesh.positions[node]), 0.07);
    }
    const Topology& cell = topologyOf(type);
    for (std::size_t index = 0; cell.isQuadratic() && index < mesh.cells.size(); ++index) {
        const std::span<const std::size_t> nodes = mesh.nodesOf(index);
        for (const Edge& edge : cell.edges) {
            const std::size_t middle = nodes[cell.middleOf(edge)];
            mesh.positions[middle] = shaken(middle,
                                            (toVector(mesh.positions[nodes[edge[0]]]) +
                                             toVector(mesh.positions[nodes[edge[1]]])) /
                                                2,
                                            curved ? 0.012 : 0);
        }
    }
    return inlined(mesh);
}

double sumOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

} // namespace

class TestSolidElements : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void patchTest_data() {
        QTest::addColumn<CellType>("type");
        QTest::addColumn<bool>("curved");
        for (const CellType type : allCellTypes) {
            QTest::addRow("%s", std::string(nameOf(type)).c_str()) << type << false;
        }
        // A reduced rule cannot integrate a curved element's constant stress.
        for (const CellType type : {CellType::Hex20, CellType::Tet10, CellType::Wedge15}) {
            QTest::addRow("%s, curved", std::string(nameOf(type)).c_str()) << type << true;
        }
    }

    /// A linear field on the skin must give that field inside, and its constant stress.
    void patchTest() {
        QFETCH(CellType, type);
        QFETCH(bool, curved);
        Project project = solidModel(distortedCube(type, curved));
        const Matrix3 gradient = 1e-4 * Matrix3{{1, 2, -3}, {0.5, -1, 4}, {2, 1, 3}};
        const Layout layout(project);
        const PreparedMesh& mesh = *layout.solids()[0].mesh;
        Indices skin;
        for (const CellFace face : mesh.skin) {
            std::ranges::copy(mesh.ringOf(face), std::back_inserter(skin));
        }
        keepEachOnce(skin);
        QVERIFY(skin.size() + 8 <= layout.nodeCount());
        for (const std::size_t node : skin) {
            const Vector3 motion = gradient * toVector(layout.position(node));
            addLoad(project, ImposedDisplacement{{layout.nodeNames()[node]},
                                                 {motion.x(), motion.y(), motion.z()}});
        }
        const Answer answer(project, "static");
        const std::vector<double> uz = answer.column("displacements", "uz");
        for (std::size_t node = 0; node < layout.nodeCount(); ++node) {
            CHECK_WITHIN(uz[node], gradient.row(2).dot(toVector(layout.position(node))), 1e-14);
        }
        // With ν = ¼, both of Lamé's constants are the shear modulus.
        const Matrix3 stress = shearModulus * (gradient.trace() * Matrix3::Identity() + gradient +
                                               gradient.transpose());
        for (const auto& [name, expected] : std::map<std::string, double>{{"sxx", stress(0, 0)},
                                                                          {"syy", stress(1, 1)},
                                                                          {"szz", stress(2, 2)},
                                                                          {"sxy", stress(0, 1)},
                                                                          {"syz", stress(1, 2)},
                                                                          {"sxz", stress(0, 2)}}) {
            for (const double value : answer.column("stresses", name)) {
                CHECK_NEAR(value, expected, 1e-9);
            }
        }
    }

    void pressureAndWeightOnEveryElement() {
        for (const CellType type : allCellTypes) {
            Project project = solidModel(distortedCube(type, false));
            fix(project, "s/xmin", "ux");
            fix(project, "s/ymin", "uy");
            fix(project, "s/zmin", "uz");
            Project heavy = project;
            addLoad(project, Pressure{{"s/zmax"}, 3e6});
            addLoad(project, Pressure{{"s/xmax"}, -4e6});
            const Answer pressed(project, "static");
            for (const double value : pressed.column("stresses", "von_mises")) {
                CHECK_NEAR(value, 1e6 * std::sqrt(9 + 16 + 12), 1e-9);
            }
            CHECK_NEAR(pressed.column("displacements", "uz").back(), -(3e6 + poisson * 4e6) / young,
                       1e-9);

            addLoad(heavy, Gravity{{0, 0, -10}});
            CHECK_NEAR(sumOf(Answer(heavy, "static").column("reactions", "fz")), 10 * density,
                       1e-9);
        }
    }

    /// Pure bending has a quadratic field, which these elements hold exactly; hex8 locks.
    void pureBending() {
        for (const CellType type : {CellType::Hex8, CellType::Hex8Incompatible, CellType::Hex20,
                                    CellType::Tet10, CellType::Wedge15}) {
            Project project = solidModel(Block{{10, 1, 1}, {0, -0.5, -0.5}, {4, 2, 2}, type});
            constexpr double curvature = 1e-4;
            const Layout layout(project);
            for (const std::size_t node : layout.selectNodes({"s/xmin", "s/xmax"})) {
                const auto [x, y, z] = layout.position(node);
                addLoad(project, ImposedDisplacement{
                                     {layout.nodeNames()[node]},
                                     {curvature * x * z, -poisson * curvature * y * z,
                                      -curvature * (x * x + poisson * (z * z - y * y)) / 2}});
            }
            const Answer answer(project, "static");
            const double moment = 2 * std::ranges::max(answer.column("stresses", "sxx")) / 12;
            if (type == CellType::Hex8) {
                QVERIFY(std::ranges::max(answer.column("stresses", "sxz")) >
                        0.5 * young * curvature / 2);
            } else {
                CHECK_NEAR(moment, young * curvature / 12, 1e-8);
                CHECK_WITHIN(std::ranges::max(answer.column("stresses", "sxz")), 0,
                             1e-8 * young * curvature);
            }
        }
    }

    /// The first axial mode of a fixed-free bar, held from swelling, is at c / 4L.
    void frequenciesConvergeAtTheirRate() {
        const double exact = std::sqrt(3 * shearModulus / density) / 4;
        for (const CellType type : allCellTypes) {
            const auto error = [&](int divisions) {
                Project project = solidModel(
                    Block{{1, 0.2 / divisions, 0.2 / divisions}, {}, {divisions, 2, 2}, type});
                fix(project, "*", "uy uz");
                fix(project, "s/xmin", "ux");
                askForModes(project, 1);
                return std::abs(Answer(project, "modal").frequencies().at(0) / exact - 1);
            };
            CHECK_WITHIN(std::log2(error(4) / error(8)), topologyOf(type).isQuadratic() ? 4 : 2,
                         0.1);
        }
    }

    /// Lamé's thick tube in plane strain, under pressure inside.
    void thickTube() {
        for (const CellType type :
             {CellType::Hex20, CellType::Hex20Reduced, CellType::Tet10, CellType::Wedge15}) {
            Project project = solidModel(Cylinder{2, 1, 0.2, 90, {}, {8, 12, 2}, type});
            fix(project, "*", "uz");
            fix(project, "s/right", "uy");
            fix(project, "s/left", "ux");
            addLoad(project, Pressure{{"s/inner"}, 3e6});
            const Answer answer(project, "static");
            CHECK_NEAR(answer.displacement("s:1", "ux"),
                       1e6 * (1 + poisson) / young * (1 - 2 * poisson + 4), 1e-3);
            CHECK_NEAR(answer.cell("stresses", {{"node", "s:1"}}, "syy"), 5e6, 0.02);
        }
    }

    void cylindersReachTheAxis() {
        for (const CellType type : allCellTypes) {
            Project project = solidModel(Cylinder{1, 0, 2, 360, {}, {2, 12, 2}, type});
            fix(project, "s/bottom", "ux uy uz");
            addLoad(project, Gravity{{0, 0, -1}});
            const double area = topologyOf(type).isQuadratic() ? pi : 3;
            CHECK_NEAR(sumOf(Answer(project, "static").column("reactions", "fz")),
                       2 * area * density, 2e-4);
            // Its skin has no cracks inside: only the ends and the side.
            const Layout layout(project);
            QCOMPARE(layout.selectFaces({"*"}),
                     layout.selectFaces({"s/top", "s/bottom", "s/outer"}));
        }
    }
};

DIAPASON_TEST(test_solid_elements, TestSolidElements)
#include "test_solid_elements.moc"
