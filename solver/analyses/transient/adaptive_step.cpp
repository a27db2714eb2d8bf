#include "solver/analyses/transient/adaptive_step.h"

#include "solver/analyses/transient/motion.h"
#include "solver/analyses/transient/stop_path.h"
#include "solver/core/limits.h"
#include "solver/core/translation.h"

namespace diapason {
namespace {

/// The error allowed in a step, in the energy norm, relative to the largest state so far.
constexpr double tolerance = 1e-9;

// Dormand and Prince (1980). The last stage is at the new state.
constexpr Index stages = 7;
using Weights = std::array<double, stages>;
constexpr Weights stageTimes{0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
constexpr std::array<Weights, stages> stageWeights{{
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84},
}};
constexpr Weights errorWeights{71.0 / 57600,      0,          -71.0 / 16695, 71.0 / 1920,
                               -17253.0 / 339200, 22.0 / 525, -1.0 / 40};
// Shampine's (1986) interpolant of order 4.
constexpr Weights quarticWeights{-12715105075.0 / 11282082432,  0,
                                 87487479700.0 / 32700410799,   -10690763975.0 / 1880347072,
                                 701980252875.0 / 199316789632, -1453857185.0 / 822651844,
                                 69997945.0 / 29380423};

/// The state is q, then q̇, then the two integrals of Motion::Work.
class AdaptiveStepper {
public:
    AdaptiveStepper(const ModalSystem& system, const TransientAnalysis& settings,
                    Recorder& recorder)
        : m_motion(system), m_recorder(recorder), m_modes(system.size()),
          m_duration(settings.duration), m_longest(settings.step.value_or(settings.duration / 20)),
          m_weights(system.stiffness.cwiseSqrt().cwiseMax(1 / settings.duration)),
          m_state(2 * m_modes + 2), m_trial(m_state.size()), m_scratch(m_state.size()),
          m_rates(m_state.size(), stages), m_interpolant(m_state.size(), 5) {
        for (const TimeFunction& function : system.functions) {
            m_longest = std::min(m_longest, 0.5 / function.angularFrequency());
        }
        m_step = std::min(m_longest, 0.1 / m_weights.maxCoeff());
        m_state << system.displacement, system.velocity, 0, 0;
        m_corner = m_motion.advanceLoads(0);
        evaluate(0, m_state, m_rates.col(0));
        for (std::size_t stop = 0; stop < system.stops.size(); ++stop) {
            m_paths.push_back({system.stops[stop], m_motion.memories()[stop]});
            if (m_paths.back().memory.touching) {
                recorder.beginImpact(stop, 0, m_motion.stops()[stop].approach);
            }
        }
    }

    [[nodiscard]] double time() const { return m_time; }

    void advance() {
        const double boundary = std::min(m_corner, m_duration);
        const double step = acceptableStep(boundary - m_time);
        interpolate(step);
        const double end = firstEvent(step);
        const bool arrives = end == 1 && step == boundary - m_time;
        const double endTime = arrives ? boundary : std::min(boundary, m_time + end * step);
        writeOutputs(step, endTime);
        commitStops(end, endTime);

        m_time = endTime;
        m_state.noalias() = m_interpolant * interpolantAt(end);
        m_scale = std::max(m_scale, norm(m_state));
        m_corner = m_motion.advanceLoads(m_time);
        evaluate(0, m_state, m_rates.col(0));
    }

private:
    void evaluate(double elapsed, const Eigen::VectorXd& state, Eigen::Ref<Eigen::VectorXd> rate) {
        const auto v = state.segment(m_modes, m_modes);
        const Eigen::VectorXd& force =
            m_motion.force(m_time + elapsed, state.head(m_modes), v, elapsed);
        const Eigen::VectorXd& damping = m_motion.dampingForce(v);
        rate << v, force - damping, m_motion.load().dot(v),
            damping.dot(v) + m_motion.absorbedByStops();
    }

    /// √(2 × energy), with a rigid-body mode weighed as one of a radian in the whole run.
    [[nodiscard]] double norm(const Eigen::VectorXd& state) const {
        return std::sqrt(m_weights.cwiseProduct(state.head(m_modes)).squaredNorm() +
                         state.segment(m_modes, m_modes).squaredNorm());
    }

    /// Leaves the new state in m_trial, and returns its error as a share of that allowed.
    double attempt(double step) {
        for (Index stage = 1; stage < stages; ++stage) {
            const auto index = static_cast<std::size_t>(stage);
            m_trial = m_state;
            m_trial.noalias() += step * m_rates.leftCols(stage) *
                                 Eigen::VectorXd::Map(stageWeights[index].data(), stage);
            evaluate(stageTimes[index] * step, m_trial, m_rates.col(stage));
        }
        m_scratch.noalias() = m_rates * (step * toVector(errorWeights));
        // A structure at rest on its stops has no motion to compare with, only round-off in its
        // forces.
        double forces = m_motion.load().norm();
        for (std::size_t stop = 0; stop < m_paths.size(); ++stop) {
            forces += m_motion.stops()[stop].normal *
                      m_motion.system().atStops.middleRows<3>(static_cast<Index>(3 * stop)).norm();
        }
        const double scale = std::max(m_scale, norm(m_trial));
        const double allowed = tolerance * scale + 1e-12 * step * std::abs(forces);
        // An error δ in the norm is one of about scale·δ in energy.
        const double error =
            norm(m_scratch) + (scale > 0 ? m_scratch.tail<2>().lpNorm<1>() / scale : 0);
        return error == 0 ? 0 : error / allowed;
    }

