#pragma once

#include "solver/results/archive.h"

#include <complex>
#include <memory>

namespace diapason {

/// At each frequency the structure moves by Re(u · exp(iωt)), relative to its base.
struct FrequencyResponse {
    std::vector<double> frequencies; ///< In Hz.
    /// Fields of slots: the modes; or for a direct solution, Re u and Im u at each frequency.
    std::shared_ptr<const Eigen::MatrixXd> basis;
    /// The amplitudes of the modes, a column for each frequency. Null for a direct solution.
    std::shared_ptr<const Eigen::MatrixXcd> amplitudes;
    Indices recordedNodes;

    [[nodiscard]] std::complex<double> at(Index slot, Index frequency) const;
    /// Re u and Im u.
    [[nodiscard]] Eigen::MatrixXd partsAt(Index frequency) const;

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

} // namespace diapason
