#include "solver/results/frequency_response.h"

namespace diapason {

std::complex<double> FrequencyResponse::at(Index slot, Index frequency) const {
    if (!amplitudes) {
        return {(*shapes)(slot, 2 * frequency), (*shapes)(slot, 2 * frequency + 1)};
    }
    return shapes->row(slot).transpose().cwiseProduct(amplitudes->col(frequency)).sum();
}

Index FrequencyResponse::nearestTo(double frequency) const {
    return std::ranges::min_element(frequencies, {},
                                    [&](double own) { return std::abs(own - frequency); }) -
           frequencies.begin();
}

Eigen::MatrixXd FrequencyResponse::partsAt(Index frequency) const {
    if (!amplitudes) {
        return shapes->middleCols(2 * frequency, 2);
    }
    Eigen::MatrixXd parts(shapes->rows(), 2);
    parts.col(0) = *shapes * Eigen::VectorXd(amplitudes->col(frequency).real());
    parts.col(1) = *shapes * Eigen::VectorXd(amplitudes->col(frequency).imag());
    return parts;
}

std::complex<double> baseMotionAt(const std::optional<BaseMotion>& base, double omega, int order) {
    if (!base) {
        return 0;
    }
    std::complex<double> value = base->amplitude;
    for (int given = static_cast<int>(base->quantity); given != order;
         given += given < order ? 1 : -1) {
        value *= std::complex(0.0, given < order ? omega : -1 / omega);
    }
    return value;
}

std::complex<double> FrequencyResponse::totalAt(Index slot, Index frequency, int order) const {
    const double omega = 2 * std::numbers::pi * frequencies[static_cast<std::size_t>(frequency)];
    std::complex<double> value = at(slot, frequency);
    for (int derivative = 0; derivative < order; ++derivative) {
        value *= std::complex(0.0, omega);
    }
    const double share = slot % 6 < 3 ? baseAcceleration(slot % 6, 1) : 0;
    return share != 0 ? value + share * baseMotionAt(base, omega, order) : value;
}

Eigen::VectorXcd FrequencyResponse::coordinatesAt(Index frequency) const {
    const double omega = 2 * std::numbers::pi * frequencies[static_cast<std::size_t>(frequency)];
    Eigen::VectorXcd own = Eigen::VectorXcd::Zero(shapeCount());
    if (amplitudes) {
        own = amplitudes->col(frequency);
    } else {
        own.segment<2>(2 * frequency) << 1, std::complex(0.0, 1.0);
    }
    Eigen::VectorXcd all(coordinateCount());
    all << own, std::complex(0.0, omega) * own, -omega * omega * own, 1,
        baseMotionAt(base, omega, 2);
    return all;
}

Coordinates FrequencyResponse::coordinates() const {
    Eigen::MatrixXd dense(coordinateCount(), amplitudes ? 2 * std::ssize(frequencies) : 0);
    SparseBuilder sparse;
    for (Index frequency = 0; frequency < std::ssize(frequencies); ++frequency) {
        const Eigen::VectorXcd own = coordinatesAt(frequency);
        Eigen::MatrixX2d parts(own.size(), 2);
        parts << own.real(), own.imag();
        if (amplitudes) {
            dense.middleCols<2>(2 * frequency) = parts;
        } else {
            sparse.addBlock(0, 2 * frequency, parts);
        }
    }
    return amplitudes ? Coordinates(std::move(dense))
                      : Coordinates(sparse.build(coordinateCount(), 2 * std::ssize(frequencies)));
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
    Superposition::transfer(archive);
    std::uint8_t modal = amplitudes ? 1 : 0;
    std::uint8_t shaken = base ? 1 : 0;
    BaseMotion motion = base.value_or(BaseMotion{});
    auto quantity = static_cast<std::uint8_t>(motion.quantity);
    archive.plain(modal, frequencies, shaken, quantity, motion.amplitude);
    archive.nodes(recordedNodes);
    Archive::expect(!frequencies.empty() && !recordedNodes.empty() && elementLoads.size() == 2 &&
                    quantity < 3 && (modal != 0 || shapeCount() == 2 * std::ssize(frequencies)));
    if (archive.loads() && shaken != 0) {
        base = {toPoint(baseAcceleration.col(1)), static_cast<Measured>(quantity),
                motion.amplitude};
    }
    if (modal != 0) {
        archive.shared(amplitudes, shapes->cols(), std::ssize(frequencies));
    }
}

} // namespace diapason
