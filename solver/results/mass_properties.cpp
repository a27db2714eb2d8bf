#include "solver/results/mass_properties.h"

#include "solver/core/vectors.h"
#include "solver/mesh/shape_functions.h"
#include "solver/model/checks/solid_checks.h"
#include "solver/model/geometry/local_axes.h"
#include "solver/sections/section_properties.h"

#include <map>

namespace diapason {
namespace {

struct Sum {
    double mass = 0;
    Vector3 moment = Vector3::Zero();

    void add(double part, const Vector3& at) {
        mass += part;
        moment += part * at;
    }
};

void addMembers(const Project& project, const Layout& layout, Sum& sum) {
    std::map<std::pair<std::string, std::string>, SectionProperties> sections;
    for (std::size_t index = 0; index < project.members.size(); ++index) {
        const Member& member = project.members[index];
        const PlacedMember& placed = layout.members()[index];
        const auto [entry, isNew] = sections.try_emplace({member.section, member.material});
        SectionProperties& section = entry->second;
        if (isNew) {
            section =
                propertiesFrom(*findNamed(project.sections, member.section), project.materials,
                               *findNamed(project.materials, member.material), nullptr);
        }
        const Vector2 offset = section.mass.centre - section.referenceAxis;
        sum.add(section.mass.total * placed.length,
                toVector(layout.position(placed.nodes.front())) +
                    toMatrix(placed.axes.value_or(LocalAxes{})).transpose() *
                        Vector3(placed.length / 2, offset.x(), offset.y()));
    }
}

void addSolid(const PreparedMesh& mesh, const std::vector<const Material*>& materials, Sum& sum) {
    for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell) {
        const NodeVectors positions = relativePositions(mesh, cell);
        const Vector3 origin = toVector(mesh.positions[mesh.nodesOf(cell)[0]]);
        for (const Sample& sample : rulesOf(mesh.cells[cell].type).fine.samples) {
            sum.add(materials[cell]->density * sample.weight *
                        sample.jacobian(positions).determinant(),
                    origin + positions.lazyProduct(sample.values));
        }
    }
}

} // namespace

std::optional<MassProperties> massOf(const Project& project, const Problems& problems) {
    const auto bears = [](const Problem& problem) {
        return problem.item && problem.item->kind <= ItemKind::Mass &&
               problem.item->kind != ItemKind::Group;
    };
    if (std::ranges::any_of(problems, bears)) {
        return std::nullopt;
    }
    const Layout layout(project);
    Sum sum;
    addMembers(project, layout, sum);
    for (std::size_t index = 0; index < project.solids.size(); ++index) {
        const PreparedMesh& mesh = *layout.solids()[index].mesh;
        addSolid(mesh, materialsOf(project, project.solids[index], mesh), sum);
    }
    for (const PointMass& mass : project.masses) {
        sum.add(mass.mass,
                toVector(layout.position(layout.node(mass.node))) + toVector(mass.offset));
    }
    const Vector3 centre = sum.mass > 0 ? Vector3(sum.moment / sum.mass) : Vector3::Zero();
    return MassProperties{
        sum.mass, toPoint((centre.array().abs() > 1e-12 * layout.size()).select(centre, 0))};
}

} // namespace diapason
