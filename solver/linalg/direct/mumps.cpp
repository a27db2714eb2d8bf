#include "solver/linalg/direct/mumps.h"

#include "solver/core/memory.h"
#include "solver/core/progress.h"
#include "solver/core/translation.h"
#include "solver/linalg/direct/cholmod_session.h"
#include "solver/linalg/direct/ordering_lock.h"

#include <dmumps_c.h>
#include <zmumps_c.h>

#include <algorithm>
#include <array>
#include <mutex>

namespace diapason {
namespace {

std::mutex& mumpsMutex() {
    static std::mutex mutex;
    return mutex;
}

/// One instance of MUMPS. Its controls and its information count from 1, as in its guide.
template <class State, void (*Call)(State*)>
class Instance {
public:
    Instance() {
        constexpr int wholeWorld = -987654;
        state.par = 1;
        state.sym = 2;
        state.comm_fortran = wholeWorld;
        run(-1);
        for (const int output : {1, 2, 3, 4}) {
            control(output) = 0;
        }
    }
    Instance(const Instance&) = delete;
    Instance& operator=(const Instance&) = delete;
    ~Instance() { run(-2); }

    State state{};

    int& control(int number) { return state.icntl[number - 1]; }
    [[nodiscard]] int information(int number) const { return state.infog[number - 1]; }

    /// Always in an order of ours: its own choice may be Scotch's, which varies from run to run.
    void analyse(std::vector<int>& rows, std::vector<int>& columns,
                 const std::vector<Index>& order) {
        m_places.resize(order.size());
        for (std::size_t place = 0; place < order.size(); ++place) {
            m_places[static_cast<std::size_t>(order[place])] = static_cast<int>(place + 1);
        }
        control(7) = control(12) = 1;
        state.perm_in = m_places.data();
        state.n = static_cast<int>(order.size());
        state.nnz = std::ssize(rows);
        state.irn = rows.data();
        state.jcn = columns.data();
        run(1);
        check();
    }

    /// Returns false if the matrix is singular.
    bool factorise() {
        constexpr int singular = -10;
        run(2);
        while (widenWorkspace()) {
            run(2);
        }
        if (information(1) != singular) {
            check();
        }
        return information(1) != singular;
    }

    /// Pivoting takes room that the analysis cannot foresee. Returns whether the last job lacked
    /// room, and the next factorisation will have more.
    bool widenWorkspace() {
        // Arrays too small to factorise, to solve or to refine, and buffers too small.
        constexpr std::array shortages{-8, -9, -11, -12, -14, -15, -17, -20};
        constexpr int largestPercentage = 50'000;
        if (std::ranges::count(shortages, information(1)) == 0 || control(14) > largestPercentage) {
            return false;
        }
        control(14) = 3 * std::max(control(14), 10);
        return true;
    }

    /// MUMPS keeps state in Fortran modules, so only one thread may be inside it.
    void run(int job) {
        const std::scoped_lock lock(mumpsMutex());
        state.job = job;
        Call(&state);
    }

    void check() const {
        // The first two are those of the analysis.
        if (information(1) == -5 || information(1) == -7 || information(1) == -13) {
            throw std::bad_alloc();
        }
        if (information(1) < 0) {
            throw SolveError(
                Tr::tr("the sparse solver failed with status {}", std::to_string(information(1))));
        }
    }

private:
    std::vector<int> m_places;
};

/// The order in which CHOLMOD would eliminate the unknowns of their sum.
std::vector<Index> sparseOrder(const std::vector<const SparseMatrix*>& matrices) {
    SparseMatrix pattern(matrices.front()->rows(), matrices.front()->cols());
    for (const SparseMatrix* matrix : matrices) {
        pattern += matrix->cwiseAbs();
    }
    CholmodSession session(pattern, true);
    session.common()->supernodal = CHOLMOD_SIMPLICIAL;
    const OrderingLock lock;
    cholmod_factor* factor = cholmod_l_analyze(session.matrix(), session.common());
    session.check();
    const auto* first = static_cast<const SuiteSparse_long*>(factor->Perm);
    std::vector<Index> order(first, first + factor->n);
    cholmod_l_free_factor(&factor, session.common());
    return order;
}

} // namespace

std::optional<Index> negativePivots(const SparseMatrix& matrix, const std::vector<Index>& order) {
    std::vector<int> rows;
    std::vector<int> columns;
    std::vector<double> values;
    forEachEntry(matrix, true, [&](Index row, Index column, double value) {
        rows.push_back(static_cast<int>(row + 1));
        columns.push_back(static_cast<int>(column + 1));
        values.push_back(value);
    });
    Instance<DMUMPS_STRUC_C, dmumps_c> mumps;
    mumps.control(6) = mumps.control(8) = 0; // No matching and no scaling of its own.
    mumps.control(13) = 1;                   // Count the pivots of the last front too.
    mumps.control(31) = 1;                   // Keep no factors.
    mumps.state.a = values.data();
    mumps.analyse(rows, columns, order);
    requireMemory(1e6 * mumps.information(26));
    return mumps.factorise() ? std::optional<Index>(mumps.information(12)) : std::nullopt;
}

struct ComplexSystem::State {
    std::vector<int> rows;
    std::vector<int> columns;
    std::vector<std::vector<double>> entries; ///< Of each matrix. MUMPS adds up those at one place.
    std::vector<std::complex<double>> values;
    Instance<ZMUMPS_STRUC_C, zmumps_c> mumps;
};

ComplexSystem::ComplexSystem(const std::vector<const SparseMatrix*>& matrices)
    : m_state(std::make_unique<State>()) {
    for (const SparseMatrix* matrix : matrices) {
        std::vector<double>& entries = m_state->entries.emplace_back();
        forEachEntry(*matrix, true, [&](Index row, Index column, double value) {
            m_state->rows.push_back(static_cast<int>(row + 1));
            m_state->columns.push_back(static_cast<int>(column + 1));
            entries.push_back(value);
        });
    }
    // The values change with the frequency, so the analysis must go by the pattern alone.
    m_state->mumps.control(6) = 0;
    m_state->mumps.control(8) = 7;
    m_state->mumps.analyse(m_state->rows, m_state->columns, sparseOrder(matrices));
    requireMemory(1e6 * m_state->mumps.information(17));
}

ComplexSystem::~ComplexSystem() = default;

bool ComplexSystem::factorise(const std::vector<std::complex<double>>& factors) {
    m_state->values.clear();
    for (std::size_t matrix = 0; matrix < factors.size(); ++matrix) {
        for (const double entry : m_state->entries[matrix]) {
            m_state->values.push_back(factors[matrix] * entry);
        }
    }
    m_state->mumps.state.a = reinterpret_cast<ZMUMPS_COMPLEX*>(m_state->values.data());
    return m_state->mumps.factorise();
}

Eigen::VectorXcd ComplexSystem::solve(Eigen::VectorXcd rightHandSide) {
    auto& mumps = m_state->mumps;
    const Eigen::VectorXcd given = rightHandSide;
    mumps.state.rhs = reinterpret_cast<ZMUMPS_COMPLEX*>(rightHandSide.data());
    mumps.run(3);
    while (mumps.widenWorkspace() && mumps.factorise()) {
        std::ranges::copy(given, rightHandSide.data());
        mumps.run(3);
    }
    mumps.check();
    return rightHandSide;
}

} // namespace diapason
