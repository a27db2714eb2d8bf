#include "solver/editing/frame_builder.h"

#include "solver/core/translation.h"
#include "solver/editing/frame_edits.h"
#include "solver/model/data/quantities.h"
#include "solver/model/data/typical.h"
#include "solver/model/geometry/layout.h"

namespace diapason {
namespace {

/// Places within this share of the model's size are one.
constexpr double coincident = 1e-8;

} // namespace

Point3 tidied(const Vector3& position, double size) {
    Point3 point = toPoint(position);
    for (double& value : point) {
        value = std::abs(value) < 1e-13 * size ? 0 : rounded(value, 14);
    }
    return point;
}

FrameBuilder::FrameBuilder(Project& project)
    : m_project(project), m_size(project.nodes.size() > 1 ? Layout(project).size()
                                                          : typical(project.heading.units).span) {
    for (std::size_t node = 0; node < project.nodes.size(); ++node) {
        m_nodes.emplace(boxOf(toVector(project.nodes[node].at)), node);
    }
    for (const Member& member : project.members) {
        m_spans.insert(std::minmax(member.from, member.to));
    }
    for (const ItemKind kind : {ItemKind::Node, ItemKind::Member, ItemKind::Group}) {
        std::ranges::move(namesIn(project, kind), std::inserter(m_names, m_names.end()));
    }
}

void FrameBuilder::makeRoom(std::size_t items) const {
    constexpr std::size_t most = 200'000;
    if (m_names.size() + items > most) {
        throw EditError(Tr::tr("that would make more than {} nodes and members", most));
    }
}

FrameBuilder::Box FrameBuilder::boxOf(const Vector3& at) const {
    return toPoint((at / (2 * coincident * m_size)).array().floor());
}

std::string FrameBuilder::freeName(char letter, std::size_t& counter) {
    std::string name;
    do {
        name = letter + std::to_string(++counter);
    } while (!m_names.insert(name).second);
    return name;
}

std::string FrameBuilder::addNode(const Vector3& at) {
    m_nodes.emplace(boxOf(at), m_project.nodes.size());
    return m_project.nodes.emplace_back(Node{freeName('N', m_nodeCounter), tidied(at, m_size)})
        .name;
}

std::string FrameBuilder::nodeAt(const Vector3& at) {
    for (int corner = 0; corner < 8; ++corner) {
        const Vector3 offset =
            Eigen::Vector3i(corner & 1, corner / 2 & 1, corner / 4).cast<double>().array() * 2 - 1;
        const auto [first, last] = m_nodes.equal_range(boxOf(at + coincident * m_size * offset));
        for (auto entry = first; entry != last; ++entry) {
            if (const Node& node = m_project.nodes[entry->second];
                (toVector(node.at) - at).norm() <= coincident * m_size) {
                return node.name;
            }
        }
    }
    return addNode(at);
}

Member FrameBuilder::pattern() {
    if (!m_project.members.empty()) {
        const Member& latest = m_project.members.back();
        return {.section = latest.section,
                .material = latest.material,
                .theory = latest.theory,
                .divisions = latest.divisions};
    }
    return {.section = latestSection(m_project),
            .material = latestMaterial(m_project),
            .divisions = 10};
}

void FrameBuilder::nameTheUnnamed() {
    for (Node& node : m_project.nodes) {
        node.name = node.name.empty() ? freeName('N', m_nodeCounter) : node.name;
    }
    for (Member& member : m_project.members) {
        member.name = member.name.empty() ? freeName('M', m_memberCounter) : member.name;
    }
}

ItemRef FrameBuilder::add(Member member) {
    member.name = freeName('M', m_memberCounter);
    m_spans.insert(std::minmax(member.from, member.to));
    m_project.members.push_back(std::move(member));
    return {ItemKind::Member, m_project.members.size() - 1};
}

} // namespace diapason
