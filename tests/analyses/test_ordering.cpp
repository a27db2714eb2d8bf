#include "solver/core/serial_blas.h"
#include "solver/linalg/direct/factorisation.h"
#include "solver/linalg/direct/mumps.h"
#include "solver/linalg/kernels/blas.h"
#include "tests/support/registry.h"

#include <QTest>

#include <atomic>
#include <csignal>
#include <future>

using namespace diapason;

namespace {

/// Of a cube of points, large enough for CHOLMOD to order it by METIS.
SparseMatrix laplacian() {
    constexpr Index side = 30;
    constexpr Index size = side * side * side;
    SparseBuilder entries;
    for (Index point = 0; point < size; ++point) {
        entries.add(point, point, 6);
        for (const Index step : {Index{1}, side, side * side}) {
            if (point / step % side > 0) {
                entries.add(point, point - step, -1);
                entries.add(point - step, point, -1);
            }
        }
    }
    return entries.build(size, size);
}

Eigen::MatrixXd solved(const SparseMatrix& matrix) {
    return factorise(matrix)->solve(Eigen::MatrixXd::Ones(matrix.rows(), 1));
}

std::atomic<int> terminations = 0;

void countTermination(int /*number*/) {
    ++terminations;
}

struct sigaction onTerminate() {
    struct sigaction action{};
    sigaction(SIGTERM, nullptr, &action);
    return action;
}

} // namespace

class TestOrdering : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void threadsGetTheSameDigits() {
        const SparseMatrix matrix = laplacian();
        const SerialBlas serial;
        const Eigen::MatrixXd alone = solved(matrix);
        auto other = std::async(std::launch::async, solved, std::cref(matrix));
        QVERIFY(solved(matrix) == alone);
        QVERIFY(other.get() == alone);
    }

    void aComplexSystemGetsTheSameDigits() {
        const SparseMatrix matrix = laplacian();
        const Eigen::VectorXcd ones = Eigen::VectorXcd::Ones(matrix.rows());
        const auto response = [&] {
            ComplexSystem system({&matrix});
            return system.factorise({{0, 2}}) ? system.solve(ones) : ones;
        };
        const Eigen::VectorXcd first = response();
        QVERIFY((-2 * (matrix * first.imag()) - ones.real()).norm() < 1e-9);
        QVERIFY(response() == first);
    }

    void sigtermReachesTheProgramDuringMetis() {
        struct sigaction ours{};
        struct sigaction usual{};
        ours.sa_handler = countTermination;
        sigaction(SIGTERM, &ours, &usual);
        const int flags = onTerminate().sa_flags;
        auto solving = std::async(std::launch::async, solved, laplacian());
        while (onTerminate().sa_handler == countTermination) {
            if (solving.wait_for(std::chrono::microseconds(200)) == std::future_status::ready) {
                sigaction(SIGTERM, &usual, nullptr);
                QSKIP("METIS was not seen to take the signal");
            }
        }
        std::raise(SIGTERM);
        solving.get();
        const struct sigaction after = onTerminate();
        sigaction(SIGTERM, &usual, nullptr);
        QCOMPARE(terminations.load(), 1);
        QVERIFY(after.sa_handler == countTermination && after.sa_flags == flags);
    }
};

DIAPASON_TEST(test_ordering, TestOrdering)
#include "test_ordering.moc"
