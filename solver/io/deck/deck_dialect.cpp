#include "solver/io/deck/deck_dialect.h"

#include "solver/core/translation.h"
#include "solver/io/text/words.h"

namespace diapason {
namespace {

/// Each sign gives what it found in a card, or nothing.
using Sign = std::string (*)(const Card&);

/// What Abaqus refuses.
std::string onlyCalculix(const Card& card) {
    if (const std::string type = upperCase(card.value("TYPE"));
        card.keyword == "ELEMENT" && (type == "B31R" || type == "B32R")) {
        return "TYPE=" + type;
    }
    if (card.keyword == "BEAMSECTION" && upperCase(card.value("SECTION")) == "CIRC" &&
        !card.lines.empty() && card.lines.front().has(1)) {
        return Tr::tr("a CIRC with two diameters");
    }
    for (const std::string name : {"SOLVER", "STORAGE", "NGRAPH"}) {
        if (card.keyword != "STEP" && card.parameters.contains(name)) {
            return name + '=';
        }
    }
    return {};
}

/// What CalculiX refuses, or does not know.
std::string onlyAbaqus(const Card& card) {
    static const std::set<std::string> keywords{"PART", "ASSEMBLY", "INSTANCE", "PREPRINT"};
    static const std::set<std::string> supports{"ENCASTRE", "PINNED", "XSYMM", "YSYMM", "ZSYMM"};
    if (keywords.contains(card.keyword)) {
        return card.title;
    }
    if (card.keyword == "ELEMENT" && upperCase(card.value("TYPE")) == "B33") {
        return "TYPE=B33";
    }
    if (card.keyword == "BOUNDARY") {
        for (const DataLine& line : card.lines) {
            if (line.has(1) && supports.contains(upperCase(line.word(1)))) {
                return line.word(1);
            }
        }
    }
    return card.parameters.contains("EIGENSOLVER") ? "EIGENSOLVER=" : "";
}

std::string usualInAbaqus(const Card& card) {
    const bool asksForDatabase = card.keyword == "OUTPUT" && (card.parameters.contains("FIELD") ||
                                                              card.parameters.contains("HISTORY"));
    return asksForDatabase ? card.title : "";
}

std::string usualInCalculix(const Card& card) {
    return card.keyword == "NODEFILE" || card.keyword == "ELFILE" ? card.title : "";
}

struct Evidence {
    Dialect dialect;
    std::string reason;
};

std::optional<Evidence> inCards(const std::vector<Card>& cards, Sign sign, Dialect dialect) {
    for (const Card& card : cards) {
        if (const std::string found = sign(card); !found.empty()) {
            return Evidence{dialect, Tr::tr("{} shows {}", card.text(), found)};
        }
    }
    return std::nullopt;
}

/// CalculiX has a CIRC only on three nodes, and a PIPE only on a B32R.
std::optional<Evidence> inRoundSections(const std::vector<Card>& cards) {
    const bool quadratic = std::ranges::any_of(cards, [](const Card& card) {
        return card.keyword == "ELEMENT" && upperCase(card.value("TYPE")).starts_with("B32");
    });
    for (const Card& card : cards) {
        if (const std::string shape = upperCase(card.value("SECTION"));
            shape == "PIPE" || (shape == "CIRC" && !quadratic)) {
            return Evidence{Dialect::Abaqus,
                            Tr::tr("{} shows a {} on elements for which CalculiX has none",
                                   card.text(), shape)};
        }
    }
    return std::nullopt;
}

/// Nothing if they name both programs.
std::optional<Evidence> inComments(const std::vector<Comment>& comments) {
    static const std::map<std::string, Dialect> programs{{"CalculiX", Dialect::Calculix},
                                                         {"ccx", Dialect::Calculix},
                                                         {"FreeCAD", Dialect::Calculix},
                                                         {"Abaqus", Dialect::Abaqus}};
    std::map<Dialect, std::string> reasons;
    for (const Comment& comment : comments) {
        const std::string words = upperCase(comment.words);
        for (const auto& [program, dialect] : programs) {
            if (words.find(upperCase(program)) != std::string::npos) {
                reasons.try_emplace(dialect,
                                    Tr::tr("the comment on {} names {}", comment.text(), program));
            }
        }
    }
    if (reasons.size() != 1) {
        return std::nullopt;
    }
    return Evidence{reasons.begin()->first, reasons.begin()->second};
}

Evidence evidenceIn(const std::vector<Card>& cards, const std::vector<Comment>& comments) {
    // The surest first. CalculiX passes over some of Abaqus's keywords, but not the reverse.
    for (const std::optional<Evidence>& found :
         {inCards(cards, onlyCalculix, Dialect::Calculix),
          inCards(cards, onlyAbaqus, Dialect::Abaqus), inRoundSections(cards), inComments(comments),
          inCards(cards, usualInAbaqus, Dialect::Abaqus),
          inCards(cards, usualInCalculix, Dialect::Calculix)}) {
        if (found) {
            return *found;
        }
    }
    return {Dialect::Calculix, Tr::tr("nothing in it tells the two apart")};
}

} // namespace

DeckDialect::DeckDialect(const std::vector<Card>& cards, const std::vector<Comment>& comments,
                         std::optional<Dialect> given) {
    const Evidence evidence =
        given ? Evidence{*given, Tr::tr("you chose so")} : evidenceIn(cards, comments);
    m_dialect = evidence.dialect;
    m_reason = evidence.reason;
}

void DeckDialect::differ(const Place& place, const std::string& inCalculix,
                         const std::string& inAbaqus) {
    constexpr std::size_t mostNotes = 20;
    const std::string& taken = isCalculix() ? inCalculix : inAbaqus;
    if (m_notes.size() < mostNotes && m_said.insert(taken).second) {
        m_notes.push_back(Tr::tr("{}: {}", place.text(), taken));
    }
}

std::vector<std::string> DeckDialect::notes() const {
    std::vector<std::string> notes = m_notes;
    if (!notes.empty()) {
        notes.push_back(Tr::tr("the deck is read as {} reads it, because {}; set the other "
                               "dialect with --dialect, or when importing",
                               dialectTitles.at(static_cast<std::size_t>(m_dialect)), m_reason));
    }
    return notes;
}

} // namespace diapason
