#pragma once

#include "solver/results/time_history.h"

namespace diapason {

/// Collects the output instants, and each stop's impacts and wear, as a scheme steps.
class Recorder {
public:
    Recorder(const TransientAnalysis& settings, StateRows rows,
             const std::vector<const Stop*>& stops);

    /// The time of the next output; infinity after the last.
    [[nodiscard]] double nextOutput() const { return m_nextTime; }
    /// Throws SolveError if the motion is no longer finite.
    void output(const Eigen::VectorXd& state);

    void beginImpact(std::size_t stop, double time, double approachSpeed);
    /// The stop's latest impact, which a scheme ends and adds impulse to.
    [[nodiscard]] Impact& impact(std::size_t stop) { return m_history.stops[stop].impacts.back(); }
    void offerPeak(std::size_t stop, double time, double force);
    /// `work` is normal force × distance slid between two times.
    void addWear(std::size_t stop, double from, double to, double work);

    /// All of the solution but the modes.
    TimeHistory finish(std::size_t steps);

private:
    double m_wearFrom;
    double m_nextTime = 0;
    Index m_next = 0;
    Eigen::MatrixXd m_states;
    TimeHistory m_history;
};

} // namespace diapason
