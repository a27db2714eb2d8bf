#include "solver/editing/sector_search.h"
#include "solver/model/geometry/sector.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

Eigen::Isometry3d tilt() {
    return Eigen::Translation3d(1, -2, 3) * Eigen::AngleAxisd(0.7, Vector3(1, 2, 0.5).normalized());
}

CyclicAnalysis& wheelOf(Project& project) {
    return std::get<CyclicAnalysis>(project.analyses.back().type);
}

/// A lobed disk that is swept and twisted, so that it has no mirror plane, about a skew axis.
Project impeller(int sectors, bool whole, double bore, CellType type, bool held) {
    const int around = sectors < 5 ? 4 : 2;
    const Cylinder plain{
        1,   bore, 0.3, whole ? 360 : 360.0 / sectors, {}, {2, around * (whole ? sectors : 1), 1},
        type};
    Project project = solidModel(mapped(generate(plain), [&](const Point3& at) {
        const double radius = std::hypot(at[0], at[1]);
        const double angle = std::atan2(at[1], at[0]);
        const double swept = angle + (0.5 + at[2]) * radius / sectors;
        const double lobe = 1 + 0.1 * radius * std::sin(sectors * angle + 1);
        return toPoint(tilt() * Vector3(radius * std::cos(swept), radius * std::sin(swept),
                                        at[2] * lobe + 0.1 * radius));
    }));
    askForModes(project, 12);
    if (held) {
        fix(project, bore > 0 ? "s/inner" : "s/outer", "ux uy uz");
    }
    if (!whole) {
        CyclicAnalysis& wheel = addWheel(project, sectors, sectors < 5 ? 12 : 6);
        wheel.axisPoint = toPoint(tilt().translation());
        wheel.axisDirection = toPoint(tilt().linear().col(2));
    }
    return project;
}

/// A free polygon of I-beams with a spoke to each corner, cut at the middle of its sides.
Project spokedWheel(int sectors, int copies, Theory theory) {
    Project project = beam(IShape{0.1, 0.08, 0.01, 0.06, 0.01, 0.006}, theory, 1, 1);
    project.nodes = {{"hub", {}}};
    project.members.clear();
    const auto at = [&](double step, double radius) {
        return Point3{radius * std::cos(2 * pi * step / sectors),
                      radius * std::sin(2 * pi * step / sectors), 0};
    };
    const auto cut = [&](int copy) { return "cut" + std::to_string(copy % sectors); };
    for (int copy = 0; copy < std::min(copies + 1, sectors); ++copy) {
        project.nodes.push_back({cut(copy), at(copy, std::cos(pi / sectors))});
    }
    for (int copy = 0; copy < copies; ++copy) {
        const std::string corner = "corner" + std::to_string(copy);
        project.nodes.push_back({corner, at(copy + 0.5, 1)});
        for (const auto& [from, to] :
             {std::pair(cut(copy), corner), {corner, cut(copy + 1)}, {"hub", corner}}) {
            project.members.push_back(
                {std::string(from).append(to), from, to, "section", "steel", theory, 2});
        }
    }
    askForModes(project, 16);
    if (copies == 1) {
        addWheel(project, sectors,
                 8) = {.sectors = sectors, .right = {"cut0"}, .left = {"cut1"}, .modes = 8};
    }
    return project;
}

/// Ascending, with each double mode twice.
std::vector<double> spectrumOf(const Answer& wheel) {
    std::vector<double> all;
    const std::vector<double> shapes = wheel.column("frequencies", "shapes");
    for (std::size_t mode = 0; mode < shapes.size(); ++mode) {
        all.insert(all.end(), static_cast<std::size_t>(shapes[mode]), wheel.frequencies()[mode]);
    }
    std::ranges::sort(all);
    return all;
}

