#include "solver/analyses/transient/transient_solution.h"
#include "solver/core/translation.h"

namespace diapason {

Series TransientSolution::series() const {
    return {StateKind::Instant, recorded.states->cols(), Quantity::Time, true};
}

StateLabel TransientSolution::label(Index index) const {
    return {outputTime(static_cast<std::size_t>(index), recorded.outputStep)};
}

State TransientSolution::state(Index index) const {
    return recorded.stateAt(label(index).value);
}

Index TransientSolution::governingState() const {
    Index instant = 0;
    recorded.states->row(recorded.rows.energies() + 1).maxCoeff(&instant);
    return instant;
}

std::string TransientSolution::summary(const Structure& structure) const {
    std::string text = Tr::tr("{:g} s in {} steps", recorded.duration, recorded.steps);
    std::size_t impacts = 0;
    double peak = 0;
    for (const StopRecord& stop : recorded.stops) {
        impacts += stop.impacts.size();
        peak = std::max(peak, stop.peakForce());
    }
    if (impacts > 0) {
        return Tr::tr("{}; {} impact{}, up to {:.6g} {}", text, impacts, impacts == 1 ? "" : "s",
                      peak, unitOf(Quantity::Force, structure.project().heading.units));
    }
    return recorded.stops.empty() ? text : Tr::tr("{}; no impacts", text);
}

} // namespace diapason
