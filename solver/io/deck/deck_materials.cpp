#include "solver/io/deck/deck_materials.h"

#include "solver/core/translation.h"
#include "solver/io/text/words.h"

namespace diapason {
namespace {

struct Entry {
    Material material;
    bool hasDensity = false;
};

using Entries = std::map<std::string, Entry>;

Entries readMaterials(const std::vector<Card>& cards) {
    Entries entries;
    Entry* current = nullptr;
    for (const Card& card : cards) {
        if (card.keyword == "MATERIAL") {
            card.allow({"NAME"});
            const auto [entry, isNew] = entries.try_emplace(upperCase(card.needed("NAME")),
                                                            Entry{{asUtf8(card.value("NAME"))}});
            if (!isNew) {
                card.refuse(Tr::tr("material {} is defined twice", quotedWord(card.value("NAME"))));
            }
            current = &entry->second;
        } else if (card.keyword != "ELASTIC" && card.keyword != "DENSITY") {
            continue;
        } else if (current == nullptr) {
            card.refuse(Tr::tr("{} comes before any *MATERIAL", card.title));
        } else if (card.keyword == "ELASTIC") {
            // One line holds at every temperature, which is its last value.
            card.allow({"TYPE"});
            card.allowOnly("TYPE", {"ISO", "ISOTROPIC"});
            card.onlyLine().atMost(3);
            current->material.young = card.onlyLine().real(0);
            current->material.poisson = card.onlyLine().realOrZero(1);
        } else {
            card.allow({});
            card.onlyLine().atMost(2);
            current->material.density = card.onlyLine().real(0);
            current->hasDensity = true;
        }
    }
    return entries;
}

/// Abaqus gives a circle's radius, and CalculiX its two diameters, of which the second may be left
/// out.
Circle circleOf(const DataLine& sizes, const std::string& set, DeckDialect& dialect) {
    if (!sizes.has(1)) {
        const std::string start = Tr::tr("the CIRC value {} of {}", sizes.real(0), quotedWord(set));
        dialect.differ(sizes, Tr::tr("{} is taken as a diameter; to Abaqus it is a radius", start),
                       Tr::tr("{} is taken as a radius; to CalculiX it is a diameter", start));
    } else if (!dialect.isCalculix()) {
        sizes.refuse(Tr::tr(
            "Abaqus's CIRC takes one radius; for two diameters, set the dialect to CalculiX"));
    } else if (sizes.real(0) != sizes.real(1)) {
        sizes.refuse(Tr::tr("an elliptic section is not supported"));
    }
    return Circle{sizes.real(0) / (dialect.isCalculix() ? 2 : 1)};
}

Shape shapeOf(const Card& card, DeckDialect& dialect) {
    card.allowOnly("SECTION", {"RECT", "CIRC", "PIPE"});
    if (card.lines.empty() || card.lines.size() > 2) {
        card.refuse(
            Tr::tr("{} takes a line of sizes, and may have one for its first axis", card.title));
    }
    const DataLine& sizes = card.lines.front();
    sizes.atMost(2);
    const std::string kind = upperCase(card.needed("SECTION"));
    if (kind == "CIRC") {
        return circleOf(sizes, card.value("ELSET"), dialect);
    }
    if (kind == "PIPE") {
        return Tube{sizes.real(0), sizes.real(1)};
    }
    // One side makes a square in CalculiX.
    return Rectangle{sizes.real(0), sizes.real(dialect.isCalculix() && !sizes.has(1) ? 0 : 1)};
}

void addBeams(const Card& card, const DeckMesh& mesh, const DeckSet& set,
              const std::string& material, DeckDialect& dialect, DeckMaterials& found) {
    card.allow({"ELSET", "MATERIAL", "SECTION", "TEMPERATURE"});
    found.sections.push_back({set.name, shapeOf(card, dialect)});
    for (const Number number : set.members) {
        const std::string_view type = mesh.elements().at(number).type;
        found.ofBeams[number] = {.section = set.name,
                                 .material = material,
                                 .theory = type == "B33" ? Theory::Euler : Theory::Timoshenko,
                                 .yAxis = card.lines.size() > 1 ? card.lines[1].point(0)
                                                                : Point3{0, 0, -1}};
    }
}

} // namespace

DeckMaterials::DeckMaterials(const std::vector<Card>& cards, const DeckMesh& mesh,
                             DeckDialect& dialect) {
    const Entries entries = readMaterials(cards);
    for (const Card& card : cards) {
        const bool isSolid = card.keyword == "SOLIDSECTION";
        if (!isSolid && card.keyword != "BEAMSECTION") {
            continue;
        }
        const auto entry = entries.find(upperCase(card.needed("MATERIAL")));
        if (entry == entries.end() || entry->second.material.young == 0) {
            card.refuse(Tr::tr("no material with *ELASTIC is named {}",
                               quotedWord(card.value("MATERIAL"))));
        }
        const Material& material = entry->second.material;
        if (findNamed(materials, material.name) == nullptr) {
            materials.push_back(material);
            withoutDensity = entry->second.hasDensity ? withoutDensity : material.name;
        }
        const DeckSet set = mesh.elementsIn(card.needed("ELSET"), card);
        for (const Number number : set.members) {
            if (const std::string_view type = mesh.elements().at(number).type;
                !type.starts_with(isSolid ? "C3D" : "B3")) {
                card.refuse(
                    Tr::tr("{} is not supported on element {}, a {}", card.title, number, type));
            }
            covered.insert(number);
        }
        if (!isSolid) {
            addBeams(card, mesh, set, material.name, dialect, *this);
        } else if (!set.members.empty()) {
            card.allow({"ELSET", "MATERIAL"});
            ofSolid.push_back({set.name, material.name});
        }
    }
}

bool DeckMaterials::reads(const Card& card) {
    static const std::set<std::string> own{"MATERIAL", "ELASTIC", "DENSITY", "SOLIDSECTION",
                                           "BEAMSECTION"};
    return own.contains(card.keyword);
}

} // namespace diapason
