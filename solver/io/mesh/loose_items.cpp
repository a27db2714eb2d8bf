#include "solver/io/mesh/loose_items.h"

#include <fmt/core.h>

namespace diapason {
namespace {

std::string nameOrNumber(const NamesByNumber& names, Number number) {
    const auto found = names.find(number);
    return found != names.end() ? found->second : std::to_string(number);
}

} // namespace

void addLooseItems(Project& project, const MeshContent& content, const MeshNames& names,
                   const std::function<Member(Number)>& memberFor) {
    const auto nodeName = [&](Number node) {
        return content.looseNodes.contains(node)
                   ? names.node + nameOrNumber(content.nodeNames, node)
                   : names.inSolid + std::to_string(node);
    };
    for (const auto& [number, position] : content.looseNodes) {
        project.nodes.push_back({nodeName(number), position});
    }
    const std::size_t first = project.members.size();
    std::map<Number, int> pieces;
    for (const MeshLine& line : content.lines) {
        Member& member = project.members.emplace_back(memberFor(line.number));
        const int piece = ++pieces[line.number];
        member.name =
            fmt::format("{}{}{}", names.member, nameOrNumber(content.cellNames, line.number),
                        piece > 1 ? fmt::format("-{}", piece) : "");
        member.from = nodeName(line.from);
        member.to = nodeName(line.to);
    }
    for (const LooseGroup& loose : content.groups) {
        Group& group = project.groups.emplace_back(
            Group{names.group + (loose.nameInProject.empty() ? loose.name : loose.nameInProject)});
        if (findNamed(content.solid.groups, loose.name) != nullptr) {
            group.on.push_back(names.solid + '/' + loose.name);
        }
        std::ranges::transform(loose.nodes, std::back_inserter(group.on), nodeName);
        for (const std::size_t line : loose.lines) {
            group.on.push_back(project.members[first + line].name);
        }
    }
}

} // namespace diapason
