#include "solver/io/mesh/mesh_names.h"

#include "solver/core/translation.h"
#include "solver/io/text/words.h"
#include "solver/model/fields/references.h"

#include <fmt/core.h>

#include <cctype>
#include <set>
#include <unordered_set>

namespace diapason {
namespace {

/// More would swamp every list of groups.
constexpr std::size_t mostGroupsOfOneNode = 1000;

std::string_view stemOf(std::string_view name) {
    return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

/// New numbers for named nodes or elements.
class Renumbering {
public:
    /// If all names end in different numbers, they give those. Otherwise only those with the
    /// commonest stem do, and the others are counted on from the highest.
    explicit Renumbering(const NamesByNumber& names) {
        std::unordered_set<Number> endings;
        std::map<std::string_view, std::size_t> stems;
        Number highest = 0;
        for (const auto& [number, name] : names) {
            if (const std::optional<Number> ending = numberEnding(name)) {
                endings.insert(*ending);
                ++stems[stemOf(name)];
                highest = std::max(highest, *ending);
            }
        }
        m_allNumbered = endings.size() == names.size();
        const auto commonest = std::ranges::max_element(
            stems, {}, [](const auto& stem) { return std::pair(stem.second, stem.first == "N"); });
        endings.clear();
        for (const auto& [number, name] : std::map(names.begin(), names.end())) {
            const std::optional<Number> ending = numberEnding(name);
            if (ending && (m_allNumbered || stemOf(name) == commonest->first) &&
                endings.insert(*ending).second) {
                m_numbers[number] = *ending;
            } else {
                m_numbers[number] = ++highest;
            }
        }
    }

    [[nodiscard]] Number of(Number old) const {
        const auto found = m_numbers.find(old);
        return found == m_numbers.end() ? old : found->second;
    }

    /// Under their new numbers; none if the numbers say it all.
    [[nodiscard]] NamesByNumber remaining(const NamesByNumber& names) const {
        NamesByNumber result;
        for (const auto& [number, name] : names) {
            if (!m_allNumbered && !name.empty()) {
                result[of(number)] = asUtf8(name);
            }
        }
        return result;
    }

private:
    std::unordered_map<Number, Number> m_numbers;
    bool m_allNumbered = false;
};

/// Returns whether it added any.
bool addGroupsOfOneNode(MeshContent& content) {
    SolidMesh& solid = content.solid;
    std::set<std::string> taken;
    std::ranges::transform(solid.groups, std::inserter(taken, taken.end()), &MeshGroup::name);
    std::ranges::transform(content.groups, std::inserter(taken, taken.end()), &LooseGroup::name);
    std::size_t added = 0;
    std::size_t lost = 0;
    for (std::size_t node = 0; node < solid.numbers.size(); ++node) {
        const auto named = content.nodeNames.find(solid.numbers[node]);
        if (named == content.nodeNames.end() || numberEnding(named->second) == named->first) {
            continue;
        }
        if (added < mostGroupsOfOneNode && taken.insert(named->second).second) {
            solid.groups.push_back({named->second, {node}});
            ++added;
        } else {
            ++lost;
        }
    }
    if (lost > 0) {
        content.notes.push_back(Tr::tr(
            "{} nodes of the solid lose their names, which give neither a number nor a group; put "
            "those that you need in groups",
            lost));
    }
    return added > 0;
}

/// Nodes, members and groups share one set of names in a project.
class FreeNames {
public:
    explicit FreeNames(std::vector<std::string>& notes) : m_notes(notes) {}

    std::string claim(ItemKind kind, const std::string& wanted) {
        std::string stem = wanted;
        if (whyNotAName(kind, stem)) {
            std::ranges::replace_if(
                stem, [](unsigned char c) { return c < 128 && std::isalnum(c) == 0; }, '_');
        }
        stem = whyNotAName(kind, stem) ? "unnamed" : stem;
        std::string name = stem;
        for (int attempt = 1; !m_taken.insert(name).second; ++attempt) {
            name = fmt::format("{} {}{}", stem, nounOf(kind),
                               attempt > 1 ? fmt::format(" {}", attempt) : "");
        }
        if (name != wanted) {
            m_notes.push_back(
                Tr::tr("the {} {} is named {}, as its own name is taken or not allowed",
                       Tr::shown(nounOf(kind)), quotedWord(wanted), quotedWord(name)));
        }
        return name;
    }

    void reserve(const std::string& name) { m_taken.insert(name); }

private:
    std::vector<std::string>& m_notes;
    std::unordered_set<std::string> m_taken;
};

} // namespace

std::optional<Number> numberEnding(std::string_view name) {
    constexpr std::size_t mostDigits = 18; // So that there is room to count on.
    const std::string_view digits = name.substr(stemOf(name).size());
    return digits.size() <= mostDigits ? wholeFrom(digits) : std::nullopt;
}

void warnOfMisleadingNumbers(MeshContent& content) {
    for (const Number number : content.solid.numbers) {
        const auto named = content.nodeNames.find(number);
        if (named != content.nodeNames.end() &&
            numberEnding(named->second).value_or(number) != number) {
            content.notes.push_back(Tr::tr(
                "its nodes are not numbered as its file names them: node {} is {} there; import "
                "the file to number them by their names",
                number, quotedWord(named->second)));
            return;
        }
    }
}

bool numberByNames(MeshContent& content) {
    const Renumbering nodes(content.nodeNames);
    const Renumbering cells(content.cellNames);
    const auto renumber = [&](Number& node) { node = nodes.of(node); };
    const std::vector<Number> before = content.solid.numbers;
    std::ranges::for_each(content.solid.numbers, renumber);
    for (Cell& cell : content.solid.cells) {
        cell.number = cells.of(cell.number);
    }
    std::map<Number, Point3> looseNodes;
    for (const auto& [number, position] : content.looseNodes) {
        looseNodes[nodes.of(number)] = position;
    }
    content.looseNodes = std::move(looseNodes);
    for (MeshLine& line : content.lines) {
        line = {cells.of(line.number), nodes.of(line.from), nodes.of(line.to)};
    }
    for (LooseGroup& group : content.groups) {
        std::ranges::for_each(group.nodes, renumber);
    }
    content.nodeNames = nodes.remaining(content.nodeNames);
    content.cellNames = cells.remaining(content.cellNames);
    return addGroupsOfOneNode(content) || content.solid.numbers != before;
}

void nameLooseItems(MeshContent& content) {
    FreeNames available(content.notes);
    const auto wanted = [](const NamesByNumber& names, char letter, Number number) {
        const auto found = names.find(number);
        return found != names.end() ? found->second : letter + std::to_string(number);
    };
    NamesByNumber nodes;
    for (const auto& [number, position] : content.looseNodes) {
        nodes[number] = available.claim(ItemKind::Node, wanted(content.nodeNames, 'N', number));
    }
    NamesByNumber members;
    std::unordered_map<Number, int> pieces;
    for (const MeshLine& line : content.lines) {
        std::string& name = members[line.number];
        if (const int piece = ++pieces[line.number]; piece == 1) {
            name = available.claim(ItemKind::Member, wanted(content.cellNames, 'M', line.number));
        } else {
            available.reserve(fmt::format("{}-{}", name, piece));
        }
    }
    for (LooseGroup& group : content.groups) {
        group.nameInProject = available.claim(ItemKind::Group, group.name);
    }
    content.nodeNames = std::move(nodes);
    content.cellNames = std::move(members);
}

} // namespace diapason
