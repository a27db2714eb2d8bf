#include "ui/viewport/scene.h"

#include "solver/assembly/unknowns.h"
#include "solver/results/member_response.h"
#include "solver/results/result.h"
#include "ui/text.h"
#include "ui/viewport/diagram.h"
#include "ui/viewport/member_meshes.h"
#include "ui/viewport/symbols.h"

#include <set>

namespace diapason {
namespace {

/// Collects the members into layers.
class MemberPainter {
public:
    MemberPainter(const Project& project, const Layout& layout, const Problems& problems,
                  bool sections)
        : m_project(project), m_layout(layout), m_sections(sections) {
        for (const Problem& problem : problems) {
            if (problem.item && problem.item->kind == ItemKind::Section &&
                !problem.field.starts_with("overrides")) {
                m_faulty.insert(project.sections[problem.item->index].name);
            }
        }
    }

    /// The largest section's radius so far.
    [[nodiscard]] double thickness() const { return m_thickness; }

    /// Both ends, unmoved; none if the member cannot be placed.
    [[nodiscard]] std::vector<Slice> straight(std::size_t member) const {
        const std::vector<std::size_t>& nodes = m_layout.members()[member].nodes;
        if (nodes.empty()) {
            return {};
        }
        return {{toVector(m_layout.position(nodes.front()))},
                {toVector(m_layout.position(nodes.back()))}};
    }

    void add(std::size_t member, std::span<const Slice> slices, bool selected) {
        if (slices.empty()) {
            return;
        }
        const Profile& profile = profileFor(member);
        if (profile.parts.empty()) {
            addAxis(slices, selected ? m_selected : m_lines);
            return;
        }
        addExtrusion(profile, axesOf(member), slices, selected ? &m_selected : &m_surfaces,
                     &m_edges);
        if (profile.middle.norm() > profile.radius / 4) {
            addAxis(slices, m_edges);
            addArms(profile, axesOf(member), slices, m_edges);
        }
    }

    void addOutline(std::size_t member) {
        // The edges of every flange would bury a frame, so only stocky members get them.
        const Profile& profile = profileFor(member);
        const std::vector<Slice> ends = straight(member);
        if (profile.radius > 0.02 * m_layout.size() || profile.middle.norm() > profile.radius) {
            addExtrusion(profile, axesOf(member), ends, nullptr, &m_outline);
        } else {
            addAxis(ends, m_outline);
        }
    }

    /// The largest motion of any point.
    [[nodiscard]] double reach() const {
        double largest = 0;
        for (const Mesh* mesh : {&m_surfaces, &m_lines}) {
            for (const double value : mesh->values) {
                largest = std::max(largest, value);
            }
        }
        return largest;
    }

    void finish(Drawing& drawing, bool byValue) {
        drawing.layers.push_back({std::move(m_surfaces), byValue ? QColor() : colours::member});
        drawing.layers.push_back(
            {std::move(m_lines), byValue ? QColor() : colours::line, 3, false});
        drawing.layers.push_back({std::move(m_selected), colours::selection, 4});
        // On slender members, dark edges would hide the colours between them.
        if (!byValue || m_thickness > 0.02 * m_layout.size()) {
            drawing.layers.push_back({std::move(m_edges), colours::line, 1, false});
        }
        drawing.layers.push_back({std::move(m_outline), colours::ghost, 1, false});
    }

private:
    [[nodiscard]] Matrix3 axesOf(std::size_t member) const {
        return toMatrix(m_layout.members()[member].axes.value_or(LocalAxes{}));
    }

    const Profile& profileFor(std::size_t index) {
        const Member& member = m_project.members[index];
        if (!m_sections || !m_layout.members()[index].axes || m_faulty.contains(member.section)) {
            return m_none;
        }
        const auto [entry, isNew] = m_profiles.try_emplace({member.section, member.material});
        if (const Section* section =
                isNew ? findNamed(m_project.sections, member.section) : nullptr) {
            const Material* material = findNamed(m_project.materials, member.material);
            entry->second = profileOf(*section, m_project.materials,
                                      material != nullptr ? *material : Material{.young = 1});
            m_thickness = std::max(m_thickness, entry->second.radius);
        }
        return entry->second;
    }

