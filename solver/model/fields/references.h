#pragma once

// The names by which items refer to each other.

#include "solver/model/fields/fields.h"
#include "solver/model/geometry/layout.h"

#include <map>
#include <unordered_set>

namespace diapason {

/// Every name that a reference to `target` may have, but for the many nodes of solids.
Names namesFor(Target target, const Project& project, const Layout& layout);

/// Tells whether names refer to anything in a project, which it refers to.
class KnownNames {
public:
    explicit KnownNames(const Project& project) : m_project(project), m_layout(project) {}
    bool has(const std::string& name, Target target);

private:
    const Project& m_project;
    Layout m_layout;
    std::map<Target, std::unordered_set<std::string>> m_names;
};

/// Puts what `replace` returns in place of every reference: all of it in a list, and otherwise the
/// first.
void redirect(Project& project,
              const std::function<Names(const std::string& name, Target target)>& replace);

/// Within `item`, points references to the `kind` named `from` at `to`, the nodes and groups
/// inside it included. Returns whether there were any.
bool renameReferences(Item& item, ItemKind kind, const std::string& from, const std::string& to);

/// Why `ref` cannot take `name`; nothing if it can. `ref` may lie past the end of its list.
std::optional<std::string> whyNotNamed(const Project& project, ItemRef ref,
                                       const std::string& name);

/// `prefix` and the lowest number that makes a free name.
std::string unusedName(const Project& project, ItemKind kind, const std::string& prefix);

/// The part of `whyNotNamed` that does not depend on other items.
std::optional<std::string> whyNotAName(ItemKind kind, const std::string& name);

} // namespace diapason
