#pragma once

#include <array>
#include <csignal>
#include <mutex>

namespace diapason {

/// Held around every call that may order a sparse matrix. METIS draws on the C library's one
/// sequence of random numbers, and swaps the process's signal handlers while it runs. So calls take
/// turns, and each leaves the sequence and the handlers as it found them.
class OrderingLock {
public:
    OrderingLock();
    OrderingLock(const OrderingLock&) = delete;
    OrderingLock& operator=(const OrderingLock&) = delete;
    ~OrderingLock();

private:
    std::scoped_lock<std::mutex> m_lock;
    struct sigaction m_onAbort{};
    alignas(int) std::array<char, 128> m_randomState{}; ///< As large as the C library's own.
    char* m_callersRandomState;
};

} // namespace diapason