    const Project& m_project;
    const Layout& m_layout;
    bool m_sections;
    std::set<std::string> m_faulty;
    std::map<std::pair<std::string, std::string>, Profile> m_profiles;
    Profile m_none;
    double m_thickness = 0;
    Mesh m_surfaces;
    Mesh m_lines;
    Mesh m_selected;
    Mesh m_edges;
    Mesh m_outline;
};

bool isSelected(const Project& project, std::size_t index, ItemRef selection) {
    const Member& member = project.members[index];
    return selection == ItemRef{ItemKind::Member, index} ||
           (selection.kind == ItemKind::Section && member.section == nameOf(project, selection)) ||
           (selection.kind == ItemKind::Material && member.material == nameOf(project, selection));
}

/// The member's curve through its shape functions, finely enough to look smooth.
std::vector<Slice> bent(const Structure& structure, std::size_t index,
                        const MemberResponse& response) {
    constexpr std::size_t slicesInAll = 6000;
    const MeshedMember& member = structure.members()[index];
    const std::size_t intervals =
        std::clamp<std::size_t>(slicesInAll / structure.members().size(), 4,
                                std::max<std::size_t>(24, 4 * member.elements.size()));
    const Vector3 start = toVector(structure.layout().position(member.elements.front()[0].node));
    std::vector<Slice> slices;
    for (const Station& station : stationsAlong(structure.layout(), index, intervals)) {
        if (station.element == 0 || station.xi > 0) {
            slices.push_back({start + station.x * member.axes.row(0).transpose(),
                              rotated(member.axes.transpose(), response.motion(station))});
        }
    }
    return slices;
}

/// Draws the members and nodes moved by `motion`, coloured by it. Returns the sections' thickness.
double addDeformed(Drawing& drawing, const Structure& structure, const Eigen::VectorXd& motion,
                   const std::vector<LineLoad>& loads, const QString& legend,
                   const SceneOptions& options) {
    const Layout& layout = structure.layout();
    MemberPainter painter(structure.project(), layout, {}, options.sections);
    double turn = 0;
    for (std::size_t index = 0; index < structure.members().size(); ++index) {
        const std::vector<Slice> slices =
            bent(structure, index,
                 {structure.members()[index], motion, loads.empty() ? LineLoad{} : loads[index]});
        painter.add(index, slices, false);
        if (options.undeformed) {
            painter.addOutline(index);
        }
        for (const Slice& slice : slices) {
            turn = std::max(turn, slice.motion.tail<3>().norm());
        }
    }
    double reach = painter.reach();
    for (std::size_t node = 0; node < layout.nodeCount(); ++node) {
        reach = std::max(reach, motion.segment<3>(slotOf(node)).norm());
    }
    // Rotations are drawn linearised, which swells a section that turns by much more than this.
    constexpr double widestTurn = 0.45;
    const double perUnit = std::max(reach / (0.08 * layout.size()), turn / widestTurn);
    drawing.naturalScale = perUnit > 0 ? 1 / perUnit : 0;
    drawing.legend = Legend{legend, 0, reach};
    painter.finish(drawing, true);
    return painter.thickness();
}

void addResult(Drawing& drawing, const Result& result, const StaticSolution& solution,
               Index /*mode*/, const SceneOptions& options) {
    const Structure& structure = *result.structure;
    const Project& project = structure.project();
    const Analysis& analysis = *findNamed(project.analyses, result.analysis);
    double thickness = 0;
    if (options.diagram) {
        addDiagram(drawing, structure, solution, *options.diagram);
    } else {
        thickness = addDeformed(drawing, structure, solution.motion, solution.loads.alongMembers,
                                QObject::tr("Displacement [%1]")
                                    .arg(toQt(unitOf(Quantity::Length, project.heading.units))),
                                options);
        drawing.title = QObject::tr("deformed shape");
    }
    Symbols symbols(drawing, project, structure.layout(), thickness,
                    options.diagram ? nullptr : &solution.motion);
    if (options.loads && !options.diagram) {
        symbols.addReactions(solution.reactions, solution.supportedNodes);
    }
    symbols.addAttachments(supportsOf(project, analysis), {}, options);
}

void addResult(Drawing& drawing, const Result& result, const ModalSolution& solution, Index mode,
               const SceneOptions& options) {
    const Structure& structure = *result.structure;
    const Project& project = structure.project();
    const bool exists = mode < solution.frequencies.size();
    const Eigen::VectorXd shape = exists ? Eigen::VectorXd(solution.shapes.col(mode))
                                         : Eigen::VectorXd::Zero(structure.slotCount());
    const double thickness =
        addDeformed(drawing, structure, shape, {}, QObject::tr("Modal displacement"), options);
    drawing.title =
        exists
            ? QObject::tr("mode %1, %2 Hz").arg(mode + 1).arg(solution.frequencies[mode], 0, 'g', 6)
            : QObject::tr("no modes");
    drawing.oscillates = exists;
    Symbols(drawing, project, structure.layout(), thickness, &shape)
        .addAttachments(supportsOf(project, *findNamed(project.analyses, result.analysis)), {},
                        options);
}

} // namespace

Drawing drawModel(const Project& project, const Problems& problems, ItemRef selection,
                  std::size_t loadCase, const SceneOptions& options) {
    Drawing drawing;
    const Layout layout(project);
    if (project.nodes.empty()) {
        drawing.title =
            QObject::tr("Use Add to create a material, a section and two nodes, then a member");
        return drawing;
    }
    MemberPainter painter(project, layout, problems, options.sections);
    for (std::size_t member = 0; member < project.members.size(); ++member) {
        painter.add(member, painter.straight(member), isSelected(project, member, selection));
    }
    painter.finish(drawing, false);

    Symbols symbols(drawing, project, layout, painter.thickness(), nullptr);
    if (options.loads && loadCase < project.loadCases.size()) {
        symbols.addLoads(project.loadCases[loadCase]);
        drawing.title = QObject::tr("Load case: %1").arg(toQt(project.loadCases[loadCase].name));
    }
    symbols.addReleases();
    symbols.addAttachments(supportsOf(project, selection.kind == ItemKind::Analysis
                                                   ? project.analyses[selection.index]
                                                   : Analysis{}),
                           selection, options);
    return drawing;
}

Drawing drawResult(const Result& result, Index mode, const SceneOptions& options) {
    Drawing drawing;
    std::visit([&](const auto& solution) { addResult(drawing, result, solution, mode, options); },
               result.solution);
    drawing.title = toQt(result.analysis) + ": " + drawing.title;
    return drawing;
}

} // namespace diapason
