#pragma once

#include "solver/materials/stop_law.h"
#include "solver/results/superposition.h"

#include <memory>

namespace diapason {

/// An interval of positive penetration. One that is under way at either end of the run is cut
/// there.
struct Impact {
    double start = 0;
    double approachSpeed = 0;
    double end = 0;
    double peakForce = 0;
    double peakTime = 0;
    double impulse = 0;
};

struct StopRecord {
    const Stop* stop; ///< In the project that was solved.
    std::vector<Impact> impacts{};
    double wearPower = 0;

    [[nodiscard]] double peakForce() const;
};

inline constexpr auto energyNames = std::to_array<std::string_view>(
    {"kinetic", "strain", "stop", "dissipated", "external_work", "residual"});

/// The rows of a stored instant: the coordinates of a superposition, each stop's force in its own
/// frame, the energies, then each stop's normal and tangential force.
struct StateRows {
    Index modes = 0;
    Index loads = 0;
    Index stops = 0;

    [[nodiscard]] Index derivative(Index order) const { return order * modes; }
    [[nodiscard]] Index stopVector(std::size_t index) const {
        return 3 * (modes + static_cast<Index>(index)) + loads;
    }
    [[nodiscard]] Index energies() const { return stopVector(0) + 3 * stops; }
    [[nodiscard]] Index stop(std::size_t index) const {
        return energies() + static_cast<Index>(energyNames.size() + 2 * index);
    }
};

/// Only modal coordinates are stored; fields are rebuilt on demand.
struct TimeHistory : Superposition {
    std::shared_ptr<const Eigen::MatrixXd> states; ///< A column for each output instant.
    /// The displacement of the base, then its velocity, likewise. It has no rows if the base is
    /// still.
    std::shared_ptr<const Eigen::MatrixXd> baseMotion;
    StateRows rows;
    double duration = 0;
    double outputStep = 0;
    std::size_t steps = 0;
    std::vector<std::size_t> recordedNodes;
    std::vector<StopRecord> stops;

    [[nodiscard]] std::size_t instants() const { return static_cast<std::size_t>(states->cols()); }
    /// These are linear between output instants.
    [[nodiscard]] State stateAt(double time) const;
    [[nodiscard]] Eigen::VectorXd motionAt(double time) const;
    /// The stored rows.
    [[nodiscard]] Eigen::VectorXd rowsAt(double time) const;
    /// Nothing if the stop is open. Between output instants it passes through the impact's peak.
    [[nodiscard]] std::optional<double> normalForceAt(std::size_t stop, double time) const;

    void transfer(Archive& archive);
};

/// instant × step, rounded so that 3 × 0.1 is 0.3.
double outputTime(std::size_t instant, double step);

} // namespace diapason
