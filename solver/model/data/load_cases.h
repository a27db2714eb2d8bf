#pragma once

#include "solver/model/data/project.h"

namespace diapason {

struct FactoredLoad {
    const Load* load;
    double factor;
};

/// The loads of a case, with each case that it includes replaced by its own. Names that refer to
/// nothing, and combinations of combinations, are passed over.
std::vector<FactoredLoad> loadsOf(const Project& project, const LoadCase& loadCase);

/// Those of one type, in the case of that name.
template <class Type>
std::vector<const Type*> loadsOfType(const Project& project, const std::string& name) {
    std::vector<const Type*> found;
    const LoadCase* loadCase = findNamed(project.loadCases, name);
    for (const FactoredLoad& entry :
         loadCase != nullptr ? loadsOf(project, *loadCase) : std::vector<FactoredLoad>{}) {
        if (const auto* typed = std::get_if<Type>(entry.load)) {
            found.push_back(typed);
        }
    }
    return found;
}

/// The load case that an analysis solves, or is prestressed by; empty if there is not just one.
std::string loadCaseOf(const Analysis& analysis);

/// All that it applies. Some may be empty.
Names loadCasesOf(const Analysis& analysis);

} // namespace diapason
