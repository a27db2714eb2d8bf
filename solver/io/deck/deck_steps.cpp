#include "solver/io/deck/deck_steps.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/io/text/words.h"

#include <fmt/format.h>

namespace diapason {
namespace {

[[noreturn]] void refuseCard(const Card& card, std::string_view where) {
    card.refuse(Tr::tr("{} is not supported{}, and could change the answer", card.title, where));
}

int countIn(const Place& place, std::string_view word, int least, int most) {
    const Number value = wholeFrom(word).value_or(-1);
    if (value < least || value > most) {
        place.refuse(
            Tr::tr("{} is not a whole number from {} to {}", quotedWord(word), least, most));
    }
    return static_cast<int>(value);
}

void readEquations(const Card& card, const DeckMesh& mesh, std::vector<Equation>& equations) {
    card.allow({});
    for (auto line = card.lines.begin(); line != card.lines.end();) {
        line->atMost(1);
        const Place start = *line;
        const auto count =
            static_cast<std::size_t>(countIn(start, line->word(0), 1, limits::divisions));
        Equation& equation =
            equations.emplace_back(Equation{fmt::format("equation-{}", equations.size() + 1)});
        for (++line; line != card.lines.end() && equation.terms.size() < count; ++line) {
            for (std::size_t field = 0; field < line->fields.size(); field += 3) {
                const std::set<Number> nodes = mesh.nodesIn(line->word(field), *line).members;
                if (nodes.size() != 1) {
                    line->refuse(Tr::tr("an *EQUATION on a set of several nodes is not supported"));
                }
                equation.terms.push_back(
                    {std::to_string(*nodes.begin()),
                     static_cast<std::size_t>(countIn(*line, line->word(field + 1), 1, 6) - 1),
                     line->real(field + 2)});
            }
        }
        if (equation.terms.size() != count) {
            start.refuse(Tr::tr("the equation has {} terms, not {}", equation.terms.size(), count));
        }
    }
}

DeckTie readTie(const Card& card) {
    card.allow({"CYCLICSYMMETRY", "NAME", "POSITIONTOLERANCE"});
    DeckTie tie{
        card.onlyLine(), {card.onlyLine().word(0), card.onlyLine().word(1)}, {.sectors = 0}};
    if (card.parameters.contains("POSITIONTOLERANCE")) {
        tie.wheel.tolerance = DataLine{card, {card.value("POSITIONTOLERANCE")}}.real(0);
    }
    return tie;
}

void readWheel(const Card& card, CyclicAnalysis& wheel) {
    card.allow({"N", "NGRAPH", "TIE", "ELSET"});
    wheel.sectors = countIn(card, card.needed("N"), 2, limits::sectors);
    card.onlyLine().atMost(6);
    const Point3 from = card.onlyLine().point(0);
    const Point3 to = card.onlyLine().point(3);
    wheel.axisPoint = from;
    wheel.axisDirection = {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
    if (from == to) {
        card.refuse(Tr::tr("the two points of the axis coincide"));
    }
}

std::vector<int> diametersIn(const Card& card, int sectors) {
    card.allow({"NMIN", "NMAX"});
    const int first =
        card.value("NMIN").empty() ? 0 : countIn(card, card.value("NMIN"), 0, sectors / 2);
    const int last = card.value("NMAX").empty() ? sectors
                                                : countIn(card, card.value("NMAX"), first,
                                                          std::numeric_limits<int>::max());
    std::vector<int> diameters;
    for (int diameter = first; diameter <= std::min(last, sectors / 2); ++diameter) {
        diameters.push_back(diameter);
    }
    return diameters;
}

void readProcedure(const Card& card, DeckSteps& deck, DeckStep& step) {
    if (card.keyword == "STATIC") {
        card.allow({"SOLVER", "DIRECT"});
        if (deck.tie) {
            refuseCard(card, Tr::tr(" with cyclic symmetry"));
        }
        return;
    }
    if (card.keyword == "BUCKLE") {
        card.allow({"SOLVER", "EIGENSOLVER"});
        if (deck.tie) {
            refuseCard(card, Tr::tr(" with cyclic symmetry"));
        }
        step.type = BucklingAnalysis{
            "", countIn(card.onlyLine(), card.onlyLine().word(0), 1, limits::modes)};
        return;
    }
    card.allow({"SOLVER", "STORAGE", "EIGENSOLVER", "NORMALIZATION", "ACOUSTICCOUPLING", "SIM"});
    card.allowOnly("SOLVER", {"ARPACK", "SPOOLES", "PARDISO", "PASTIX", "SGI", "TAUCS"});
    const DataLine& line = card.onlyLine();
    const int modes = countIn(line, line.word(0), 1, limits::modes);
    if (line.realOrZero(1) > 0 || line.realOrZero(2) > 0) {
        deck.notes.push_back(Tr::tr("{}: the {} lowest modes are listed, whether or not they "
                                    "lie in the range of frequencies",
                                    line.text(), modes));
    }
    step.type = ModalAnalysis{modes};
    if (deck.tie) {
        step.type.emplace<CyclicAnalysis>(deck.tie->wheel).modes = modes;
    }
}

/// What a step makes of the loads that came before it, and leaves to those after it.
void followOn(const Card& opening, const DeckLoads& before, DeckSteps& deck, DeckStep& step) {
    const bool buckles = std::holds_alternative<BucklingAnalysis>(step.type);
    step.prestressed =
        (buckles || opening.parameters.contains("PERTURBATION")) && before.stresses();
    if (step.prestressed && !std::holds_alternative<ModalAnalysis>(step.type)) {
        opening.refuse(Tr::tr("after a load, *BUCKLE is not supported, and PERTURBATION only with "
                              "*FREQUENCY: the prestress could change the answer"));
    }
    if (buckles) {
        deck.atEnd = before;
    }
}

/// `cards` run from *STEP to just before *END STEP.
void readStep(std::span<const Card> cards, const DeckMesh& mesh, DeckDialect& dialect,
              DeckSteps& deck) {
    const Card& opening = cards.front();
    opening.allow({"NAME", "INC", "NLGEOM", "PERTURBATION", "AMPLITUDE"});
    opening.allowOnly("NLGEOM", {"NO"});
    const DeckLoads before = deck.atEnd;
    if (deck.tie && deck.tie->wheel.sectors == 0) {
        deck.tie->place.refuse(Tr::tr("this *TIE has no *CYCLIC SYMMETRY MODEL"));
    }
    DeckStep step{opening, {}, {}};
    int procedures = 0;
    for (const Card& card : cards.subspan(1)) {
        auto* wheel = std::get_if<CyclicAnalysis>(&step.type);
        if (card.keyword == "STATIC" || card.keyword == "FREQUENCY" || card.keyword == "BUCKLE") {
            readProcedure(card, deck, step);
            ++procedures;
        } else if (card.keyword == "SELECTCYCLICSYMMETRYMODES" && wheel != nullptr) {
            wheel->nodalDiameters = diametersIn(card, wheel->sectors);
        } else if (!deck.atEnd.read(card, mesh, dialect, static_cast<int>(deck.steps.size()) + 1) &&
                   !changesNothing(card)) {
            refuseCard(card, Tr::tr(" in this step"));
        }
    }
    if (procedures != 1) {
        opening.refuse(Tr::tr("a step needs one *STATIC, *FREQUENCY or *BUCKLE"));
    }
    step.loads = deck.atEnd;
    followOn(opening, before, deck, step);
    deck.steps.push_back(std::move(step));
}

} // namespace

bool changesNothing(const Card& card) {
    static const std::set<std::string> keywords{
        "HEADING",      "PREPRINT",     "NODEPRINT",    "ELPRINT",    "NODEFILE",
        "ELFILE",       "SECTIONPRINT", "OUTPUT",       "NODEOUTPUT", "ELEMENTOUTPUT",
        "ENERGYOUTPUT", "CONDUCTIVITY", "SPECIFICHEAT", "EXPANSION"};
    return keywords.contains(card.keyword) ||
           (card.keyword == "RESTART" && card.parameters.contains("WRITE"));
}

DeckSteps::DeckSteps(const std::vector<Card>& cards, const DeckMesh& mesh, DeckDialect& dialect) {
    for (auto card = cards.begin(); card != cards.end(); ++card) {
        const bool inModel = steps.empty();
        if (card->keyword == "STEP") {
            const auto end = std::ranges::find(card, cards.end(), "ENDSTEP", &Card::keyword);
            if (end == cards.end()) {
                card->refuse(Tr::tr("this *STEP has no *END STEP"));
            }
            readStep({card, end}, mesh, dialect, *this);
            card = end;
        } else if (card->keyword == "HEADING" && !card->lines.empty()) {
            title = asUtf8(fmt::format("{}", fmt::join(card->lines.front().fields, ", ")));
        } else if (inModel && card->keyword == "EQUATION") {
            readEquations(*card, mesh, equations);
        } else if (inModel && card->keyword == "TIE" &&
                   card->parameters.contains("CYCLICSYMMETRY") && !tie) {
            tie = readTie(*card);
        } else if (inModel && card->keyword == "CYCLICSYMMETRYMODEL" && tie &&
                   tie->wheel.sectors == 0) {
            readWheel(*card, tie->wheel);
        } else if (!changesNothing(*card) && !(inModel && atEnd.read(*card, mesh, dialect, 0))) {
            refuseCard(*card, inModel ? "" : Tr::tr(" between steps"));
        }
    }
}

} // namespace diapason
