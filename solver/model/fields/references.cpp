#include "solver/model/fields/references.h"
#include "solver/core/translation.h"

#include <algorithm>
#include <utility>

namespace diapason {
namespace {

class Renamer final : public FieldVisitor {
public:
    Renamer(ItemKind kind, std::string from, std::string to)
        : m_kind(kind), m_from(std::move(from)), m_to(std::move(to)) {}

    [[nodiscard]] bool found() const { return m_found; }

    void reference(const Field& /*field*/, std::string& name, Target target) override {
        if (name.empty()) {
            return;
        }
        if (target.takes(m_kind) && name == m_from) {
            name = m_to;
            m_found = true;
        } else if (isPartOfItem(name, target)) {
            name.replace(0, m_from.size(), m_to);
            m_found = true;
        }
    }

    void references(const Field& field, Names& names, Target target) override {
        for (std::string& name : names) {
            reference(field, name, target);
        }
    }

private:
    /// Whether it names a node or a group inside the item.
    [[nodiscard]] bool isPartOfItem(const std::string& name, Target target) const {
        const auto inner = splitInnerNodeName(name);
        const bool isNode = target.takes(ItemKind::Node) && inner && inner->first == m_from;
        return m_kind == ItemKind::Solid
                   ? isNode || (target.takesSolidGroups() && name.starts_with(m_from + '/'))
                   : isNode && m_kind == ItemKind::Member;
    }

    ItemKind m_kind;
    std::string m_from;
    std::string m_to;
    bool m_found = false;
};

class Redirector final : public FieldVisitor {
public:
    explicit Redirector(const std::function<Names(const std::string&, Target)>& replace)
        : m_replace(replace) {}

    void reference(const Field& /*field*/, std::string& name, Target target) override {
        name = m_replace(name, target).front();
    }

    void references(const Field& /*field*/, Names& names, Target target) override {
        std::unordered_set<std::string> seen;
        for (const std::string& old : std::exchange(names, {})) {
            std::ranges::copy_if(m_replace(old, target), std::back_inserter(names),
                                 [&](const std::string& name) { return seen.insert(name).second; });
        }
    }

private:
    const std::function<Names(const std::string&, Target)>& m_replace;
};

} // namespace

bool KnownNames::has(const std::string& name, Target target) {
    const auto [entry, isNew] = m_names.try_emplace(target);
    if (isNew) {
        std::ranges::move(namesFor(target, m_project, m_layout),
                          std::inserter(entry->second, entry->second.end()));
    }
    return entry->second.contains(name) ||
           (target.takes(ItemKind::Node) && m_layout.findNode(name));
}

void redirect(Project& project,
              const std::function<Names(const std::string& name, Target target)>& replace) {
    Redirector redirector(replace);
    for (const ItemRef ref : allItems(project)) {
        Item item = itemAt(project, ref);
        describe(redirector, item);
        setItem(project, ref.index, item);
    }
}

Names namesFor(Target target, const Project& project, const Layout& layout) {
    Names names;
    if (target.selection) {
        names.emplace_back(everything);
    }
    if (target.takesSolidGroups()) {
        std::ranges::copy(layout.solidGroupNames(), std::back_inserter(names));
    }
    for (const ListInfo& list : projectLists) {
        if (target.takes(list.kind)) {
            std::ranges::move(namesIn(project, list.kind), std::back_inserter(names));
        }
    }
    for (std::size_t node = project.nodes.size();
         target.takes(ItemKind::Node) && node < layout.nodeCount(); ++node) {
        if (!layout.solidAt(node)) {
            names.push_back(layout.nodeNames()[node]);
        }
    }
    return names;
}

bool renameReferences(Item& item, ItemKind kind, const std::string& from, const std::string& to) {
    Renamer renamer(kind, from, to);
    describe(renamer, item);
    return renamer.found();
}

std::optional<std::string> whyNotAName(ItemKind kind, const std::string& name) {
    constexpr std::size_t longestFolderName = 255;
    if (name.empty()) {
        return Tr::tr("a name cannot be empty");
    }
    if (std::ranges::any_of(name, [](char c) { return static_cast<unsigned char>(c) < ' '; })) {
        return Tr::tr("a name cannot hold a line break or another control character");
    }
    if (name == everything) {
        return Tr::tr("\"*\" selects everything, so it cannot be a name");
    }
    if (kind == ItemKind::Analysis &&
        (name == "." || name == ".." || name.find_first_of("/\\") != std::string::npos ||
         name.size() > longestFolderName)) {
        return Tr::tr(
            "it names the folder of the results, so it cannot be \".\" or \"..\", hold a slash "
            "or exceed 255 bytes");
    }
    return std::nullopt;
}

std::optional<std::string> whyNotNamed(const Project& project, ItemRef ref,
                                       const std::string& name) {
    const Target anyNodes{ItemKind::Node, true};
    const auto sharesNames = [&](ItemKind kind) {
        return kind == ref.kind || (anyNodes.takes(kind) && anyNodes.takes(ref.kind));
    };
    for (const ItemRef other : allItems(project)) {
        if (other != ref && sharesNames(other.kind) && nameOf(project, other) == name) {
            return Tr::tr("there is already the {} \"{}\"", Tr::shown(nounOf(other.kind)), name);
        }
    }
    return whyNotAName(ref.kind, name);
}

std::string unusedName(const Project& project, ItemKind kind, const std::string& prefix) {
    for (std::size_t number = 1;; ++number) {
        std::string name = prefix + std::to_string(number);
        if (whyNotAName(kind, name) ||
            !whyNotNamed(project, {kind, itemCount(project, kind)}, name)) {
            return name;
        }
    }
}

} // namespace diapason
