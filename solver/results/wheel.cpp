#include "solver/results/wheel.h"

#include <numbers>

namespace diapason {

std::complex<double> phaseShift(int diameter, int sectors) {
    diameter %= sectors;
    return 2 * diameter == sectors ? -1
                                   : std::polar(1.0, 2 * std::numbers::pi * diameter / sectors);
}

Vector2 sectorFactors(const Sector& wheel, int diameter, int sector, double phase) {
    const std::complex<double> factor =
        phaseShift(diameter * sector, wheel.count) * std::polar(1.0, -phase);
    return {factor.real(), -factor.imag()};
}

} // namespace diapason