    double acceptableStep(double room) {
        for (;;) {
            const double step = std::min(m_step, room);
            const double error = attempt(step);
            const double factor =
                std::isfinite(error) ? std::clamp(0.9 * std::pow(error, -0.2), 0.2, 5.0) : 0.2;
            if (error <= 1) {
                // A step cut short by a corner says nothing against the longer one.
                m_step = std::min(m_longest,
                                  step < m_step ? std::max(m_step, factor * step) : factor * step);
                return step;
            }
            m_step = factor * step;
            if (m_step < 1e-15 * m_duration) {
                throw SolveError(Tr::tr("no step is short enough at t = {:g} s; check the "
                                        "units, and the stops' stiffness and damping",
                                        m_time));
            }
        }
    }

    void interpolate(double step) {
        m_interpolant.col(0) = m_state;
        m_interpolant.col(1) = m_trial - m_state;
        m_interpolant.col(2) = step * m_rates.col(0) - m_interpolant.col(1);
        m_interpolant.col(3) =
            m_interpolant.col(1) - step * m_rates.col(stages - 1) - m_interpolant.col(2);
        m_interpolant.col(4).noalias() = m_rates * (step * toVector(quarticWeights));
    }

    /// The share of the step that can be kept.
    double firstEvent(double step) {
        double end = 1;
        for (std::size_t stop = 0; stop < m_paths.size(); ++stop) {
            StopPath& path = m_paths[stop];
            const auto rows = m_motion.system().atStops.middleRows<3>(static_cast<Index>(3 * stop));
            path.step = step;
            path.position = rows.lazyProduct(m_interpolant.topRows(m_modes));
            if (!path.staysOpen()) {
                path.velocity = rows.lazyProduct(m_interpolant.middleRows(m_modes, m_modes));
                end = path.endOfSliding(path.endOfBend(path.firstSwitch(end)));
            }
        }
        return end;
    }

    void writeOutputs(double step, double endTime) {
        while (m_recorder.nextOutput() <= endTime) {
            const double elapsed = m_recorder.nextOutput() - m_time;
            m_scratch.noalias() = m_interpolant * interpolantAt(elapsed / step);
            // The stages are no longer needed.
            auto rate = m_rates.col(1);
            evaluate(elapsed, m_scratch, rate);
            m_motion.snapshot(m_scratch.head(m_modes), m_scratch.segment(m_modes, m_modes),
                              rate.segment(m_modes, m_modes),
                              {m_scratch[2 * m_modes], m_scratch[2 * m_modes + 1]}, m_output);
            m_recorder.output(m_output);
        }
    }

    void commitStops(double end, double endTime) {
        for (std::size_t stop = 0; stop < m_paths.size(); ++stop) {
            const StopPath& path = m_paths[stop];
            if (path.staysOpen()) {
                continue;
            }
            const StopState state = path.stateAt(end);
            const bool touches = state.penetration > 0;
            if (path.memory.touching) {
                path.tally(m_recorder, stop, m_time, end);
                m_recorder.impact(stop).end = touches ? m_duration : endTime;
            } else if (touches) {
                m_recorder.beginImpact(stop, endTime, state.approach);
            }
            m_motion.memories()[stop] = {touches, path.positionAt(end),
                                         touches ? state.stretch : Vector2::Zero()};
        }
    }

    Motion m_motion;
    Recorder& m_recorder;
    Index m_modes;
    double m_duration;
    double m_longest;
    double m_time = 0;
    double m_step = 0;
    double m_corner = 0;
    double m_scale = 0;
    Eigen::VectorXd m_weights;
    Eigen::VectorXd m_state;
    Eigen::VectorXd m_trial;
    Eigen::VectorXd m_scratch;
    Eigen::VectorXd m_output;
    Eigen::Matrix<double, Eigen::Dynamic, stages> m_rates;
    Eigen::Matrix<double, Eigen::Dynamic, 5> m_interpolant;
    std::vector<StopPath> m_paths;
};

} // namespace

std::size_t integrateAdaptive(const ModalSystem& system, const TransientAnalysis& settings,
                              Recorder& recorder, const Progress& progress) {
    constexpr std::size_t stepsPerReport = 32;
    AdaptiveStepper stepper(system, settings, recorder);
    std::size_t steps = 0;
    while (stepper.time() < settings.duration) {
        stepper.advance();
        if (++steps % stepsPerReport == 0) {
            progress.report(stepper.time() / settings.duration);
        }
        if (static_cast<double>(steps) > limits::steps) {
            throw SolveError(Tr::tr("the limit of {:g} steps was reached at t = {:g} s; "
                                    "retain fewer modes, or soften the stops",
                                    limits::steps, stepper.time()));
        }
    }
    return steps;
}

} // namespace diapason
