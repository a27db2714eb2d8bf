#pragma once

#include "solver/results/superposition.h"

#include <complex>

namespace diapason {

/// At each frequency the structure moves by Re(u · exp(iωt)), relative to its base. The shapes are
/// the modes; or for a direct solution, Re u and Im u at each frequency. The loads are the forces,
/// and the inertia under a unit acceleration of the base.
struct FrequencyResponse : Superposition {
    std::vector<double> frequencies{}; ///< In Hz.
    /// The amplitudes of the modes, a column for each frequency. Null for a direct solution.
    std::shared_ptr<const Eigen::MatrixXcd> amplitudes{};
    Indices recordedNodes{};
    std::optional<BaseMotion> base{};

    [[nodiscard]] std::complex<double> at(Index slot, Index frequency) const;
    /// The place in `frequencies`.
    [[nodiscard]] Index nearestTo(double frequency) const;
    /// Re u and Im u.
    [[nodiscard]] Eigen::MatrixXd partsAt(Index frequency) const;
    /// The displacement, the velocity or the acceleration of a slot, with that of the base.
    [[nodiscard]] std::complex<double> totalAt(Index slot, Index frequency, int order) const;

    [[nodiscard]] Eigen::VectorXcd coordinatesAt(Index frequency) const;
    /// Two columns for each frequency.
    [[nodiscard]] Coordinates coordinates() const;

    struct Peak {
        std::size_t node = 0;
        std::size_t motion = 0;
        Index frequency = 0;
        double amplitude = 0;
    };
    /// The largest translation among the recorded nodes, or among a sample of many.
    [[nodiscard]] Peak peak() const;

    void transfer(Archive& archive);
};

/// The displacement, the velocity or the acceleration of a base along its direction. It is not
/// finite where that has no bound, at 0 Hz.
std::complex<double> baseMotionAt(const std::optional<BaseMotion>& base, double omega, int order);

} // namespace diapason
