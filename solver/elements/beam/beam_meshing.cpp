// Cuts members into elements, and gives their released ends and their warping slots of their own.

#include "solver/elements/beam/beam_set.h"
#include "solver/model/geometry/local_axes.h"

#include <map>

namespace diapason {
namespace {

/// The end of a warping element at a node.
struct WarpingEnd {
    Vector3 outward;
    Index* slot;
    std::size_t member;
    bool shared;
};

std::map<std::size_t, std::vector<WarpingEnd>> warpingEnds(const Model& model,
                                                           std::vector<MeshedMember>& members) {
    std::map<std::size_t, std::vector<WarpingEnd>> byNode;
    for (std::size_t index = 0; index < members.size(); ++index) {
        const Member& member = model.members[index];
        MeshedMember& meshed = members[index];
        const Vector3 along = meshed.axes.row(0);
        // A section with Iw = 0 does not warp, so nothing can restrain its rate of twist.
        const bool resists = meshed.section->warping > 0;
        const std::size_t count = hasWarping(member.theory) ? meshed.elements.size() : 0;
        for (std::size_t element = 0; element < count; ++element) {
            auto& [from, to] = meshed.elements[element];
            const bool freeAtFrom = element == 0 && member.releases[0][warpMotion];
            const bool freeAtTo = element + 1 == count && member.releases[1][warpMotion];
            byNode[from.node].push_back(
                {along, &from.own[warpMotion], index, resists && !freeAtFrom});
            byNode[to.node].push_back({-along, &to.own[warpMotion], index, resists && !freeAtTo});
        }
    }
    return byNode;
}

/// Gives the slot of `first` to the ends in line with it, if one of them carries the line on.
void shareAlongRun(const WarpingEnd& first, const std::vector<WarpingEnd>& ends) {
    const auto joins = [&](const WarpingEnd& other, double sense) {
        return first.shared && other.shared && *other.slot == noSlot &&
               runsOn(first.outward, sense * other.outward);
    };
    if (std::ranges::any_of(ends, [&](const WarpingEnd& other) { return joins(other, 1); })) {
        for (const WarpingEnd& other : ends) {
            if (joins(other, 1) || joins(other, -1)) {
                *other.slot = *first.slot;
            }
        }
    }
}

std::array<std::size_t, 2> endNodesOf(const Layout& layout, std::size_t member) {
    return {layout.members()[member].nodes.front(), layout.members()[member].nodes.back()};
}

void connectWarping(const Meshing& meshing, std::vector<MeshedMember>& members) {
    Slots& numbering = meshing.numbering;
    for (auto& [node, ends] : warpingEnds(meshing.model, members)) {
        std::ranges::stable_partition(ends, &WarpingEnd::shared);
        for (const WarpingEnd& first : ends) {
            if (*first.slot == noSlot) {
                *first.slot = numbering.add({node,
                                             {ItemKind::Member, first.member},
                                             endNodesOf(meshing.layout, first.member),
                                             warpMotion,
                                             Vector3::Zero(),
                                             first.shared});
                shareAlongRun(first, ends);
            }
        }
        numbering.setWarp(node, *ends.front().slot);
    }
    for (const MeshedMember& member : members) {
        for (const auto& [end, sign] :
             {std::pair(member.elements.front()[0], 1), std::pair(member.elements.back()[1], -1)}) {
            if (const Index slot = end.own[warpMotion];
                slot != noSlot && numbering.extra(slot).shared) {
                numbering.addSharedEnd({end.node, slot, sign * member.axes.row(0).transpose()});
            }
        }
    }
}

/// A released motion becomes an unknown of its own, which is exact for mass too.
std::vector<ElementEnds> elementsOf(const Meshing& meshing, std::size_t member,
                                    const Matrix3& axes) {
    const Indices& nodes = meshing.layout.members()[member].nodes;
    std::vector<ElementEnds> elements;
    for (std::size_t node = 1; node < nodes.size(); ++node) {
        elements.push_back({ElementEnd{nodes[node - 1]}, ElementEnd{nodes[node]}});
    }
    for (const std::size_t side : {0U, 1U}) {
        ElementEnd& end = (side == 0 ? elements.front() : elements.back())[side];
        for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
            if (meshing.model.members[member].releases[side][motion]) {
                end.own[motion] = meshing.numbering.add({end.node,
                                                         {ItemKind::Member, member},
                                                         endNodesOf(meshing.layout, member),
                                                         motion,
                                                         axes.row(static_cast<Index>(motion % 3)),
                                                         false});
            }
        }
    }
    return elements;
}

} // namespace

BeamSet::BeamSet(const Meshing& meshing) : ElementSet(meshing) {
    const Model& given = meshing.model;
    std::map<std::tuple<std::string, std::string, Theory>, std::shared_ptr<const SectionProperties>>
        sections;
    m_members.reserve(given.members.size());
    for (std::size_t index = 0; index < given.members.size(); ++index) {
        const double done = static_cast<double>(index) / static_cast<double>(given.members.size());
        meshing.progress.report(done);
        const Member& member = given.members[index];
        const PlacedMember& placed = meshing.layout.members()[index];
        auto& section = sections[{member.section, member.material, member.theory}];
        if (!section) {
            section = std::make_shared<SectionProperties>(
                sectionProperties(*findNamed(given.sections, member.section), given.materials,
                                  *findNamed(given.materials, member.material), member.theory,
                                  meshing.progress.part(done, done)));
        }
        const Matrix3 axes = toMatrix(placed.axes.value_or(LocalAxes{}));
        m_members.push_back({axes, section,
                             BeamElement(*section, member.theory, placed.length / member.divisions),
                             elementsOf(meshing, index, axes)});
        m_firstElements.push_back(m_memberOf.size());
        m_memberOf.insert(m_memberOf.end(), m_members.back().elements.size(), index);
    }
    connectWarping(meshing, m_members);
}

void BeamSet::addMass(const Model& model, const Layout& layout, MassSum& sum) {
    std::map<std::pair<std::string, std::string>, SectionProperties> sections;
    for (std::size_t index = 0; index < model.members.size(); ++index) {
        const Member& member = model.members[index];
        const PlacedMember& placed = layout.members()[index];
        const auto [entry, isNew] = sections.try_emplace({member.section, member.material});
        SectionProperties& section = entry->second;
        if (isNew) {
            section = propertiesFrom(*findNamed(model.sections, member.section), model.materials,
                                     *findNamed(model.materials, member.material), nullptr);
        }
        const Vector2 offset = section.mass.centre - section.referenceAxis;
        sum.add(section.mass.total * placed.length,
                toVector(layout.position(placed.nodes.front())) +
                    toMatrix(placed.axes.value_or(LocalAxes{})).transpose() *
                        Vector3(placed.length / 2, offset.x(), offset.y()));
    }
}

} // namespace diapason
