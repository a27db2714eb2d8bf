#include "solver/core/serial_blas.h"

#include <cblas.h>

#include <mutex>

namespace diapason {
namespace {

/// OpenBLAS has one number of threads for the whole process.
void countSerialUsers(int change) {
    static std::mutex mutex;
    static int users = 0;
    static int usual = 1;
    const std::scoped_lock lock(mutex);
    // A program that calls the library may have changed it since the last time.
    if (users == 0) {
        usual = openblas_get_num_threads();
    }
    users += change;
    openblas_set_num_threads(users > 0 ? 1 : usual);
}

} // namespace

SerialBlas::SerialBlas() {
    countSerialUsers(1);
}

SerialBlas::~SerialBlas() {
    countSerialUsers(-1);
}

} // namespace diapason
