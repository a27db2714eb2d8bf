#pragma once

#include "solver/io/deck/deck_loads.h"
#include "solver/model/data/project.h"

namespace diapason {

struct DeckStep {
    Place place;
    DeckLoads loads;
    /// A static analysis has no load case yet, and a cyclic one no faces.
    decltype(Analysis::type) type;
    bool prestressed = false; ///< By the latest static step.
};

struct DeckTie {
    Place place;
    std::array<std::string, 2> surfaces;
    CyclicAnalysis wheel;
};

/// All that a deck has beside its mesh and its materials.
struct DeckSteps {
    /// Refuses every card that it does not know.
    DeckSteps(const std::vector<Card>& cards, const DeckMesh& mesh, DeckDialect& dialect);

    std::string title;
    std::vector<Equation> equations;
    std::optional<DeckTie> tie;
    std::vector<DeckStep> steps;
    DeckLoads atEnd;
    Names notes;
};

/// Whether a card only asks for output, or gives what no supported step uses.
bool changesNothing(const Card& card);

} // namespace diapason
