#include "solver/analyses/transient/stop_path.h"

namespace diapason {
namespace {

/// A step's polynomials have degree 4, so they turn at most three times among this many intervals.
constexpr std::size_t intervals = 8;
using Samples = std::array<double, intervals + 1>;

double place(std::size_t sample, double end) {
    return end * static_cast<double>(sample) / intervals;
}

/// The first point found between `no` and `yes` at which `holds`.
template <class Test>
double bisect(double no, double yes, const Test& holds, int halvings = 40) {
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (no + yes) / 2;
        (holds(middle) ? yes : no) = middle;
    }
    return yes;
}

/// Where `value` is greatest, near the greatest of its samples up to `end`.
template <class Function>
double summit(const Samples& samples, double end, const Function& value) {
    const auto best = static_cast<std::size_t>(std::ranges::max_element(samples) - samples.begin());
    const double nudge = 1e-5 * end;
    const auto falls = [&](double theta) { return value(theta + nudge) <= value(theta - nudge); };
    const double low = std::max(nudge, place(best == 0 ? 0 : best - 1, end));
    const double high = std::min(end - nudge, place(best + 1, end));
    return falls(low) || !falls(high) ? place(best, end) : bisect(low, high, falls);
}

} // namespace

StopState StopPath::stateAt(double theta) const {
    const Interpolant weights = interpolantAt(theta);
    return law.respond(position * weights, velocity * weights, memory, theta * step);
}

bool StopPath::hasSwitched(double theta) const {
    return (law.penetration(positionAt(theta)) > 0) != memory.touching;
}

bool StopPath::staysOpen() const {
    double bound = law.penetration(position.col(0));
    for (Index term = 1; term < position.cols(); ++term) {
        bound += law.reachOf(position.col(term));
    }
    return !memory.touching && bound <= 0;
}

double StopPath::firstSwitch(double end) const {
    const auto switched = [this](double theta) { return hasSwitched(theta); };
    const auto receding = [this](double theta) {
        const Interpolant weights = interpolantAt(theta);
        return (law.normalAt(position * weights).dot(velocity * weights) > 0) == memory.touching;
    };
    for (std::size_t sample = 0; sample < intervals; ++sample) {
        const double from = place(sample, end);
        const double to = place(sample + 1, end);
        // A switch too brief to show at a sample shows at the nearest approach.
        const double nearest = !receding(from) && receding(to) ? bisect(from, to, receding) : to;
        for (const double theta : {nearest, to}) {
            if (switched(theta)) {
                return bisect(from, theta, switched);
            }
        }
    }
    return end;
}

double StopPath::endOfBend(double end) const {
    // In radians. Friction is mapped back from the step's start, with an error that the embedded
    // estimate cannot see and that grows with this angle.
    constexpr double widest = 0.005;
    if (!memory.touching || !law.hasFriction()) {
        return end;
    }
    const Vector2 first =
        (memory.stretch.isZero(0) ? stateAt(place(1, end)).stretch : memory.stretch).normalized();
    const auto bent = [&](double theta) {
        const StopState state = stateAt(theta);
        return state.excess > 0 &&
               std::abs(first.x() * state.stretch.y() - first.y() * state.stretch.x()) >
                   widest * state.stretch.norm();
    };
    for (std::size_t sample = 1; sample <= intervals; ++sample) {
        if (bent(place(sample, end))) {
            return std::max(1e-3 * end,
                            bisect(place(sample - 1, end), place(sample, end), bent, 8));
        }
    }
    return end;
}

double StopPath::endOfSliding(double end) const {
    if (!memory.touching || !law.hasFriction()) {
        return end;
    }
    const auto excess = [this](double theta) { return stateAt(theta).excess; };
    Samples samples{};
    for (std::size_t sample = 0; sample <= intervals; ++sample) {
        samples[sample] = excess(place(sample, end));
    }
    const double theta = summit(samples, end, excess);
    const StopState furthest = stateAt(theta);
    const double forgotten = furthest.excess - std::max(0.0, samples.back());
    return theta > 1e-3 * end && furthest.normal > 0 && forgotten > 1e-6 * furthest.stretch.norm()
               ? theta
               : end;
}

void StopPath::tally(Recorder& recorder, std::size_t stop, double time, double end) const {
    Samples normal{};
    StopState before = stateAt(0);
    normal[0] = std::max(0.0, before.normal);
    for (std::size_t sample = 1; sample <= intervals; ++sample) {
        const StopState now = stateAt(place(sample, end));
        normal[sample] = std::max(0.0, now.normal);
        const double slid = law.hasFriction()
                                ? std::max(0.0, now.excess - std::max(0.0, before.excess))
                                : (now.travel - before.travel).norm();
        recorder.addWear(stop, time + place(sample - 1, end) * step,
                         time + place(sample, end) * step,
                         slid * (normal[sample - 1] + normal[sample]) / 2);
        before = now;
    }
    // Simpson's rule.
    for (std::size_t sample = 1; sample < intervals; sample += 2) {
        recorder.impact(stop).impulse +=
            place(1, end) * step * (normal[sample - 1] + 4 * normal[sample] + normal[sample + 1]) /
            3;
    }
    if (std::ranges::max(normal) > 0.99 * recorder.impact(stop).peakForce) {
        const auto force = [this](double theta) { return stateAt(theta).normal; };
        const double theta = summit(normal, end, force);
        recorder.offerPeak(stop, time + theta * step, force(theta));
    }
}

} // namespace diapason
