#include "solver/analyses/transient/fixed_step.h"

#include "solver/analyses/transient/motion.h"
#include "solver/core/limits.h"
#include "solver/core/translation.h"

#include <Eigen/Cholesky>

#include <utility>

namespace diapason {
namespace {

/// With every stop closed and sticking, a step h is stable while 4I − 2hC − h²K is positive
/// definite. C is the damping that the scheme takes from the previous velocity. Infinity if any is.
double stabilityLimit(const ModalSystem& system, Scheme scheme) {
    Eigen::MatrixXd stiffness = system.ofClosedStops(&StopLaw::greatestStiffness);
    stiffness.diagonal() += system.stiffness;
    Eigen::MatrixXd damping = system.ofClosedStops(&StopLaw::greatestDamping);
    if (scheme == Scheme::Euler) {
        damping += system.fullDamping();
    }
    const auto limitFor = [](double k, double c) { return 4 / (c + std::sqrt(c * c + 4 * k)); };
    double stable = limitFor(stiffness.trace(), damping.trace());
    double unstable = limitFor(stiffness.diagonal().maxCoeff(), 0);
    unstable = std::min(unstable, limitFor(0, damping.diagonal().maxCoeff()));
    while (unstable > stable * (1 + 1e-5)) {
        const double step = std::sqrt(stable * unstable);
        const Eigen::MatrixXd margin = 4 * Eigen::MatrixXd::Identity(system.size(), system.size()) -
                                       2 * step * damping - step * step * stiffness;
        (margin.llt().info() == Eigen::Success ? stable : unstable) = step;
    }
    return stable;
}

/// To three digits, and strictly below.
double roundedDown(double value) {
    const double unit = std::pow(10, std::floor(std::log10(value)) - 2);
    return (std::ceil(value / unit * (1 - 1e-9)) - 1) * unit;
}

double chooseStep(const ModalSystem& system, const TransientAnalysis& settings,
                  std::vector<std::string>& warnings) {
    const double limit = stabilityLimit(system, settings.scheme);
    double resolution = settings.duration;
    for (const TimeFunction& function : system.functions) {
        resolution = std::min(resolution, function.resolution(settings.duration));
    }
    if (!settings.step) {
        const double longest =
            std::min({limit, resolution > 0 ? resolution : limit, settings.outputStep * 10}) / 50;
        if (settings.duration / longest > limits::steps) {
            throw SolveError(Tr::tr("a step of {:.3g} s would take more than the limit of "
                                    "{:g} steps; use the adaptive scheme, or fewer modes",
                                    longest, limits::steps));
        }
        return settings.outputStep / std::ceil(settings.outputStep / longest);
    }
    if (*settings.step >= limit) {
        throw SolveError(
            Tr::tr("the step of {:g} s is beyond the stability limit of these modes and "
                   "stops; the largest usable step is {:.3g} s, or use the adaptive scheme",
                   *settings.step, roundedDown(limit)));
    }
    if (*settings.step > resolution) {
        warnings.push_back(Tr::tr("the step of {:g} s is too long to follow the loads; give "
                                  "at most {:.3g} s, or use the adaptive scheme",
                                  *settings.step, resolution));
    }
    return *settings.step;
}

/// Euler:              v₊ = v + h·a,      q₊ = q + h·v₊.
/// Central difference: v½ = v + h·a/2,    q₊ = q + h·v½,    v₊ = v½ + h·a₊/2,
/// where a₊ has C·v₊, which keeps it second order with damping. The stops see v½.
class FixedStepper {
public:
    FixedStepper(const ModalSystem& system, Scheme scheme, Recorder& recorder)
        : m_motion(system), m_recorder(recorder), m_central(scheme == Scheme::CentralDifference),
          m_q(system.displacement), m_v(system.velocity) {
        m_a = m_motion.forceAndCommit(0, m_q, m_v, 0) - m_motion.dampingForce(m_v);
        m_power = power();
        m_earlier = m_before = m_motion.stops();
        for (std::size_t stop = 0; stop < m_before.size(); ++stop) {
            if (m_before[stop].penetration > 0) {
                recorder.beginImpact(stop, 0, m_before[stop].approach);
                recorder.offerPeak(stop, 0, m_before[stop].normal);
            }
        }
    }

