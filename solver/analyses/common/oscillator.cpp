#include "solver/analyses/common/oscillator.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace diapason {

// With s a root of s² + 2ζωs + ω², z = u̇ − s̄u obeys ż = s·z − a(t), and u = Im z / Im s.
double oscillatorPeak(const Points& record, double frequency, double damping) {
    constexpr double samplesPerCycle = 200;
    const double omega = 2 * std::numbers::pi * frequency;
    damping = std::min(damping, 0.9999);
    const std::complex<double> s = omega * std::complex(-damping, std::sqrt(1 - damping * damping));
    std::complex<double> z = 0;
    double peak = 0;
    const auto run = [&](double duration, double from, double to) {
        // The response is (a + ȧ/s)/s, plus a free vibration.
        const std::complex<double> lead = (to - from) / duration / s;
        std::complex<double> free = z - (from + lead) / s;
        const auto steps = static_cast<int>(
            std::clamp(std::ceil(samplesPerCycle * frequency * duration), 1.0, 4000.0));
        const std::complex<double> decay = std::exp(s * (duration / steps));
        const std::complex<double> inverse = 1.0 / s;
        for (int step = 1; step <= steps; ++step) {
            free *= decay;
            z = free + (std::lerp(from, to, static_cast<double>(step) / steps) + lead) * inverse;
            peak = std::max(peak, std::abs(z.imag()));
        }
    };
    for (std::size_t point = 1; point < record.size(); ++point) {
        if (const double duration = record[point][0] - record[point - 1][0]; duration > 0) {
            run(duration, record[point - 1][1], record[point][1]);
        }
    }
    run(1 / frequency, 0, 0);
    return omega * omega * peak / s.imag();
}

} // namespace diapason
