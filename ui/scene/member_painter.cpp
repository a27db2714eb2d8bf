#include "ui/scene/member_painter.h"
#include "solver/model/geometry/local_axes.h"

namespace diapason {

MemberPainter::MemberPainter(const Project& project, const Layout& layout, const Problems& problems,
                             bool sections)
    : m_project(project), m_layout(layout), m_sections(sections) {
    for (const Problem& problem : problems) {
        if (problem.item && problem.item->kind == ItemKind::Section &&
            !problem.field.starts_with("overrides")) {
            m_faulty.insert(project.sections[problem.item->index].name);
        }
    }
}

std::vector<Slice> MemberPainter::straight(std::size_t member) const {
    const std::vector<std::size_t>& nodes = m_layout.members()[member].nodes;
    if (nodes.empty()) {
        return {};
    }
    return {{toVector(m_layout.position(nodes.front()))},
            {toVector(m_layout.position(nodes.back()))}};
}

void MemberPainter::add(std::size_t member, std::span<const Slice> slices, bool selected) {
    if (slices.empty()) {
        return;
    }
    for (std::size_t end = 1; end < slices.size(); ++end) {
        m_grips.push_back({{ItemKind::Member, member},
                           {slices[end - 1].at, slices[end].at},
                           {slices[end - 1].motion.head<3>(), slices[end].motion.head<3>()}});
    }
    const Profile& profile = profileFor(member);
    const bool hasValues = !std::isnan(slices.front().value);
    if (profile.parts.empty()) {
        addAxis(slices, selected ? m_selected : hasValues ? m_lines : m_unvalued);
        return;
    }
    addExtrusion(profile, axesOf(member), slices,
                 selected    ? &m_selected
                 : hasValues ? &m_surfaces
                             : &m_unvalued,
                 &m_edges);
    if (profile.middle.norm() > profile.radius / 4) {
        addAxis(slices, m_edges);
        addArms(profile, axesOf(member), slices, m_edges);
    }
}

void MemberPainter::addOutline(std::size_t member) {
    // The edges of every flange would bury a frame, so only stocky members get them.
    const Profile& profile = profileFor(member);
    const std::vector<Slice> ends = straight(member);
    if (profile.radius > 0.02 * m_layout.size() || profile.middle.norm() > profile.radius) {
        addExtrusion(profile, axesOf(member), ends, nullptr, &m_outline);
    } else {
        addAxis(ends, m_outline);
    }
}

double MemberPainter::reach() const {
    double largest = 0;
    for (const Mesh* mesh : {&m_surfaces, &m_lines, &m_unvalued}) {
        for (const Vector3& motion : mesh->motions) {
            largest = std::max(largest, motion.norm());
        }
    }
    return largest;
}

void MemberPainter::finish(Drawing& drawing, bool byValue) {
    std::ranges::move(m_grips, std::back_inserter(drawing.grips));
    drawing.layers.push_back({std::move(m_surfaces), byValue ? QColor() : colours::member});
    drawing.layers.push_back({std::move(m_lines), byValue ? QColor() : colours::line, 3, false});
    drawing.layers.push_back({std::move(m_unvalued), colours::member, 3});
    drawing.layers.push_back({std::move(m_selected), colours::selection, 4});
    // On slender members, dark edges would hide the colours between them.
    if (!byValue || m_thickness > 0.02 * m_layout.size()) {
        drawing.layers.push_back({std::move(m_edges), colours::line, 1, false});
    }
    drawing.layers.push_back({std::move(m_outline), colours::ghost, 1, false});
}

Matrix3 MemberPainter::axesOf(std::size_t member) const {
    return toMatrix(m_layout.members()[member].axes.value_or(LocalAxes{}));
}

const Profile& MemberPainter::profileFor(std::size_t index) {
    const Member& member = m_project.members[index];
    if (!m_sections || !m_layout.members()[index].axes || m_faulty.contains(member.section)) {
        return m_none;
    }
    const auto [entry, isNew] = m_profiles.try_emplace({member.section, member.material});
    if (const Section* section = isNew ? findNamed(m_project.sections, member.section) : nullptr) {
        const Material* material = findNamed(m_project.materials, member.material);
        entry->second = profileOf(*section, m_project.materials,
                                  material != nullptr ? *material : Material{.young = 1});
        m_thickness = std::max(m_thickness, entry->second.radius);
    }
    return entry->second;
}

double MemberPainter::extent(std::size_t node, const Vector3& direction) {
    double furthest = 0;
    for (std::size_t member = 0; member < m_layout.members().size(); ++member) {
        if (std::ranges::count(m_layout.members()[member].nodes, node) == 0) {
            continue;
        }
        const Vector2 across = axesOf(member).bottomRows<2>() * direction;
        for (const auto& [region, cap] : profileFor(member).parts) {
            for (const Point2& point : region.rings.front()) {
                furthest = std::max(furthest, toVector(point).dot(across));
            }
        }
    }
    return furthest;
}

} // namespace diapason
