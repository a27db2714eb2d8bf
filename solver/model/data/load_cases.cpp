#include "solver/model/data/load_cases.h"

namespace diapason {

std::vector<FactoredLoad> loadsOf(const Project& project, const LoadCase& loadCase) {
    std::vector<FactoredLoad> loads;
    for (const Load& load : loadCase.loads) {
        const auto* included = std::get_if<IncludedCase>(&load);
        if (included == nullptr) {
            loads.push_back({&load, 1});
        } else if (const LoadCase* other = findNamed(project.loadCases, included->loadCase)) {
            for (const Load& own : other->loads) {
                loads.push_back({&own, included->factor});
            }
        }
    }
    std::erase_if(loads, [](const FactoredLoad& entry) {
        return std::holds_alternative<IncludedCase>(*entry.load);
    });
    return loads;
}

std::string loadCaseOf(const Analysis& analysis) {
    return std::visit(
        [](const auto& settings) {
            if constexpr (requires { settings.loadCase; }) {
                return settings.loadCase;
            } else if constexpr (requires { settings.prestress; }) {
                return settings.prestress;
            }
            return std::string();
        },
        analysis.type);
}

Names loadCasesOf(const Analysis& analysis) {
    return std::visit(
        Overloaded{[](const EnvelopeAnalysis& envelope) { return envelope.loadCases; },
                   [](const TransientAnalysis& transient) {
                       Names names{transient.releasedFrom};
                       std::ranges::transform(transient.loads, std::back_inserter(names),
                                              &TimedLoad::loadCase);
                       return names;
                   },
                   [&](const auto& /*settings*/) { return Names{loadCaseOf(analysis)}; }},
        analysis.type);
}

} // namespace diapason
