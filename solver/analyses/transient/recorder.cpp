#include "solver/analyses/transient/recorder.h"

#include "solver/core/progress.h"
#include "solver/core/translation.h"

namespace diapason {

Recorder::Recorder(const TransientAnalysis& settings, StateRows rows,
                   const std::vector<const Stop*>& stops)
    : m_wearFrom(settings.wearFrom) {
    m_history.rows = rows;
    m_history.duration = settings.duration;
    m_history.outputStep = settings.outputStep;
    for (const Stop* stop : stops) {
        m_history.stops.push_back({stop});
    }
    m_states.resize(m_history.rows.stop(stops.size()),
                    static_cast<Index>(settings.duration / settings.outputStep * (1 + 1e-12)) + 1);
}

void Recorder::output(const Eigen::VectorXd& state) {
    if (!(state.cwiseAbs().sum() < 1e200)) {
        throw SolveError(
            Tr::tr("the motion is out of range by t = {:g} s; check the units, or shorten the step",
                   m_nextTime));
    }
    m_states.col(m_next++) = state;
    m_nextTime = m_next < m_states.cols()
                     ? std::min(outputTime(static_cast<std::size_t>(m_next), m_history.outputStep),
                                m_history.duration)
                     : std::numeric_limits<double>::infinity();
}

void Recorder::beginImpact(std::size_t stop, double time, double approachSpeed) {
    m_history.stops[stop].impacts.push_back({.start = time,
                                             .approachSpeed = approachSpeed,
                                             .end = m_history.duration,
                                             .peakTime = time});
}

void Recorder::offerPeak(std::size_t stop, double time, double force) {
    if (Impact& latest = impact(stop); force > latest.peakForce) {
        latest.peakForce = force;
        latest.peakTime = time;
    }
}

void Recorder::addWear(std::size_t stop, double from, double to, double work) {
    if (to > m_wearFrom) {
        const double share = from >= m_wearFrom ? 1 : (to - m_wearFrom) / (to - from);
        m_history.stops[stop].wearPower += share * work / (m_history.duration - m_wearFrom);
    }
}

TimeHistory Recorder::finish(std::size_t steps) {
    // From rest with no gap, round-off decides the first instants of contact.
    double largest = 0;
    for (const StopRecord& record : m_history.stops) {
        largest = std::max(largest, record.peakForce());
    }
    for (StopRecord& record : m_history.stops) {
        std::erase_if(record.impacts,
                      [&](const Impact& impact) { return impact.peakForce <= 1e-12 * largest; });
    }
    m_history.steps = steps;
    m_history.states = std::make_shared<Eigen::MatrixXd>(std::move(m_states));
    return std::move(m_history);
}

} // namespace diapason
