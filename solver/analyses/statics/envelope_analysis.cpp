#include "solver/analyses/statics/envelope_analysis.h"

#include "solver/analyses/statics/static_analysis.h"

namespace diapason {

EnvelopeSolution solveAnalysis(const Structure& structure, const Analysis& analysis,
                               const EnvelopeAnalysis& settings, const Progress& progress,
                               std::vector<std::string>& warnings) {
    std::vector<State> terms;
    Indices supported;
    const double share = 0.9 / static_cast<double>(settings.loadCases.size());
    for (const std::string& name : settings.loadCases) {
        const double done = share * static_cast<double>(terms.size());
        const Equilibrium own =
            solveLoadCase(structure, analysis, name, progress.part(done, done + share), warnings);
        terms.push_back(own.state());
        supported.insert(supported.end(), own.supportedNodes.begin(), own.supportedNodes.end());
    }
    EnvelopeSolution solution;
    solution.extremes = boundsOver(structure, terms, {}, {}, progress.part(0.9, 1));
    keepEachOnce(supported);
    solution.extremes.supportedNodes = supported;
    solution.extremes.loadCases = settings.loadCases;
    return solution;
}

} // namespace diapason
