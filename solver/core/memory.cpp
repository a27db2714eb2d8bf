#include "solver/core/memory.h"

#include "solver/core/progress.h"
#include "solver/core/translation.h"

#include <sys/resource.h>

#include <fstream>
#include <limits>

namespace diapason {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// The number after the word `key`, or the first if there is no key.
std::optional<double> numberIn(const std::string& path, std::string_view key = {}) {
    std::ifstream file(path);
    file.imbue(std::locale::classic());
    for (std::string word; word != key && file >> word;) {
    }
    double value = 0;
    return file >> value ? std::optional(value) : std::nullopt;
}

double freeMemory() {
    double room = 1024 * numberIn("/proc/meminfo", "MemAvailable:").value_or(unlimited);
    std::string group;
    std::getline(std::ifstream("/proc/self/cgroup"), group);
    for (const std::string& folder :
         {"/sys/fs/cgroup" + group.substr(group.rfind(':') + 1), std::string("/sys/fs/cgroup")}) {
        room = std::min(room, numberIn(folder + "/memory.max").value_or(unlimited) -
                                  numberIn(folder + "/memory.stat", "anon").value_or(0));
    }
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
        // OpenBLAS maps its buffers on first use, and waits for ever if it cannot.
        constexpr double buffers = 3e8;
        room = std::min(room, static_cast<double>(limit.rlim_cur) -
                                  1024 * numberIn("/proc/self/status", "VmSize:").value_or(0) -
                                  buffers);
    }
    return std::max(0.0, room);
}

} // namespace

void requireMemory(double bytes, std::optional<double> available) {
    constexpr double trivial = 2e7;
    if (!available && bytes > trivial) {
        available = freeMemory();
    }
    if (available && bytes > *available) {
        throw SolveError(
            Tr::tr("this needs about {:.3g} GB of memory, but {:.3g} GB are free; use a "
                   "coarser mesh, fewer modes, or one sector of a wheel",
                   bytes / 1e9, *available / 1e9));
    }
}

} // namespace diapason
