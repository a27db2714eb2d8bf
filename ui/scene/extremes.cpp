#include "ui/scene/extremes.h"

#include "solver/results/member_stresses.h"
#include "solver/results/result.h"

namespace diapason {
namespace {

using Eigen::VectorXd;

void widen(Interval& values, double value) {
    values = {std::min(values[0], value), std::max(values[1], value)};
}

} // namespace

void widen(Extremes& extremes, const VectorXd& motion, std::size_t nodes, Contour contour) {
    extremes.ranges.resize(nodes);
    for (std::size_t node = 0; node < nodes; ++node) {
        const Vector3 own = motion.segment<3>(slotOf(node));
        extremes.ranges[node].extend(own);
        extremes.reach = std::max(extremes.reach, own.norm());
        extremes.turn = std::max(extremes.turn, motion.segment<3>(slotOf(node, 3)).norm());
        widen(extremes.values, contour.isStress() ? 0 : contour.ofMotion(own));
    }
}

void widen(Extremes& extremes, const std::vector<double>& values) {
    for (const double value : values) {
        widen(extremes.values, value);
    }
}

Extremes extremesOf(const Result& result, Contour contour) {
    const TimeHistory* history = result.solution->history();
    Extremes extremes{.contour = contour.index};
    if (history == nullptr) {
        return extremes;
    }
    // Fewer for a large model, so that the window does not wait.
    const auto samples =
        std::min(history->instants(), static_cast<std::size_t>(std::clamp<Index>(
                                          200'000'000 / history->shapes->size(), 30, 700)));
    for (std::size_t sample = 0; sample < samples; ++sample) {
        widen(extremes,
              history->motionAt(outputTime(sample * (history->instants() - 1) / (samples - 1),
                                           history->outputStep)),
              result.structure->layout().nodeCount(), contour);
    }
    if (contour.isStress()) {
        const BoundedResponse& bounds = *result.solution->extremes;
        for (std::size_t place = 0; place < bounds.places.size(); ++place) {
            widen(extremes.values, contour.ofPlace(result.structure->project(), bounds, place));
        }
        for (Index row = 0; row < bounds.memberStresses.rows(); row += SectionMeasures) {
            widen(extremes.values, contour.ofSection(bounds.memberStresses, row));
        }
        if (contour.isSigned()) {
            extremes.values[1] = std::max(extremes.values[1], -extremes.values[0]);
            extremes.values[0] = -extremes.values[1];
        }
    }
    return extremes;
}

} // namespace diapason
