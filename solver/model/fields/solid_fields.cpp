// The fields of solids, of what joins them, and of the cyclic analysis.

#include "solver/core/limits.h"
#include "solver/model/fields/field_helpers.h"

namespace diapason::described {
namespace {

void lattice(FieldVisitor& v, Parts directions, Point3& origin, std::array<int, 3>& divisions,
             CellType& element) {
    v.numbers({"origin", "Origin", Length, Any, "", "0", xyz}, origin);
    v.counts({"divisions", "Divisions", None, Any, "", "", directions}, divisions,
             limits::divisions);
    enumeration(v,
                {"element", "Element", None, Any,
                 "hex20, tet10 and wedge15 are quadratic, and bend well. So does hex8i, with its "
                 "incompatible modes. An r marks reduced integration.",
                 "hex20"},
                cellTypeNames, element);
}

void meshFields(FieldVisitor& v, Block& block) {
    v.group({"block", ""}, [&] {
        v.numbers({"size", "Size", Length, Positive, "", "", xyz}, block.size);
        lattice(v, xyz, block.origin, block.divisions, block.element);
    });
}

void meshFields(FieldVisitor& v, Cylinder& cylinder) {
    v.group({"cylinder", ""}, [&] {
        number(v, {"radius", "Radius", Length, Positive}, cylinder.radius);
        number(v, {"inner_radius", "Inner radius", Length, NonNegative, "0 reaches the axis.", "0"},
               cylinder.innerRadius);
        number(v, {"height", "Height", Length, Positive, "Along Z."}, cylinder.height);
        number(v,
               {"angle", "Angle", Degrees, Positive,
                "Less than 360 makes a sector, from X towards Y.", "360"},
               cylinder.angle);
        lattice(v, {"r", "θ", "z"}, cylinder.origin, cylinder.divisions, cylinder.element);
    });
}

void meshFields(FieldVisitor& v, MeshFile& file) {
    v.path({"file", "File", None, Any, "Gmsh .msh, MED, code_aster .mail or CalculiX .inp."},
           file.path);
    enumeration(v, {"unit", "Length unit", None, Any, "Of the numbers in the file.", "project"},
                lengthUnitNames, file.unit);
    v.text({"mesh_name", "Mesh name", None, Any, "For a MED file that holds several meshes.",
            "the only one"},
           file.meshName, false);
}

void meshFields(FieldVisitor& v, InlineMesh& mesh) {
    v.mesh(mesh);
}

void pickFields(FieldVisitor& v, FacePick& pick) {
    v.text({"group", "Group"}, pick.group, false);
    v.numbers({"at", "Nearest to", Length, Any, "", "", xyz}, pick.at);
    number(v,
           {"angle", "Edge angle", Degrees, Positive,
            "The face ends where the surface turns by more than this.", "30"},
           pick.angle);
}

void termFields(FieldVisitor& v, EquationTerm& term) {
    v.reference({"node", "Node"}, term.node, {ItemKind::Node});
    enumeration(v, {"motion", "Motion"}, std::span(motionNames).first(rigidMotions), term.motion);
    number(v, {"factor", "Factor", term.motion < 3 ? None : Length}, term.factor);
}

} // namespace

void fields(FieldVisitor& v, Solid& solid) {
    static constexpr auto sources =
        std::to_array<std::string_view>({"block", "cylinder", "file", "nodes"});
    static constexpr auto labels = std::to_array<std::string_view>(
        {"A block", "A cylinder or a sector", "A file", "The project itself"});
    v.reference({"material", "Material"}, solid.material, {ItemKind::Material});
    v.group({"mesh", "Mesh"}, [&] {
        if (v.alternative({"source", "From"}, sources, labels, solid.mesh.index(),
                          [&](std::size_t index) { emplaceAlternative(solid.mesh, index); })) {
            std::visit([&](auto& typed) { meshFields(v, typed); }, solid.mesh);
        }
    });
    v.flag({"incompatible_modes", "Incompatible modes in hex8", None, Any,
            "Stops linear bricks from locking in bending.", "false"},
           solid.incompatibleModes);
    v.flag({"reduced_integration", "Reduced integration in hex20", None, Any,
            "2 × 2 × 2 Gauss points.", "false"},
           solid.reducedIntegration);
    v.flag({"bare_numbers", "Name nodes by number alone", None, Any,
            "12 in place of SOLID:12, as in an imported deck.", "false"},
           solid.bareNumbers);
    list(v, {"materials", "Materials by group", None, Any, "", "none"}, "group material",
         solid.materials, [&](FieldVisitor& inner, GroupMaterial& entry) {
             inner.oneOf({"group", "Group"}, entry.group, [&](const Project& project) {
                 const auto mesh = meshOf(solid, project.heading.units);
                 Names names(mesh->groups.size());
                 std::ranges::transform(mesh->groups, names.begin(), &MeshGroup::name);
                 return names;
             });
             inner.reference({"material", "Material"}, entry.material, {ItemKind::Material});
         });
    list(v, {"faces", "Picked faces", None, Any, "", "none"}, "picked face", solid.faces,
         pickFields);
}

void fields(FieldVisitor& v, Group& group) {
    nodeSelection(v, group.on);
}

void fields(FieldVisitor& v, RigidLink& link) {
    v.reference({"node", "Node", None, Any, "The others follow it as one rigid body."}, link.node,
                {ItemKind::Node});
    nodeSelection(v, link.on);
}

void fields(FieldVisitor& v, Equation& equation) {
    list(v, {"terms", "Terms", None, Any, "Their sum is held at zero."}, "term", equation.terms,
         termFields);
}

void fields(FieldVisitor& v, Pressure& load) {
    v.references({"on", "On", None, Any, "Groups of faces."}, load.on, {ItemKind::Solid, true});
    number(v, {"pressure", "Pressure", Stress, Any, "Positive pushes on the solid."},
           load.pressure);
}

void fields(FieldVisitor& v, SurfaceLoad& load) {
    v.references({"on", "On", None, Any,
                  "Groups of faces. They share the force, and the moment about their centroid."},
                 load.on, {ItemKind::Solid, true});
    components(v, forceNames, Force, Moment, Any, load.force);
}

void fields(FieldVisitor& v, CyclicAnalysis& analysis) {
    static constexpr auto methods = std::to_array<std::string_view>({"direct", "craig-bampton"});
    v.counts({"sectors", "Sectors", None, Any, "In the whole wheel."}, {&analysis.sectors, 1},
             limits::sectors);
    v.group({"axis", "Axis"}, [&] {
        v.numbers({"point", "Point", Length, Any, "", "", xyz}, analysis.axisPoint);
        v.numbers({"direction", "Direction", None, NonZero, "", "", xyz}, analysis.axisDirection);
    });
    v.references({"right", "Right face", None, Any,
                  "Turned by one sector about the axis, it lands on the left face."},
                 analysis.right, {ItemKind::Node, true});
    v.references({"left", "Left face"}, analysis.left, {ItemKind::Node, true});
    v.optionalNumber({"tolerance", "Tolerance", Length, Positive,
                      "How far apart the nodes of the two faces may land.", "automatic"},
                     analysis.tolerance);
    v.countList({"nodal_diameters", "Diameters", None, Any,
                 "Nodal diameters, from 0 to half the sectors.", "all"},
                analysis.nodalDiameters);
    v.counts({"modes", "Modes", None, Any, "For each nodal diameter; a double mode counts once."},
             {&analysis.modes, 1}, limits::modes);
    enumeration(
        v,
        {"method", "Method", None, Any,
         "Direct is exact. Craig-Bampton reduces the sector once, and approaches it from above.",
         "direct"},
        methods, analysis.method);
    v.counts({"sector_modes", "Sector modes", None, Any,
              "Craig-Bampton keeps this many modes of the sector with its cut faces held.", "30"},
             {&analysis.sectorModes, 1}, limits::modes);
    prestress(v, analysis.prestress);
}

} // namespace diapason::described
