#include "solver/editing/templates.h"

#include "solver/core/translation.h"
#include "solver/editing/frame_builder.h"
#include "solver/model/data/quantities.h"
#include "solver/model/data/typical.h"
#include "solver/model/fields/references.h"

namespace diapason {
namespace {

class Template {
public:
    explicit Template(Project& project)
        : m_project(project), m_builder(project), m_pattern(m_builder.pattern()) {}

    FrameBuilder& builder() { return m_builder; }

    void addMember(const Vector3& from, const Vector3& to) {
        Member member = m_pattern;
        member.from = m_builder.nodeAt(from);
        member.to = m_builder.nodeAt(to);
        if (!m_builder.hasMember(member.from, member.to)) {
            m_made.push_back(m_builder.add(member));
        }
    }

    void hold(const std::string& prefix, Names on, MotionSet fixed) {
        m_project.supports.push_back(
            {unusedName(m_project, ItemKind::Support, prefix), std::move(on), fixed});
    }

    [[nodiscard]] Names memberNames() const {
        Names names(m_made.size());
        std::ranges::transform(m_made, names.begin(),
                               [&](ItemRef member) { return nameOf(m_project, member); });
        return names;
    }

    Edited finish() {
        if (m_made.empty()) {
            throw EditError(Tr::tr("the project already has all those members"));
        }
        if (m_project.analyses.empty()) {
            m_project.analyses.push_back({"Modes", ModalAnalysis{}});
        }
        return {m_project, m_made};
    }

private:
    Project& m_project;
    FrameBuilder m_builder;
    Member m_pattern;
    std::vector<ItemRef> m_made;
};

} // namespace

Edited addCantilever(Project project, double length) {
    Template model(project);
    model.addMember({0, 0, 0}, {length, 0, 0});
    model.hold("Fixed ", {model.builder().nodeAt({0, 0, 0})}, MotionSet().set());
    return model.finish();
}

Edited addStrikingBeam(Project project, StrikingBeam beam) {
    beam.material.name = unusedName(project, ItemKind::Material, "Material ");
    project.materials.push_back(beam.material);
    const std::string section = unusedName(project, ItemKind::Section, "Section ");
    project.sections.push_back({section, beam.shape});
    Template model(project);
    model.addMember({0, 0, 0}, {beam.length, 0, 0});
    const Names members = model.memberNames();
    if (members.empty()) {
        return model.finish();
    }
    Member& member = project.members.back();
    member.section = section;
    member.material = beam.material.name;
    member.theory = Theory::Timoshenko;
    member.divisions = 20;
    model.hold(beam.isClamped ? "Fixed " : "Pinned ", {member.from},
               beam.isClamped ? MotionSet().set() : MotionSet(0b111));
    model.hold("Planar ", members, 0b101010);
    project.stops.push_back({.name = unusedName(project, ItemKind::Stop, "Stop "),
                             .node = member.to,
                             .direction = {0, 0, -1},
                             .gap = beam.gap,
                             .stiffness = beam.stiffness});
    project.analyses.push_back(
        {unusedName(project, ItemKind::Analysis, "Impact "),
         TransientAnalysis{
             .duration = beam.duration,
             .outputStep = rounded(beam.duration / 600, 3),
             .record = {member.to},
             .staticCorrection = true,
             .damping = {{beam.damping}},
             .initialVelocity = {{members, {}, {0, beam.tipSpeed / beam.length, 0}}}}});
    return model.finish();
}

Edited addContinuousBeam(Project project, int spans, double span) {
    Template model(project);
    model.builder().makeRoom(2 * static_cast<std::size_t>(spans));
    Names rollers;
    for (int index = 0; index < spans; ++index) {
        model.addMember({index * span, 0, 0}, {(index + 1) * span, 0, 0});
        rollers.push_back(model.builder().nodeAt({(index + 1) * span, 0, 0}));
    }
    model.hold("Pinned ", {model.builder().nodeAt({0, 0, 0})}, 0b1111);
    model.hold("Roller ", rollers, 0b1110);
    return model.finish();
}

Edited addFrame(Project project, const std::array<int, 3>& bays, const Point3& sizes) {
    Template model(project);
    const auto [alongX, alongY, storeys] = bays;
    model.builder().makeRoom(
        static_cast<std::size_t>(std::min(1e9, 4.0 * (alongX + 1) * (alongY + 1) * storeys)));
    Names feet;
    for (int joint = 0; joint < (alongX + 1) * (alongY + 1) * storeys; ++joint) {
        const Eigen::Vector3i step(joint % (alongX + 1), joint / (alongX + 1) % (alongY + 1),
                                   joint / ((alongX + 1) * (alongY + 1)) + 1);
        const Vector3 at = step.cast<double>().cwiseProduct(toVector(sizes));
        for (const Index axis : {2, 0, 1}) {
            if (step[axis] > 0) {
                model.addMember(at - toVector(sizes)[axis] * Vector3::Unit(axis), at);
            }
        }
        if (step.z() == 1) {
            feet.push_back(model.builder().nodeAt({at.x(), at.y(), 0}));
        }
    }
    model.hold("Fixed ", feet, MotionSet().set());
    if (alongY == 0) {
        model.hold("Planar ", model.memberNames(), 0b101010);
    }
    return model.finish();
}

Edited addSector(Project project, int sectors, double bore, double radius, double height) {
    if (sectors < 2 || bore >= radius) {
        throw EditError(Tr::tr("give two sectors or more, and a bore smaller than the radius"));
    }
    const double angle = 360.0 / sectors;
    const double size = std::max(radius - bore, height) / 6;
    const auto count = [&](double length, double least) {
        return static_cast<int>(std::clamp(std::round(length / size), least, 12.0));
    };
    const std::string name = unusedName(project, ItemKind::Solid, "Sector ");
    const std::string material = latestMaterial(project);
    project.solids.push_back(
        {name, material,
         Cylinder{radius,
                  bore,
                  height,
                  angle,
                  {},
                  {count(radius - bore, 2), count(radius * angle / 60, std::ceil(angle / 30)),
                   count(height, 1)}}});
    project.supports.push_back({unusedName(project, ItemKind::Support, "Fixed "),
                                {name + (bore > 0 ? "/inner" : "/bottom")},
                                MotionSet().set()});
    project.analyses.push_back(
        {unusedName(project, ItemKind::Analysis, "Wheel "),
         CyclicAnalysis{.sectors = sectors, .right = {name + "/right"}, .left = {name + "/left"}}});
    const ItemRef solid{ItemKind::Solid, project.solids.size() - 1};
    return {std::move(project), {solid}};
}

} // namespace diapason
