#include "solver/results/frequency_response.h"

namespace diapason {

std::complex<double> FrequencyResponse::at(Index slot, Index frequency) const {
    if (!amplitudes) {
        return {(*basis)(slot, 2 * frequency), (*basis)(slot, 2 * frequency + 1)};
    }
    return basis->row(slot).transpose().cwiseProduct(amplitudes->col(frequency)).sum();
}

Eigen::MatrixXd FrequencyResponse::partsAt(Index frequency) const {
    if (!amplitudes) {
        return basis->middleCols(2 * frequency, 2);
    }
    Eigen::MatrixXd parts(basis->rows(), 2);
    parts.col(0) = *basis * Eigen::VectorXd(amplitudes->col(frequency).real());
    parts.col(1) = *basis * Eigen::VectorXd(amplitudes->col(frequency).imag());
    return parts;
}

FrequencyResponse::Peak FrequencyResponse::peak() const {
    Peak best{recordedNodes.front()};
    const std::size_t stride = 1 + recordedNodes.size() * frequencies.size() / 300'000;
    for (std::size_t index = 0; index < recordedNodes.size(); index += stride) {
        for (std::size_t place = 0; place < 3 * frequencies.size(); ++place) {
            const auto frequency = static_cast<Index>(place / 3);
            if (const double size =
                    std::abs(at(slotOf(recordedNodes[index], place % 3), frequency));
                size > best.amplitude) {
                best = {recordedNodes[index], place % 3, frequency, size};
            }
        }
    }
    return best;
}

void FrequencyResponse::transfer(Archive& archive) {
    std::uint8_t modal = amplitudes ? 1 : 0;
    archive.plain(modal, frequencies);
    archive.nodes(recordedNodes);
    Archive::expect(!frequencies.empty() && !recordedNodes.empty());
    archive.shared(basis, archive.structure().slotCount(),
                   modal != 0 ? Archive::anySize : 2 * std::ssize(frequencies));
    if (modal != 0) {
        archive.shared(amplitudes, basis->cols(), std::ssize(frequencies));
    }
}

} // namespace diapason