    void advanceTo(double end) {
        const double step = end - m_time;
        const bool outputs = m_recorder.nextOutput() <= end;
        if (outputs) {
            m_motion.snapshot(m_q, m_v, m_a, m_work, m_first);
        }
        m_v += (m_central ? step / 2 : step) * m_a;
        m_q += step * m_v;
        m_motion.advanceLoads(end);
        m_a = m_motion.forceAndCommit(end, m_q, m_v, step) - m_motion.dampingForce(m_v);
        if (m_central) {
            solveDamping(step);
            m_v += step / 2 * m_a;
        }

        const Motion::Work before = std::exchange(m_power, power());
        m_work.external += step * (before.external + m_power.external) / 2;
        m_work.absorbed += step * (before.absorbed + m_power.absorbed) / 2;
        for (std::size_t stop = 0; stop < m_before.size(); ++stop) {
            follow(stop, step);
        }
        m_earlier.swap(m_before);
        m_before = m_motion.stops();
        if (outputs) {
            m_motion.snapshot(m_q, m_v, m_a, m_work, m_last);
        }
        while (m_recorder.nextOutput() <= end) {
            const double share = (m_recorder.nextOutput() - m_time) / step;
            m_between = (1 - share) * m_first + share * m_last;
            m_recorder.output(m_between);
        }
        m_time = end;
        m_lastStep = step;
    }

private:
    Motion::Work power() {
        return {m_motion.load().dot(m_v),
                m_motion.dampingForce(m_v).dot(m_v) + m_motion.absorbedByStops()};
    }

    /// a ← (I + hC/2)⁻¹ a.
    void solveDamping(double step) {
        const ModalSystem& system = m_motion.system();
        const bool isNew = std::abs(step - m_factorisedStep) > 1e-6 * step;
        m_factorisedStep = isNew ? step : m_factorisedStep;
        if (system.dampers.size() == 0) {
            if (isNew) {
                m_inverses = (1 + step / 2 * system.damping.array()).inverse();
            }
            m_a.array() *= m_inverses;
            return;
        }
        if (isNew) {
            m_implicit.compute(Eigen::MatrixXd::Identity(system.size(), system.size()) +
                               step / 2 * system.fullDamping());
        }
        m_implicit.solveInPlace(m_a);
    }

    /// Contact and release lie where the penetration, linear within a step, is zero.
    void follow(std::size_t stop, double step) {
        const StopState& from = m_before[stop];
        const StopState& to = m_motion.stops()[stop];
        if (from.penetration <= 0 && to.penetration <= 0) {
            return;
        }
        const double speed = (to.penetration - from.penetration) / step;
        if (from.penetration <= 0) {
            m_recorder.beginImpact(stop, m_time - from.penetration / speed, speed);
        } else if (to.penetration <= 0) {
            m_recorder.impact(stop).end = m_time - from.penetration / speed;
        }
        const double mean = (from.normal + to.normal) / 2;
        m_recorder.impact(stop).impulse += step * mean;
        m_recorder.addWear(stop, m_time, m_time + step, mean * std::max(0.0, to.excess));
        m_recorder.offerPeak(stop, m_time + step, to.normal);

        // A peak between steps, from the parabola through three of them.
        const double earlier = m_earlier[stop].normal;
        if (earlier > 0 && to.normal > 0 && from.normal > earlier && from.normal >= to.normal &&
            std::abs(step - m_lastStep) < 1e-6 * step) {
            const double shift =
                (to.normal - earlier) / (2 * (2 * from.normal - earlier - to.normal));
            m_recorder.offerPeak(stop, m_time + shift * step,
                                 from.normal + shift * (to.normal - earlier) / 4);
        }
    }

    Motion m_motion;
    Recorder& m_recorder;
    bool m_central;
    double m_time = 0;
    double m_lastStep = 0;
    Eigen::VectorXd m_q;
    Eigen::VectorXd m_v;
    Eigen::VectorXd m_a;
    Motion::Work m_work;
    Motion::Work m_power;
    std::vector<StopState> m_before;  ///< At the start of the step.
    std::vector<StopState> m_earlier; ///< One step before that.
    Eigen::VectorXd m_first;
    Eigen::VectorXd m_last;
    Eigen::VectorXd m_between;
    Eigen::ArrayXd m_inverses;
    Eigen::LLT<Eigen::MatrixXd> m_implicit;
    double m_factorisedStep = 0;
};

} // namespace

std::size_t integrateFixed(const ModalSystem& system, const TransientAnalysis& settings,
                           Recorder& recorder, const Progress& progress,
                           std::vector<std::string>& warnings) {
    constexpr std::size_t stepsPerReport = 256;
    const double step = chooseStep(system, settings, warnings);
    const auto steps =
        static_cast<std::size_t>(std::max(1.0, std::ceil(settings.duration / step - 1e-6)));
    FixedStepper stepper(system, settings.scheme, recorder);
    for (std::size_t done = 1; done <= steps; ++done) {
        stepper.advanceTo(done == steps ? settings.duration : static_cast<double>(done) * step);
        if (done % stepsPerReport == 0) {
            progress.report(done, steps);
        }
    }
    return steps;
}

} // namespace diapason
