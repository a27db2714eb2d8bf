#include "solver/analyses/transient/truncation_checks.h"

#include "solver/analyses/common/oscillator.h"
#include "solver/checks/member_checks.h"
#include "solver/core/translation.h"

namespace diapason {
namespace {

constexpr double tolerable = TruncatedModes::tolerable;

/// The loss matters beside the structure's flexibility, for displacements, and beside the stop's,
/// for contact forces.
void checkStops(const TruncatedModes& truncated, const ModalSystem& system,
                const std::vector<const Stop*>& stops, std::vector<std::string>& warnings) {
    double worst = tolerable;
    std::string message;
    for (Index pattern = 0; pattern < system.atStops.rows(); ++pattern) {
        const double missing = truncated.lost(pattern);
        const double ofStop = missing * system.stopStiffness(pattern);
        const double ofStructure =
            ofStop > 1e-9 ? missing / (missing + truncated.carried(pattern)) : 0;
        if (std::max(ofStop, ofStructure) > worst) {
            worst = std::max(ofStop, ofStructure);
            message = Tr::tr("the modes miss {:.2g} % of the static flexibility at stop \"{}\", "
                             "which is {:.2g} times the stop's own, so its forces are too high; {}",
                             100 * ofStructure, stops[static_cast<std::size_t>(pattern / 3)]->name,
                             ofStop, truncationRemedy());
        }
    }
    if (!message.empty()) {
        warnings.push_back(message);
    }
}

/// Forces converge more slowly than displacements.
void checkGauges(const Structure& structure, const TruncatedModes& truncated, Index pattern,
                 std::vector<std::string>& warnings) {
    const Eigen::VectorXd lost = truncated.lostMotion(pattern);
    const Eigen::VectorXd whole = lost + truncated.carriedMotion(pattern);
    if (const Gauge* gauge = gaugeThatMisses(structure, lost, whole, tolerable)) {
        warnings.push_back(Tr::tr("the modes miss much of the static force at gauge \"{}\"; {}",
                                  gauge->name, truncationRemedy()));
    }
}

/// A table or a constant, up to `duration`.
Points recordOf(TimeFunction function, double duration) {
    Points record;
    for (double time = 0; time < duration;) {
        function.advanceTo(time);
        record.push_back({time, function.value(time)});
        time = std::min(function.nextCorner(), duration);
        record.push_back({time, function.value(time)});
    }
    return record;
}

/// How far a record drives an oscillator past its static peak, as a share of that. The oscillator
/// is the worst from `frequency` down to 0.7 of it.
double overshootUnder(const Points& record, double frequency, double damping) {
    const double peak = std::abs(
        std::ranges::max(record, {}, [](const Point2& point) { return std::abs(point[1]); })[1]);
    double most = 0;
    for (int step = 0; step < 10 && peak > 0; ++step) {
        most = std::max(
            most, oscillatorPeak(record, frequency * std::pow(0.96, step), damping) / peak - 1);
    }
    return most;
}

/// Even with static correction, the modes left out must follow the loads as in statics.
void checkLoadsAreSlow(const TruncatedModes& truncated, const ModalSystem& system,
                       const TransientAnalysis& settings, std::vector<std::string>& warnings) {
    const double reach = hertz(truncated.modes().values.maxCoeff());
    Index pattern = system.atStops.rows() - 1;
    for (const TimeFunction& function : system.functions) {
        const double lost = truncated.lost(++pattern);
        const double eigenvalue = truncated.lostEigenvalue(pattern);
        // In the norm of energy, which is near that of the forces.
        const double share = std::sqrt(lost / (lost + truncated.carried(pattern)));
        if (!(share > 5e-3) || std::isinf(eigenvalue) ||
            truncated.strainsNothing(pattern,
                                     std::sqrt(system.highestEigenvalue(settings.duration)))) {
            continue;
        }
        if (const double omega = function.angularFrequency(); omega > 0) {
            if (eigenvalue < std::pow(2 * omega, 2)) {
                warnings.push_back(truncated.tooFewFor(hertz(omega * omega)));
            }
            continue;
        }
        const Points record = recordOf(function, settings.duration);
        const double ratio =
            modalDamping({{settings.damping.ratios.empty() ? 0 : settings.damping.ratios.back()},
                          settings.damping.massFactor,
                          settings.damping.stiffnessFactor},
                         Eigen::VectorXd::Constant(1, eigenvalue))[0] /
            (2 * std::sqrt(eigenvalue));
        if (share * overshootUnder(record, hertz(eigenvalue), std::max(0.02, ratio)) > 0.25) {
            warnings.push_back(
                Tr::tr("the modes reach only {:.4g} Hz, but a load is sudden or fast enough to "
                       "excite those left out, near {:.4g} Hz; retain more",
                       reach, hertz(eigenvalue)));
        }
    }
}

} // namespace

void checkTruncation(const Structure& structure, const TruncatedModes& truncated,
                     const ModalSystem& system, const TransientAnalysis& settings,
                     std::vector<std::string>& warnings) {
    checkLoadsAreSlow(truncated, system, settings, warnings);
    if (settings.staticCorrection) {
        return;
    }
    checkStops(truncated, system, chosenFrom(structure.project().stops, settings.stops), warnings);
    truncated.checkDampers(system.fastestLoad(), warnings);

    const double omega = std::sqrt(system.highestEigenvalue(settings.duration));
    const std::size_t before = warnings.size();
    Index pattern = system.atStops.rows();
    for (const TimedLoad& load : settings.loads) {
        truncated.checkLoad(pattern++, load.loadCase, omega, warnings);
    }
    for (std::size_t base = 0; base < settings.baseAcceleration.size(); ++base) {
        truncated.checkBaseMotion(pattern++, warnings);
    }
    truncated.checkLoad(pattern, settings.releasedFrom, omega, warnings);
    for (; pattern >= system.atStops.rows() && warnings.size() == before; --pattern) {
        checkGauges(structure, truncated, pattern, warnings);
    }
}

} // namespace diapason
