#include "solver/linalg/direct/ordering_lock.h"

#include <cstdlib>
#include <dlfcn.h>

namespace diapason {
namespace {

std::mutex& oneAtATime() {
    static std::mutex mutex;
    return mutex;
}

/// What SIGTERM does outside METIS.
struct sigaction& onTerminate() {
    static struct sigaction action{};
    return action;
}

} // namespace

OrderingLock::OrderingLock()
    : m_lock(oneAtATime()),
      m_callersRandomState(initstate(1, m_randomState.data(), m_randomState.size())) {
    sigaction(SIGABRT, nullptr, &m_onAbort);
    sigaction(SIGTERM, nullptr, &onTerminate());
}

OrderingLock::~OrderingLock() {
    // METIS puts the handlers back, but not their flags.
    sigaction(SIGABRT, &m_onAbort, nullptr);
    sigaction(SIGTERM, &onTerminate(), nullptr);
    setstate(m_callersRandomState);
}

} // namespace diapason

/// Takes the place of METIS's signal handler, which jumps back into METIS: that swallows SIGTERM on
/// METIS's thread, and crashes on any other. SIGABRT is how METIS reports a lack of memory.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" void gk_sigthrow(int number) {
    if (number == SIGTERM) {
        sigaction(SIGTERM, &diapason::onTerminate(), nullptr);
        std::raise(SIGTERM);
    } else if (void* original = dlsym(RTLD_NEXT, "gk_sigthrow")) {
        reinterpret_cast<void (*)(int)>(original)(number);
    }
}
