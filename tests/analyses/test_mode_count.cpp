#include "solver/analyses/run.h"
#include "solver/core/parallel.h"
#include "solver/editing/unit_change.h"
#include "solver/linalg/direct/factorisation.h"
#include "solver/linalg/direct/supernodes.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>
#include <numeric>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

Project cantilevers(int count, int divisions) {
    Project project = cantilever(Circle{0.005}, Theory::Euler, 1, divisions);
    for (int copy = 1; copy < count; ++copy) {
        const std::string number = std::to_string(copy);
        project.nodes.push_back({"A" + number, {0, 0.1 * copy, 0}});
        project.nodes.push_back({"B" + number, {1, 0.1 * copy, 0}});
        project.members.push_back({"beam" + number, "A" + number, "B" + number, "section", "steel",
                                   Theory::Euler, divisions});
        fix(project, "A" + number, "all");
    }
    return project;
}

double exact(std::size_t order) {
    return std::pow(std::array{1.8751040687, 4.6940911330, 7.8547574382}.at(order), 2) / (2 * pi) *
           0.0025 * std::sqrt(young / density);
}

} // namespace

class TestModeCount : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Each of six like round cantilevers bends two ways. The sizes take the dense, the
    /// single-vector and the block solver in turn.
    void clustersOfTwelve() {
        for (const int divisions : {4, 12, 40}) {
            for (const bool verify : {true, false}) {
                Project project = cantilevers(6, divisions);
                askForModes(project, 25);
                project.analyses[1].verify = verify;
                const Result result = runAnalysis(project, "modal");
                const std::vector<double> found = result.table("frequencies").values("frequency");
                for (std::size_t mode = 0; mode < 25; ++mode) {
                    CHECK_NEAR(found[mode], exact(mode / 12), divisions == 4 ? 1e-2 : 2e-4);
                }
                CHECK_HOLDS(QString::fromStdString(result.check()),
                            verify ? "36 of 36 modes below" : "not counted");
                QVERIFY(result.warnings.empty());
            }
        }
    }

    void aBandHasEveryModeInAnyUnits() {
        for (const UnitSystem units : {UnitSystem::MetreKilogram, UnitSystem::MillimetreTonne}) {
            Project project = convertedTo(units, cantilevers(6, 40));
            project.analyses[1].type =
                ModalAnalysis{.band = Interval{1.1 * exact(0), 1.001 * exact(2)}};
            const std::vector<double> found = Answer(project, "modal").frequencies();
            QCOMPARE(found.size(), 24U);
            CHECK_NEAR(found.front(), exact(1), 1e-5);
            CHECK_NEAR(found.back(), exact(2), 1e-5);
        }
    }

    /// A mass at the end of a stiff arm, on a massless cantilever: δ/F = (L³/3 + aL² + a²L)/EI.
    void armsAMillionTimesStiffer() {
        Project project = cantilever(Circle{0.01}, Theory::Euler, 1, 60);
        project.materials = {{"steel", young, 0.25, 1e-7}, {"stiff", 1e6 * young, 0.25, 1e-7}};
        project.nodes.push_back({"C", {1.5, 0, 0}});
        project.members.push_back({"arm", "B", "C", "section", "stiff", Theory::Euler, 4});
        project.masses = {{"m", "C", 2}};
        const Result result = runAnalysis(project, "modal");
        const double flexibility = (1.0 / 3 + 0.5 + 0.25) / (young * pi * 1e-8 / 4);
        CHECK_NEAR(result.table("frequencies").values("frequency")[1],
                   1 / (2 * pi * std::sqrt(2 * flexibility)), 1e-6);
        QVERIFY(result.warnings.empty());
    }

    /// Masses in a row between walls have ω = 2√(k/m) · sin(jπ / 2(n + 1)). Unjoined, all have one
    /// frequency.
    void longChainsAndLoneOscillators() {
        constexpr int count = 3000;
        for (const bool joined : {true, false}) {
            Project project = emptyModel();
            for (int index = 0; index < count; ++index) {
                const std::string name = "P" + std::to_string(index);
                project.nodes.push_back({name, {1.0 * index, 0, 0}});
                project.masses.push_back({name, name, 1});
                project.springs.push_back(
                    {name,
                     name,
                     joined && index > 0 ? "P" + std::to_string(index - 1) : "",
                     {1e6}});
            }
            project.springs.push_back({"wall", project.nodes.back().name, "", {1e6}});
            fix(project, "*", "uy uz");
            askForModes(project, joined ? 120 : 20);
            project.analyses[1].verify = joined;
            const std::vector<double> found = Answer(project, "modal").frequencies();
            QCOMPARE(found.size(), joined ? 120U : 20U);
            for (std::size_t mode = 0; mode < found.size(); ++mode) {
                CHECK_NEAR(
                    2 * pi * found[mode],
                    joined ? 2000 * std::sin(static_cast<double>(mode + 1) * pi / (2 * (count + 1)))
                           : 1000,
                    1e-9);
            }
        }
    }

    /// The Laplacian on a cube of n³ points has the eigenvalues Σ 4 sin²(jπ / 2(n + 1)).
    void solvesCountsAndRefusesWhatWillNotFit() {
        constexpr Index n = 14;
        SparseBuilder entries;
        Index below = 0;
        for (Index point = 0; point < n * n * n; ++point) {
            double value = 0;
            for (const Index stride : {Index{1}, n, n * n}) {
                entries.add(point, point, 2);
                value += 4 * std::pow(std::sin(static_cast<double>(point / stride % n + 1) * pi /
                                               (2 * (n + 1))),
                                      2);
                if (point / stride % n > 0) {
                    entries.add(point, point - stride, -1);
                    entries.add(point - stride, point, -1);
                }
            }
            below += value < 1.234 ? 1 : 0;
        }
        const SparseMatrix matrix = entries.build(n * n * n, n * n * n);
        const auto factor = factorise(matrix);
        for (const Index columns : {1, 8, 13, 40}) {
            const Eigen::MatrixXd wanted = Eigen::MatrixXd::Random(matrix.rows(), columns);
            CHECK_WITHIN((factor->solve(matrix * wanted) - wanted).cwiseAbs().maxCoeff(), 0, 1e-12);
        }
        SparseMatrix shifted = matrix;
        shifted.diagonal().array() -= 1.234;
        QCOMPARE(factor->negativeEigenvalues(shifted).value(), below);
        CHECK_HOLDS(failureOf([&] { factorise(matrix, 1e6); }),
                    "GB of memory, but 0.001 GB are free");
    }

    /// A factor of seven supernodes: a tree of three levels, and one on its own.
    void branchesSolveAlikeOnAnyNumberOfCores() {
        constexpr Index width = 200;
        const std::vector<std::vector<Index>> touched{{0, 2, 5}, {1, 2}, {2, 5}, {3, 5},
                                                      {4, 5},    {5},    {6}};
        std::vector<std::vector<Index>> rows;
        std::vector<Eigen::MatrixXd> panels;
        std::vector<Supernode> nodes;
        Eigen::MatrixXd factor = Eigen::MatrixXd::Zero(7 * width, 7 * width);
        for (const std::vector<Index>& blocks : touched) {
            std::vector<Index>& own = rows.emplace_back();
            for (Index row = 0; row < width * std::ssize(blocks); ++row) {
                own.push_back(blocks[static_cast<std::size_t>(row / width)] * width + row % width);
            }
            Eigen::MatrixXd& panel =
                panels.emplace_back(Eigen::MatrixXd::Random(std::ssize(own), width) / width);
            panel.triangularView<Eigen::StrictlyUpper>().setZero();
            panel.diagonal().array() += 2;
            factor(own, Eigen::seqN(own[0], width)) = panel;
            nodes.push_back({own, width, panel.data()});
        }
        std::vector<Index> order(7 * width);
        std::iota(order.rbegin(), order.rend(), 0);
        const Eigen::MatrixXd wanted = Eigen::MatrixXd::Random(7 * width, 5);
        const Eigen::MatrixXd loads = factor * (factor.transpose() * wanted);
        for (const std::size_t cores : {1U, 2U, 3U, 16U}) {
            Eigen::MatrixXd block = loads.colwise().reverse();
            SupernodalSolver(nodes, order, cores).solve(block);
            CHECK_WITHIN((block.colwise().reverse() - wanted).cwiseAbs().maxCoeff(), 0, 1e-13);
        }
    }

    void parallelTasksStopAndFail() {
        const std::stop_source stop;
        const Progress progress([&](double, std::string_view) { stop.request_stop(); },
                                stop.get_token());
        const auto endless = [](std::size_t, const Progress& own) {
            for (;;) {
                own.report(0);
            }
        };
        QCOMPARE(failureOf([&] { inParallel(5, progress, endless); }), "cancelled");
        QCOMPARE(failureOf([] {
                     inParallel(9, [](std::size_t task) {
                         if (task > 2) {
                             throw SolveError(std::to_string(task));
                         }
                     });
                 }),
                 "3");
    }
};

DIAPASON_TEST(test_mode_count, TestModeCount)
#include "test_mode_count.moc"
