#include "solver/analyses/harmonic/harmonic_solution.h"
#include "solver/core/translation.h"

namespace diapason {

Series HarmonicSolution::series() const {
    return {StateKind::Frequency, std::ssize(response.frequencies), Quantity::Frequency, true};
}

StateLabel HarmonicSolution::label(Index index) const {
    return {response.frequencies[static_cast<std::size_t>(index)]};
}

State HarmonicSolution::state(Index index) const {
    const double frequency = label(index).value;
    State found{.motion = response.partsAt(index), .eigenvalue = eigenvalueAt(frequency)};
    found.velocity.resizeLike(found.motion);
    found.velocity << -found.motion.col(1), found.motion.col(0);
    found.velocity *= 2 * std::numbers::pi * frequency;
    return found;
}

std::string HarmonicSolution::summary(const Structure& structure) const {
    const FrequencyResponse::Peak peak = response.peak();
    return Tr::tr("{} frequencies; a peak of {:.6g} {} at {:.6g} Hz, at \"{}\" in {}",
                  response.frequencies.size(), peak.amplitude,
                  unitOf(Quantity::Length, structure.project().heading.units),
                  response.frequencies[static_cast<std::size_t>(peak.frequency)],
                  structure.layout().nodeNames()[peak.node], motionNames.at(peak.motion));
}

} // namespace diapason
