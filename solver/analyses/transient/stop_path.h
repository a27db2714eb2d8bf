#pragma once

#include "solver/analyses/transient/recorder.h"

namespace diapason {

/// The weights of the five vectors that interpolate a Dormand-Prince step, at θ from 0 to 1.
using Interpolant = Eigen::Matrix<double, 5, 1>;

inline Interpolant interpolantAt(double theta) {
    const double bubble = theta * (1 - theta);
    return {1, theta, bubble, theta * bubble, bubble * bubble};
}

/// The motion at one stop within a step, as polynomials in θ. Keeps references to its arguments.
struct StopPath {
    using Coefficients = Eigen::Matrix<double, 3, 5>;

    const StopLaw& law;
    const StopMemory& memory;
    double step = 0;
    Coefficients position = Coefficients::Zero();
    Coefficients velocity = Coefficients::Zero();

    [[nodiscard]] Vector3 positionAt(double theta) const { return position * interpolantAt(theta); }
    [[nodiscard]] StopState stateAt(double theta) const;
    /// Whether the stop is no longer open, or no longer closed, as its memory has it.
    [[nodiscard]] bool hasSwitched(double theta) const;
    /// Whether the stop is open and cannot close within the step. Does not use `velocity`.
    [[nodiscard]] bool staysOpen() const;

    /// The first θ up to `end` where the stop opens or closes, however briefly; else `end`.
    [[nodiscard]] double firstSwitch(double end) const;
    /// Where the direction of sliding has turned by as much as one step may take; else `end`.
    [[nodiscard]] double endOfBend(double end) const;
    /// Where sliding stops before `end`; else `end`. Friction must remember that place.
    [[nodiscard]] double endOfSliding(double end) const;
    /// Adds the impulse, peak and wear of a closed stop, from the step's start at `time` to `end`.
    void tally(Recorder& recorder, std::size_t stop, double time, double end) const;
};

} // namespace diapason
