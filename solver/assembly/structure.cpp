#include "solver/assembly/structure.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace diapason {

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
      m_warpSlots(m_layout.nodeCount(), noSlot) {
    meshMembers(progress);
    connectWarping();
    collectSprings();
}

Index Structure::addSlot(const ExtraSlot& slot) {
    m_extraSlots.push_back(slot);
    return slotCount() - 1;
}

void Structure::meshMembers(const Progress& progress) {
    std::map<std::pair<std::string, std::string>, std::shared_ptr<const SectionProperties>>
        sections;
    m_members.reserve(m_project.members.size());
    for (std::size_t index = 0; index < m_project.members.size(); ++index) {
        progress.report(index, m_project.members.size());
        const Member& member = m_project.members[index];
        const PlacedMember& placed = m_layout.members()[index];
        auto& section = sections[{member.section, member.material}];
        if (!section) {
            section = std::make_shared<SectionProperties>(sectionProperties(
                *findNamed(m_project.sections, member.section), m_project.materials,
                *findNamed(m_project.materials, member.material)));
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
    // Members within half a degree of a line form a straight run: typed coordinates are rounded.
    constexpr double straight = 0.99996;
    struct Meeting {
        Vector3 outward;
        ElementEnd* end;
        std::size_t member;
        bool shared;
    };
    std::map<std::size_t, std::vector<Meeting>> meetings;
    for (std::size_t index = 0; index < m_members.size(); ++index) {
        const Member& member = m_project.members[index];
        MeshedMember& meshed = m_members[index];
        if (!diapason::hasWarping(member.theory)) {
            continue;
        }
        const Vector3 along = meshed.axes.row(0);
        for (ElementEnds& ends : meshed.elements) {
            for (const std::size_t side : {0U, 1U}) {
                const bool released =
                    member.releases[side][warpMotion] &&
                    &ends == &(side == 0 ? meshed.elements.front() : meshed.elements.back());
                // A section with Iw = 0 does not warp, so nothing can restrain its rate of twist.
                meetings[ends[side].node].push_back({side == 0 ? along : Vector3(-along),
                                                     &ends[side], index,
                                                     !released && meshed.section->warping > 0});
            }
        }
    }

    for (auto& [node, ends] : meetings) {
        std::ranges::stable_partition(ends, &Meeting::shared);
        for (const Meeting& first : ends) {
            if (first.end->own[warpMotion] != noSlot) {
                continue;
            }
            const Index slot = addSlot({node, first.member, warpMotion, first.shared});
            first.end->own[warpMotion] = slot;
            const bool continues =
                first.shared && std::ranges::any_of(ends, [&](const Meeting& other) {
                    return other.shared && other.outward.dot(first.outward) < -straight;
                });
            for (const Meeting& other : ends) {
                if (continues && other.shared && other.end->own[warpMotion] == noSlot &&
                    std::abs(other.outward.dot(first.outward)) > straight) {
                    other.end->own[warpMotion] = slot;
                }
            }
        }
        m_warpSlots[node] = ends.front().end->own[warpMotion];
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