bool sameSpectrum(const Answer& wheel, const Answer& whole, double tolerance) {
    const std::vector<double> expected = whole.frequencies();
    return std::equal(expected.begin(), expected.end(), spectrumOf(wheel).begin(),
                      [&](double exact, double found) {
                          return near(found, exact, tolerance, "frequency", __FILE__, __LINE__);
                      });
}

Eigen::Matrix3Xd motionsIn(const Answer& answer) {
    const Table& table = answer.table("mode_shapes");
    return Eigen::Matrix3Xd::NullaryExpr(
        3, static_cast<Index>(table.rowCount()),
        [&](Index axis, Index row) { return table.column(motionNames.at(axis)).at(row); });
}

} // namespace

class TestCyclic : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void directMethodEqualsTheWholeModel_data() {
        QTest::addColumn<int>("sectors");
        QTest::addColumn<double>("bore");
        QTest::addColumn<CellType>("type");
        QTest::addColumn<bool>("held");
        QTest::addRow("5, ring") << 5 << 0.3 << CellType::Hex8 << true;
        QTest::addRow("6, ring") << 6 << 0.3 << CellType::Hex8Incompatible << true;
        QTest::addRow("5, axis, free") << 5 << 0.0 << CellType::Hex20 << false;
        QTest::addRow("6, axis, free") << 6 << 0.0 << CellType::Tet10 << false;
        QTest::addRow("6, axis") << 6 << 0.0 << CellType::Wedge6 << true;
        QTest::addRow("2, axis, free") << 2 << 0.0 << CellType::Hex8 << false;
        QTest::addRow("3, ring, free") << 3 << 0.5 << CellType::Tet4 << false;
    }

    void directMethodEqualsTheWholeModel() {
        QFETCH(int, sectors);
        QFETCH(double, bore);
        QFETCH(CellType, type);
        QFETCH(bool, held);
        const Answer wheel(impeller(sectors, false, bore, type, held), "wheel");
        QCOMPARE(wheel.warnings(), "");
        QVERIFY(
            sameSpectrum(wheel, Answer(impeller(sectors, true, bore, type, held), "modal"), 1e-8));
        QCOMPARE(std::ranges::count(spectrumOf(wheel), 0.0), held ? 0 : 6);
    }

    void craigBamptonConvergesFromAbove() {
        for (const bool held : {true, false}) {
            Project project = impeller(5, false, 0, CellType::Hex20, held);
            const std::vector<double> exact = Answer(project, "wheel").frequencies();
            wheelOf(project).method = CyclicMethod::CraigBampton;
            std::vector<double> previous(exact.size(), 1e99);
            for (const int kept : {2, 8, 32, 1000}) {
                wheelOf(project).sectorModes = kept;
                const std::vector<double> found = Answer(project, "wheel").frequencies();
                for (std::size_t mode = 0; mode < exact.size(); ++mode) {
                    QVERIFY(found.at(mode) >= exact[mode] * (1 - 1e-10) &&
                            found[mode] <= previous[mode] * (1 + 1e-10));
                    CHECK_NEAR(found[mode], exact[mode],
                               kept == 1000 ? 1e-9
                               : kept == 32 ? 2e-3
                                            : 1);
                }
                QVERIFY(kept > 2 || found.back() > 1.01 * exact.back());
                previous = found;
            }
        }
    }

    /// Points that coincide in the rebuilt wheel move alike, in every shape.
    void shapesAreContinuousAcrossTheCuts() {
        for (const CyclicMethod method : {CyclicMethod::Direct, CyclicMethod::CraigBampton}) {
            Project project = impeller(6, false, 0, CellType::Hex8, false);
            wheelOf(project).method = method;
            const Layout layout(project);
            const Sector sector(wheelOf(project));
            std::vector<Vector3> places;
            for (int copy = 0; copy < 6; ++copy) {
                for (const Point3& position : layout.positions()) {
                    places.emplace_back(sector.placement(copy) * toVector(position));
                }
            }
            const Answer answer(project, "wheel");
            const Eigen::Matrix3Xd motions = motionsIn(answer);
            const auto count = std::ssize(places);
            QCOMPARE(motions.cols(), count * 6 * 6);
            int joints = 0;
            for (Index a = 0; a < count; ++a) {
                for (Index b = 0; b < a; ++b) {
                    for (Index first = 0;
                         (places[a] - places[b]).norm() < 1e-9 && first < motions.cols();
                         first += count) {
                        CHECK_WITHIN((motions.col(first + a) - motions.col(first + b)).norm(), 0,
                                     1e-13);
                        ++joints;
                    }
                }
            }
            QVERIFY(joints > 1000);
        }
    }

    /// N masses m on a string of springs k, each grounded by g: ω² = (g + 4k sin²(πn/N)) / m. All
    /// the rebuilt shapes together are orthonormal in the mass.
    void chainOfMasses() {
        for (const CyclicMethod method : {CyclicMethod::Direct, CyclicMethod::CraigBampton}) {
            constexpr int sectors = 8;
            Project project = emptyModel();
            project.nodes = {{"R", {1, 0, 0}}, {"L", {std::sqrt(0.5), std::sqrt(0.5), 0}}};
            project.masses = {{"m", "R", 2}};
            project.springs = {{"k", "R", "L", {0, 0, 5}}, {"g", "L", "", {0, 0, 3}}};
            fix(project, "R", "ux uy");
            addWheel(project, sectors, 1) = {
                .sectors = sectors, .right = {"R"}, .left = {"L"}, .modes = 1, .method = method};
            const Answer answer(project, "wheel");
            for (int diameter = 0; diameter <= 4; ++diameter) {
                CHECK_NEAR(
                    answer.frequencies().at(diameter),
                    std::sqrt((3 + 20 * std::pow(std::sin(pi * diameter / sectors), 2)) / 2) /
                        (2 * pi),
                    1e-12);
            }
            const std::vector<double> uz = answer.column("mode_shapes", "uz");
            QCOMPARE(uz.size(), 2U * sectors * sectors);
            for (int a = 0; a < sectors; ++a) {
                for (int b = 0; b < sectors; ++b) {
                    double product = 0;
                    for (int copy = 0; copy < sectors; ++copy) {
                        const int inA = 2 * (a * sectors + copy);
                        const int inB = 2 * (b * sectors + copy);
                        product += 2 * uz[inA] * uz[inB];
                    }
                    CHECK_WITHIN(product, a == b ? 1 : 0, 1e-12);
                }
            }
            project.masses.push_back({"again", "L", 2});
            CHECK_HOLDS(Answer(project, "wheel").warnings(), "the wheel has both there");
        }
    }

    void wheelOfBeamsEqualsTheWholeModel() {
        for (const int sectors : {5, 6}) {
            for (const Theory theory : {Theory::Euler, Theory::TimoshenkoWarping}) {
                Project project = spokedWheel(sectors, 1, theory);
                const Answer whole(spokedWheel(sectors, sectors, theory), "modal");
                QVERIFY(sameSpectrum(Answer(project, "wheel"), whole, 1e-8));
                wheelOf(project).method = CyclicMethod::CraigBampton;
                wheelOf(project).sectorModes = 200;
                QVERIFY(sameSpectrum(Answer(project, "wheel"), whole, 1e-8));
            }
        }
    }

    void hubLinkedToTheAxisEqualsTheWholeModel() {
        const auto withHub = [](bool whole) {
            Project project = impeller(5, whole, 0.3, CellType::Hex8, false);
            project.nodes = {{"hub", toPoint(tilt() * Vector3(0, 0, -0.2))}};
            project.links = {{"link", "hub", {"s/inner"}}};
            return project;
        };
        QVERIFY(
            sameSpectrum(Answer(withHub(false), "wheel"), Answer(withHub(true), "modal"), 1e-8));
    }

    void facesMatchWithinATolerance() {
        Project project = impeller(6, false, 0.3, CellType::Hex8, false);
        const std::vector<double> exact = Answer(project, "wheel").frequencies();
        SolidMesh mesh = *std::get<InlineMesh>(project.solids[0].mesh).value;
        project.solids[0].mesh = mapped(
            mesh, [](Point3 at) { return toPoint((1e5 * toVector(at)).array().round() / 1e5); });
        for (const CyclicMethod method : {CyclicMethod::Direct, CyclicMethod::CraigBampton}) {
            wheelOf(project).method = method;
            wheelOf(project).sectorModes = 100;
            const Answer rounded(project, "wheel");
            QCOMPARE(rounded.warnings(), "");
            for (std::size_t mode = 0; mode < exact.size(); ++mode) {
                CHECK_NEAR(rounded.frequencies().at(mode), exact[mode], 1e-4);
            }
        }

        mesh.positions[0][2] += 0.01;
        project.solids[0].mesh = inlined(mesh);
        CHECK_HOLDS(problemsOf(project), "node \"s:1\" lands 0.01 from");
        wheelOf(project).tolerance = 0.02;
        CHECK_HOLDS(Answer(project, "wheel").warnings(), "up to 0.01 m apart");
    }

    void wrongWheelsAreRefusedOrWarnedOf() {
        const Project sound = impeller(6, false, 0.3, CellType::Hex8, true);
        const auto changed = [&](const std::function<void(CyclicAnalysis&)>& change) {
            Project project = sound;
            change(wheelOf(project));
            return project;
        };
        CHECK_HOLDS(problemsOf(changed([](auto& wheel) { std::swap(wheel.right, wheel.left); })),
                    "the other way round");
        CHECK_HOLDS(problemsOf(changed([](auto& wheel) { wheel.sectors = 7; })), "do not match");
        CHECK_HOLDS(problemsOf(changed([](auto& wheel) { wheel.left = wheel.right; })),
                    "on both faces");
        CHECK_HOLDS(problemsOf(changed([](auto& wheel) { wheel.left.push_back("s:5"); })),
                    "node \"s:5\"");
        CHECK_HOLDS(problemsOf(changed([](auto& wheel) { wheel.nodalDiameters = {4}; })), "0 to 3");
        const Project cracked = changed([](auto& wheel) {
            wheel.right = {"s:1"};
            wheel.left = {"s:7"};
        });
        CHECK_HOLDS(Answer(cracked, "wheel").warnings(), "they are not tied");
    }

    void sectorIsFoundFromTheGeometry() {
        for (const int sectors : {2, 5, 24}) {
            // The cuts are curved, so the axis is given.
            Project project = impeller(sectors, false, 0, CellType::Tet10, true);
            const CyclicAnalysis given = wheelOf(project);
            const auto found = findSector(project, {.axisPoint = given.axisPoint,
                                                    .axisDirection = given.axisDirection,
                                                    .modes = given.modes});
            QVERIFY(found && *found == given);
        }
        const auto turned = [](const Point3& at) { return toPoint(tilt() * toVector(at)); };
        const auto flat = findSector(
            solidModel(mapped(generate(Cylinder{2, 1, 1, 40, {}, {2, 4, 2}}), turned)), {});
        QVERIFY(flat && flat->sectors == 9);
        CHECK_NEAR(std::abs(Sector(*flat).axis.dot(tilt().linear().col(2))), 1, 1e-12);

        const auto ofBeams = findSector(spokedWheel(7, 1, Theory::Euler), {});
        QVERIFY(ofBeams && ofBeams->sectors == 7 && ofBeams->left == Names{"cut1"});
        QVERIFY(!findSector(solidModel(Cylinder{2, 1, 1, 50, {}, {2, 5, 2}}), {}));
    }
};

DIAPASON_TEST(test_cyclic, TestCyclic)
#include "test_cyclic.moc"
