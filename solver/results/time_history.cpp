#include "solver/results/time_history.h"

namespace diapason {

double outputTime(std::size_t instant, double step) {
    const auto count = static_cast<double>(instant);
    for (double power = 1; power <= 1e15; power *= 10) {
        if (const double digits = std::round(step * power); digits / power == step) {
            return count * digits / power;
        }
    }
    return count * step;
}

double StopRecord::peakForce() const {
    return impacts.empty() ? 0 : std::ranges::max(impacts, {}, &Impact::peakForce).peakForce;
}

Eigen::VectorXd TimeHistory::motionAt(double time) const {
    return *shapes * rowsAt(time).head(rows.modes);
}

Eigen::VectorXd TimeHistory::rowsAt(double time) const {
    const double place =
        std::clamp(time / outputStep, 0.0, static_cast<double>(states->cols() - 1));
    const Index before = std::min(static_cast<Index>(place), states->cols() - 2);
    const double share = place - static_cast<double>(before);
    return states->middleCols<2>(before) * Vector2(1 - share, share);
}

State TimeHistory::stateAt(double time) const {
    return stateOf(rowsAt(time));
}

std::optional<double> TimeHistory::normalForceAt(std::size_t stop, double time) const {
    const std::vector<Impact>& impacts = stops[stop].impacts;
    const auto impact = std::ranges::lower_bound(impacts, time, {}, &Impact::end);
    if (impact == impacts.end() || time < impact->start) {
        return std::nullopt;
    }
    // The nearest known values on either side: the impact's ends, its peak, or an output.
    Point2 before{impact->start, 0};
    Point2 after{impact->end, 0};
    const auto narrow = [&](const Point2& known) {
        before = known[0] <= time && known[0] >= before[0] ? known : before;
        after = known[0] >= time && known[0] <= after[0] ? known : after;
    };
    narrow({impact->peakTime, impact->peakForce});
    const auto first = static_cast<std::size_t>(time / outputStep);
    for (std::size_t instant = first; instant < std::min(first + 2, instants()); ++instant) {
        narrow({outputTime(instant, outputStep),
                (*states)(rows.stop(stop), static_cast<Index>(instant))});
    }
    return after[0] > before[0]
               ? std::lerp(before[1], after[1], (time - before[0]) / (after[0] - before[0]))
               : before[1];
}

void TimeHistory::transfer(Archive& archive) {
    Superposition::transfer(archive);
    archive.plain(duration, outputStep, steps);
    archive.nodes(recordedNodes);
    const std::vector<Stop>& given = archive.structure().project().stops;
    archive.each(stops, [&](StopRecord& record) {
        std::size_t index =
            archive.loads() ? 0 : static_cast<std::size_t>(record.stop - given.data());
        archive.plain(index, record.wearPower);
        if (archive.loads()) {
            record.stop = &given.at(index);
        }
        archive.each(record.impacts, [&](Impact& impact) {
            archive.plain(impact.start, impact.approachSpeed, impact.end, impact.peakForce,
                          impact.peakTime, impact.impulse);
        });
    });
    if (archive.loads()) {
        rows = {shapeCount(), std::ssize(elementLoads), std::ssize(stops)};
    }
    archive.shared(states, rows.stop(stops.size()), Archive::anySize);
    archive.shared(baseMotion, Archive::anySize, states->cols());
    Archive::expect(instants() > 1 && outputStep > 0 &&
                    (baseMotion->rows() == 0 || baseMotion->rows() == 6));
}

} // namespace diapason
