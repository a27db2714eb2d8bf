#include "solver/assembly/structure.h"

#include "solver/model/checks/solid_checks.h"
#include "solver/model/geometry/local_axes.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace diapason {
namespace {

/// The cosine of half a degree, since typed coordinates are rounded.
constexpr double straight = 0.99996;

/// The end of a warping element at a node.
struct WarpingEnd {
    Vector3 outward;
    Index* slot;
    std::size_t member;
    bool shared;
};

std::map<std::size_t, std::vector<WarpingEnd>> warpingEnds(const Project& project,
                                                           std::vector<MeshedMember>& members) {
    std::map<std::size_t, std::vector<WarpingEnd>> byNode;
    for (std::size_t index = 0; index < members.size(); ++index) {
        const Member& member = project.members[index];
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
    const auto cosine = [&](const WarpingEnd& other) {
        return first.shared && other.shared && *other.slot == noSlot
                   ? other.outward.dot(first.outward)
                   : 0;
    };
    if (cosine(std::ranges::min(ends, {}, cosine)) < -straight) {
        for (const WarpingEnd& other : ends) {
            if (std::abs(cosine(other)) > straight) {
                *other.slot = *first.slot;
            }
        }
    }
}

} // namespace

bool runsOn(const Vector3& outward, const Vector3& other) {
    return outward.dot(other) < -straight;
}

BeamElement::Vector MeshedMember::gather(const ElementEnds& ends,
                                         const Eigen::Ref<const Eigen::VectorXd>& field) const {
    BeamElement::Vector local = BeamElement::Vector::Zero();
    Index row = 0;
    for (const ElementEnd& end : ends) {
        local.segment<6>(row) = rotated(axes, field.segment<6>(slotOf(end.node)));
        for (const Index own : end.own) {
            if (own != noSlot) {
                local[row] = field[own];
            }
            ++row;
        }
    }
    return local;
}

void MeshedMember::scatter(const ElementEnds& ends, const BeamElement::Vector& forces,
                           Eigen::VectorXd& field) const {
    BeamElement::Vector passedOn = forces;
    Index row = 0;
    for (const ElementEnd& end : ends) {
        for (const Index own : end.own) {
            if (own != noSlot) {
                field[own] += forces[row];
                passedOn[row] = 0;
            }
            ++row;
        }
        field.segment<6>(slotOf(end.node)) +=
            rotated(axes.transpose(), passedOn.segment<6>(row - BeamElement::endSize));
    }
}

Structure::Structure(Project project, const Progress& progress)
    : m_project(std::move(project)), m_layout(m_project),
      m_turning(turningNodes(m_project, m_layout)), m_warpSlots(m_layout.nodeCount(), noSlot) {
    for (const auto& [first, mesh] : m_layout.solids()) {
        m_solids.push_back(
            {first, mesh.get(), materialsOf(m_project, m_project.solids[m_solids.size()], *mesh)});
    }
    meshMembers(progress);
    connectWarping();
    collectSprings();
}

Index Structure::addSlot(const ExtraSlot& slot) {
    m_extraSlots.push_back(slot);
    return slotCount() - 1;
}

void Structure::meshMembers(const Progress& progress) {
    std::map<std::tuple<std::string, std::string, Theory>, std::shared_ptr<const SectionProperties>>
        sections;
    m_members.reserve(m_project.members.size());
    for (std::size_t index = 0; index < m_project.members.size(); ++index) {
        const double done =
            static_cast<double>(index) / static_cast<double>(m_project.members.size());
        progress.report(done);
        const Member& member = m_project.members[index];
        const PlacedMember& placed = m_layout.members()[index];
        auto& section = sections[{member.section, member.material, member.theory}];
        if (!section) {
            section = std::make_shared<SectionProperties>(sectionProperties(
                *findNamed(m_project.sections, member.section), m_project.materials,
                *findNamed(m_project.materials, member.material), member.theory,
                progress.part(done, done)));
        }

        std::vector<ElementEnds> elements;
        for (std::size_t node = 1; node < placed.nodes.size(); ++node) {
            elements.push_back(
                {ElementEnd{placed.nodes[node - 1]}, ElementEnd{placed.nodes[node]}});
        }
        // A released motion becomes an unknown of its own, which is exact for mass too.
        for (const std::size_t side : {0U, 1U}) {
            ElementEnd& end = (side == 0 ? elements.front() : elements.back())[side];
            for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
                if (member.releases[side][motion]) {
                    end.own[motion] = addSlot({end.node, index, motion, false});
                }
            }
        }
        m_members.push_back({toMatrix(placed.axes.value_or(LocalAxes{})), section,
                             BeamElement(*section, member.theory, placed.length / member.divisions),
                             std::move(elements)});
    }
}

void Structure::connectWarping() {
    for (auto& [node, ends] : warpingEnds(m_project, m_members)) {
        std::ranges::stable_partition(ends, &WarpingEnd::shared);
        for (const WarpingEnd& first : ends) {
            if (*first.slot == noSlot) {
                *first.slot = addSlot({node, first.member, warpMotion, first.shared});
                shareAlongRun(first, ends);
            }
        }
        m_warpSlots[node] = *ends.front().slot;
    }
}

void Structure::collectSprings() {
    for (std::size_t index = 0; index < m_project.springs.size(); ++index) {
        const Spring& spring = m_project.springs[index];
        for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
            if (spring.stiffness[motion] > 0 || spring.damping[motion] > 0) {
                m_springTerms.push_back(
                    {index, slotOf(m_layout.node(spring.from), motion),
                     spring.to.empty() ? noSlot : slotOf(m_layout.node(spring.to), motion),
                     spring.stiffness[motion], spring.damping[motion]});
            }
        }
    }
}

std::size_t Structure::nodeAt(Index slot) const {
    return slot < nodeSlots() ? static_cast<std::size_t>(slot) / rigidMotions
                              : extraSlot(slot).node;
}

bool Structure::hasWarping() const {
    return std::ranges::any_of(m_warpSlots, [](Index slot) { return slot != noSlot; });
}

double Structure::slotSize(Index slot) const {
    const std::size_t motion =
        slot < nodeSlots() ? static_cast<std::size_t>(slot) % rigidMotions : extraSlot(slot).motion;
    const double size = m_layout.size();
    return motion < 3 ? 1 : 1 / (motion == warpMotion ? size * size : size);
}

std::string Structure::describeSlot(Index slot) const {
    const std::string& node = m_layout.nodeNames()[nodeAt(slot)];
    if (slot < nodeSlots()) {
        return fmt::format("node \"{}\" in {}", node,
                           motionNames[static_cast<std::size_t>(slot) % rigidMotions]);
    }
    const ExtraSlot& extra = extraSlot(slot);
    return fmt::format(R"(the end of member "{}" at node "{}" in local {})",
                       m_project.members[extra.member].name, node, motionNames[extra.motion]);
}

} // namespace diapason
