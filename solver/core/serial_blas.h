#pragma once

namespace diapason {

/// While any of these lives, BLAS keeps to the thread that calls it.
class SerialBlas {
public:
    SerialBlas();
    SerialBlas(const SerialBlas&) = delete;
    SerialBlas& operator=(const SerialBlas&) = delete;
    ~SerialBlas();
};

} // namespace diapason
