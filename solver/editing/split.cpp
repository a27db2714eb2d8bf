#include "solver/core/translation.h"
#include "solver/editing/frame_builder.h"
#include "solver/editing/frame_edits.h"
#include "solver/model/data/quantities.h"
#include "solver/model/fields/references.h"

#include <fmt/core.h>

#include <utility>

namespace diapason {
namespace {

/// The members that each split one became, in order along it. The first keeps its name.
using Pieces = std::map<std::string, Names>;

Components mixOf(const DistributedLoad& load, std::size_t step, std::size_t steps) {
    Components mix{};
    for (std::size_t part = 0; part < mix.size(); ++part) {
        mix[part] = std::lerp(load.start[part], load.end.value_or(load.start)[part],
                              static_cast<double>(step) / static_cast<double>(steps));
    }
    return mix;
}

/// A load that varies along a member becomes one for each piece. Returns the new ones.
std::vector<Load> cutVaryingLoads(LoadCase& loadCase, const Project& project, const Layout& layout,
                                  const Pieces& pieces) {
    std::vector<Load> cut;
    std::erase_if(loadCase.loads, [&](const Load& any) {
        const auto* load = std::get_if<DistributedLoad>(&any);
        if (load == nullptr || load->end.value_or(load->start) == load->start) {
            return false;
        }
        const std::size_t before = cut.size();
        DistributedLoad rest{{}, load->axes, load->start, load->end};
        for (const std::size_t member : layout.selectMembers(load->on)) {
            const auto found = pieces.find(project.members[member].name);
            if (found == pieces.end()) {
                rest.on.push_back(project.members[member].name);
                continue;
            }
            const Names& own = found->second;
            for (std::size_t piece = 0; piece < own.size(); ++piece) {
                cut.emplace_back(DistributedLoad{{own[piece]},
                                                 load->axes,
                                                 mixOf(*load, piece, own.size()),
                                                 mixOf(*load, piece + 1, own.size())});
            }
        }
        if (cut.size() > before && !rest.on.empty()) {
            cut.emplace_back(rest);
        }
        return cut.size() > before;
    });
    return cut;
}

/// Whether anything names one of a member's inner nodes.
bool needsItsNodes(Project project, const Layout& layout, std::size_t member) {
    bool needed = false;
    redirect(project, [&](const std::string& name, Target target) {
        const auto inner = splitInnerNodeName(name);
        needed = needed || (target.takes(ItemKind::Node) && inner &&
                            layout.findMember(inner->first) == member);
        return Names{name};
    });
    return needed;
}

/// Only the outer ends of the pieces are released.
std::array<MotionSet, 2> releasesOf(const Member& whole, int number, int pieces) {
    return {number == 1 ? whole.releases[0] : MotionSet(),
            number == pieces ? whole.releases[1] : MotionSet()};
}

/// The new name of each inner node of a member that became the members `own`.
std::map<std::string, std::string> innerNodesOf(const Member& whole, const Project& project,
                                                const Indices& own) {
    std::map<std::string, std::string> names;
    const long each = project.members[own.front()].divisions;
    for (long inner = 1; inner < whole.divisions; ++inner) {
        const long place = inner * each * std::ssize(own) / whole.divisions;
        const Member& holder = project.members[own[static_cast<std::size_t>(place / each)]];
        names[fmt::format("{}:{}", whole.name, inner)] =
            place % each == 0 ? holder.from : fmt::format("{}:{}", holder.name, place % each);
    }
    return names;
}

void moveGauges(Project& project, const Layout& layout, const Pieces& pieces) {
    for (Gauge& gauge : project.gauges) {
        const auto found = pieces.find(gauge.member);
        const auto member = layout.findMember(gauge.member);
        if (found != pieces.end() && member) {
            const auto count = static_cast<double>(found->second.size());
            const double length = layout.members()[*member].length / count;
            const double piece = std::clamp(std::floor(gauge.x / length), 0.0, count - 1);
            gauge.member = found->second[static_cast<std::size_t>(piece)];
            gauge.x = std::max(0.0, rounded(gauge.x - piece * length, 12));
        }
    }
}

} // namespace

Edited split(Project project, const std::vector<ItemRef>& items, int pieces) {
    const Layout layout(project);
    const Project original = project;
    FrameBuilder builder(project);
    builder.makeRoom(items.size() * static_cast<std::size_t>(pieces));
    Pieces made;
    std::map<std::string, std::string> innerNodes;
    std::vector<ItemRef> selection;
    for (const auto& [kind, index] : items) {
        if (kind != ItemKind::Member || !layout.members()[index].axes || pieces < 2) {
            continue;
        }
        const Member& whole = original.members[index];
        const Vector3 start = toVector(layout.position(layout.members()[index].nodes.front()));
        const Vector3 span =
            toVector(layout.position(layout.members()[index].nodes.back())) - start;
        Member piece = whole;
        piece.to = whole.from;
        // With as many divisions in each piece, every inner node is still a node.
        const bool keepsAll =
            whole.divisions % pieces != 0 && needsItsNodes(original, layout, index);
        piece.divisions = keepsAll ? whole.divisions : (whole.divisions + pieces - 1) / pieces;
        Indices own;
        for (int number = 1; number <= pieces; ++number) {
            piece.from = std::exchange(
                piece.to,
                number == pieces ? whole.to : builder.addNode(start + span * number / pieces));
            piece.releases = releasesOf(whole, number, pieces);
            own.push_back(number == 1 ? index : builder.add(piece).index);
            piece.name = project.members[own.back()].name;
            project.members[own.back()] = piece;
            made[whole.name].push_back(piece.name);
            selection.push_back({ItemKind::Member, own.back()});
        }
        innerNodes.merge(innerNodesOf(whole, project, own));
    }
    if (made.empty()) {
        throw EditError(Tr::tr("first select some members, and give two pieces or more"));
    }

    std::vector<std::vector<Load>> cut(project.loadCases.size());
    std::ranges::transform(project.loadCases, cut.begin(), [&](LoadCase& loadCase) {
        return cutVaryingLoads(loadCase, original, layout, made);
    });
    redirect(project, [&](const std::string& name, Target target) {
        if (const auto inner = innerNodes.find(name);
            inner != innerNodes.end() && target.takes(ItemKind::Node)) {
            return Names{inner->second};
        }
        return target.selection && target.takes(ItemKind::Member) && made.contains(name)
                   ? made[name]
                   : Names{name};
    });
    for (std::size_t index = 0; index < cut.size(); ++index) {
        std::ranges::move(cut[index], std::back_inserter(project.loadCases[index].loads));
    }
    moveGauges(project, layout, made);
    return {std::move(project), selection};
}

} // namespace diapason
