#include "solver/results/amplitude_spectrum.h"

#include <unsupported/Eigen/FFT>

#include <bit>
#include <numbers>
#include <numeric>

namespace diapason {

Points amplitudeSpectrum(std::span<const double> samples, double step) {
    if (samples.size() < 4) {
        return {};
    }
    const auto count = static_cast<double>(samples.size());
    const double mean = std::accumulate(samples.begin(), samples.end(), 0.0) / count;
    // Padding fourfold keeps a peak that falls between two lines within 1 % of its height.
    std::vector<double> windowed(std::bit_ceil(4 * samples.size()));
    for (std::size_t index = 0; index < samples.size(); ++index) {
        windowed[index] =
            (samples[index] - mean) *
            std::pow(std::sin(std::numbers::pi * static_cast<double>(index) / count), 2);
    }
    Eigen::FFT<double> fft;
    fft.SetFlag(Eigen::FFT<double>::HalfSpectrum);
    std::vector<std::complex<double>> lines;
    fft.fwd(lines, windowed);

    Points spectrum(lines.size());
    for (std::size_t line = 0; line < lines.size(); ++line) {
        spectrum[line] = {static_cast<double>(line) / (step * static_cast<double>(windowed.size())),
                          4 * std::abs(lines[line]) / count};
    }
    return spectrum;
}

} // namespace diapason
