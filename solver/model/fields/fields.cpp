#include "solver/model/fields/fields.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/model/fields/field_helpers.h"

namespace diapason {
namespace {

using namespace described;
using described::fields;

void fields(FieldVisitor& v, Heading& heading) {
    v.text({"title", Tr::noop("Title"), None, Any, "", Tr::noop("none")}, heading.title, false);
    v.text({"notes", Tr::noop("Notes"), None, Any, "", Tr::noop("none")}, heading.notes, true);
    enumeration(v,
                {"units", Tr::noop("Units"), None, Any,
                 Tr::noop("Changing the units converts every value in the model."), "m-kg-s"},
                unitSystemNames, heading.units);
    fields(v, heading.report);
}

void fields(FieldVisitor& v, Material& material) {
    number(v, {"young", Tr::noop("Young's modulus"), Stress, Positive}, material.young);
    number(v, {"poisson", Tr::noop("Poisson's ratio"), None, Poisson}, material.poisson);
    number(v,
           {"density", Tr::noop("Density"), Density, NonNegative,
            Tr::noop("0 for a massless material.")},
           material.density);
    v.optionalNumber({"strength", Tr::noop("Strength"), Stress, Positive,
                      Tr::noop("Von Mises stress over this is the utilisation."), Tr::noop("none")},
                     material.strength);
}

void fields(FieldVisitor& v, Node& node) {
    v.numbers({"at", Tr::noop("Position"), Length, Any, "", "", xyz}, node.at);
}

void fields(FieldVisitor& v, Member& member) {
    v.reference({"from", Tr::noop("From")}, member.from, {ItemKind::Node});
    v.reference({"to", Tr::noop("To")}, member.to, {ItemKind::Node});
    v.reference({"section", Tr::noop("Section")}, member.section, {ItemKind::Section});
    v.reference({"material", Tr::noop("Material")}, member.material, {ItemKind::Material});
    enumeration(v, {"theory", Tr::noop("Theory")}, theoryNames, member.theory);
    v.counts({"divisions", Tr::noop("Divisions"), None, Any,
              Tr::noop("The number of equal elements."), "1"},
             {&member.divisions, 1}, limits::divisions);
    optionalVector(v,
                   {"y_axis", Tr::noop("Local y"), None, NonZero,
                    Tr::noop("Projected normal to the member."), Tr::noop("Horizontal (Z × x)"),
                    xyz},
                   member.yAxis);
    number(v,
           {"roll", Tr::noop("Roll"), Degrees, Any, Tr::noop("Turns the section about the member."),
            "0"},
           member.roll);
    v.group({"releases", Tr::noop("End releases"), None, Any,
             Tr::noop("Local motions that the end does not pass on to its node."),
             Tr::noop("none")},
            [&] {
                v.motions({"from", Tr::noop("At From"), None, Any, "", Tr::noop("none")},
                          member.releases[0]);
                v.motions({"to", Tr::noop("At To"), None, Any, "", Tr::noop("none")},
                          member.releases[1]);
            });
}

void fields(FieldVisitor& v, PointMass& mass) {
    v.reference({"node", Tr::noop("Node")}, mass.node, {ItemKind::Node});
    number(v, {"mass", Tr::noop("Mass"), Mass, NonNegative}, mass.mass);
    v.numbers({"inertia",
               Tr::noop("Inertia"),
               Inertia,
               NonNegative,
               Tr::noop("About the mass's own centre, in global axes."),
               "0",
               {"xx", "yy", "zz"}},
              mass.inertia);
    v.numbers({"offset", Tr::noop("Offset"), Length, Any,
               Tr::noop("A rigid arm from the node to the mass."), "0", xyz},
              mass.offset);
}

void fields(FieldVisitor& v, Spring& spring) {
    v.reference({"from", Tr::noop("From")}, spring.from, {ItemKind::Node});
    v.reference({"to", Tr::noop("To"), None, Any, "", Tr::noop("the ground")}, spring.to,
                {ItemKind::Node});
    v.group({"stiffness", Tr::noop("Stiffness"), None, Any,
             Tr::noop("Each term acts on one global motion."), Tr::noop("none")},
            [&] {
                components(v, motionNames, ForcePerLength, RotationalStiffness, NonNegative,
                           spring.stiffness);
            });
    v.group({"damping", Tr::noop("Damping"), None, Any,
             Tr::noop("Statics, modes and buckling do not use it."), Tr::noop("none")},
            [&] {
                components(v, motionNames, Damping, RotationalDamping, NonNegative, spring.damping);
            });
}

void fields(FieldVisitor& v, Support& support) {
    nodeSelection(v, support.on);
    v.motions({"fix", Tr::noop("Fix"), None, Any, Tr::noop("Global motions held at zero.")},
              support.fix);
}

void fields(FieldVisitor& v, NodalLoad& load) {
    nodeSelection(v, load.on);
    components(v, forceNames, Force, Moment, Any, load.force);
}

void fields(FieldVisitor& v, DistributedLoad& load) {
    static constexpr auto axes =
        std::to_array<std::string_view>({Tr::noop("global"), Tr::noop("local")});
    const auto intensities = [&](const Field& field, Components& values) {
        v.group(field,
                [&] { components(v, forceNames, ForcePerLength, MomentPerLength, Any, values); });
    };
    v.references({"on", Tr::noop("On"), None, Any, Tr::noop("* stands for every member.")}, load.on,
                 {ItemKind::Member, true});
    enumeration(v, {"axes", Tr::noop("Axes"), None, Any, "", Tr::noop("global")}, axes, load.axes);
    intensities(
        {"start", Tr::noop("At the start"), None, Any, Tr::noop("Per unit of member length.")},
        load.start);
    toggle(v, {"end", Tr::noop("At the end"), None, Any, "", Tr::noop("As at the start")},
           load.end);
    if (load.end) {
        intensities(
            {"end", Tr::noop("At the end"), None, Any, Tr::noop("Per unit of member length.")},
            *load.end);
    }
}

void fields(FieldVisitor& v, Gravity& load) {
    v.numbers({"acceleration", Tr::noop("Acceleration"), Acceleration, Any, "", "", xyz},
              load.acceleration);
}

void fields(FieldVisitor& v, ImposedDisplacement& load) {
    nodeSelection(v, load.on);
    for (std::size_t i = 0; i < load.motion.size(); ++i) {
        v.optionalNumber({motionNames[i], motionNames[i], i < 3 ? Length : Rotation, Any,
                          Tr::noop("Holds this global motion at the value, supported or not."),
                          Tr::noop("not imposed")},
                         load.motion[i]);
    }
}

void loadFields(FieldVisitor& v, Load& load) {
    static constexpr auto types = std::to_array<std::string_view>(
        {Tr::noop("nodal"), Tr::noop("distributed"), Tr::noop("gravity"), Tr::noop("displacement"),
         Tr::noop("pressure"), Tr::noop("centrifugal"), Tr::noop("case"), Tr::noop("surface"),
         Tr::noop("spectrum")});
    if (type(v, types, load)) {
        std::visit([&](auto& typed) { fields(v, typed); }, load);
    }
}

void fields(FieldVisitor& v, LoadCase& loadCase) {
    list(v, {"loads", Tr::noop("Loads")}, Tr::noop("load"), loadCase.loads, loadFields);
}

void fields(FieldVisitor& v, StaticAnalysis& analysis) {
    v.reference({"load_case", Tr::noop("Load case")}, analysis.loadCase, {ItemKind::LoadCase});
}

void fields(FieldVisitor& v, ModalAnalysis& analysis) {
    optionalVector(v,
                   {"band", Tr::noop("Band"), Frequency, Ascending,
                    Tr::noop("Finds every mode between two frequencies."),
                    Tr::noop("The lowest modes"), minMax},
                   analysis.band);
    if (analysis.band) {
        v.excluded("modes", Tr::noop("give either \"modes\" or \"band\", not both"));
    } else {
        v.counts({"modes", Tr::noop("Modes")}, {&analysis.modes, 1}, limits::modes);
    }
    prestress(v, analysis.prestress);
}

void fields(FieldVisitor& v, Analysis& analysis) {
    static constexpr auto types = std::to_array<std::string_view>(
        {Tr::noop("static"), Tr::noop("modal"), Tr::noop("transient"), Tr::noop("cyclic"),
         Tr::noop("harmonic"), Tr::noop("spectrum"), Tr::noop("buckling"), Tr::noop("envelope"),
         Tr::noop("campbell"), Tr::noop("study")});
    if (type(v, types, analysis.type)) {
        std::visit([&](auto& typed) { fields(v, typed); }, analysis.type);
    }
    if (analysis.traits().countsModes) {
        v.flag({"verify", Tr::noop("Prove that no mode is missing"), None, Any,
                Tr::noop("An inertia count, which costs one more factorisation."), Tr::noop("yes")},
               analysis.verify);
    }
    if (!analysis.traits().runsAnother) {
        someOf(v,
               {"supports", Tr::noop("Supports"), None, Any, Tr::noop("The supports that apply."),
                Tr::noop("All")},
               analysis.supports, ItemKind::Support);
    }
}

} // namespace

void describe(FieldVisitor& visitor, Item& item) {
    if (kindOf(item) != ItemKind::Heading) {
        visitor.text({"name", Tr::noop("Name")}, nameOf(item), false);
    }
    std::visit([&](auto& typed) { fields(visitor, typed); }, item);
}

} // namespace diapason
