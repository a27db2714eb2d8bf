#include "solver/model/fields/fields.h"

#include "solver/core/limits.h"
#include "solver/model/fields/field_helpers.h"

namespace diapason {
namespace {

using namespace described;
using described::fields;

void fields(FieldVisitor& v, Heading& heading) {
    v.text({"title", "Title", None, Any, "", "none"}, heading.title, false);
    v.text({"notes", "Notes", None, Any, "", "none"}, heading.notes, true);
    enumeration(v,
                {"units", "Units", None, Any,
                 "Changing the units converts every value in the model.", "m-kg-s"},
                unitSystemNames, heading.units);
}

void fields(FieldVisitor& v, Material& material) {
    number(v, {"young", "Young's modulus", Stress, Positive}, material.young);
    number(v, {"poisson", "Poisson's ratio", None, Poisson}, material.poisson);
    number(v, {"density", "Density", Density, NonNegative, "0 for a massless material."},
           material.density);
}

void fields(FieldVisitor& v, Node& node) {
    v.numbers({"at", "Position", Length, Any, "", "", xyz}, node.at);
}

void fields(FieldVisitor& v, Member& member) {
    v.reference({"from", "From"}, member.from, {ItemKind::Node});
    v.reference({"to", "To"}, member.to, {ItemKind::Node});
    v.reference({"section", "Section"}, member.section, {ItemKind::Section});
    v.reference({"material", "Material"}, member.material, {ItemKind::Material});
    enumeration(v, {"theory", "Theory"}, theoryNames, member.theory);
    v.counts({"divisions", "Divisions", None, Any, "The number of equal elements.", "1"},
             {&member.divisions, 1}, limits::divisions);
    optionalVector(v,
                   {"y_axis", "Local y", None, NonZero, "Projected normal to the member.",
                    "Horizontal (Z × x)", xyz},
                   member.yAxis);
    number(v, {"roll", "Roll", Degrees, Any, "Turns the section about the member.", "0"},
           member.roll);
    v.group({"releases", "End releases", None, Any,
             "Local motions that the end does not pass on to its node.", "none"},
            [&] {
                v.motions({"from", "At From", None, Any, "", "none"}, member.releases[0]);
                v.motions({"to", "At To", None, Any, "", "none"}, member.releases[1]);
            });
}

void fields(FieldVisitor& v, PointMass& mass) {
    v.reference({"node", "Node"}, mass.node, {ItemKind::Node});
    number(v, {"mass", "Mass", Mass, NonNegative}, mass.mass);
    v.numbers({"inertia",
               "Inertia",
               Inertia,
               NonNegative,
               "About the mass's own centre, in global axes.",
               "0",
               {"xx", "yy", "zz"}},
              mass.inertia);
    v.numbers({"offset", "Offset", Length, Any, "A rigid arm from the node to the mass.", "0", xyz},
              mass.offset);
}

void fields(FieldVisitor& v, Spring& spring) {
    v.reference({"from", "From"}, spring.from, {ItemKind::Node});
    v.reference({"to", "To", None, Any, "", "the ground"}, spring.to, {ItemKind::Node});
    v.group({"stiffness", "Stiffness", None, Any, "Each term acts on one global motion.", "none"},
            [&] {
                components(v, motionNames, ForcePerLength, RotationalStiffness, NonNegative,
                           spring.stiffness);
            });
    v.group({"damping", "Damping", None, Any, "Statics, modes and buckling do not use it.", "none"},
            [&] {
                components(v, motionNames, Damping, RotationalDamping, NonNegative, spring.damping);
            });
}

void fields(FieldVisitor& v, Support& support) {
    nodeSelection(v, support.on);
    v.motions({"fix", "Fix", None, Any, "Global motions held at zero."}, support.fix);
}

void fields(FieldVisitor& v, NodalLoad& load) {
    nodeSelection(v, load.on);
    components(v, forceNames, Force, Moment, Any, load.force);
}

void fields(FieldVisitor& v, DistributedLoad& load) {
    static constexpr auto axes = std::to_array<std::string_view>({"global", "local"});
    const auto intensities = [&](const Field& field, Components& values) {
        v.group(field,
                [&] { components(v, forceNames, ForcePerLength, MomentPerLength, Any, values); });
    };
    v.references({"on", "On", None, Any, "* stands for every member."}, load.on,
                 {ItemKind::Member, true});
    enumeration(v, {"axes", "Axes", None, Any, "", "global"}, axes, load.axes);
    intensities({"start", "At the start", None, Any, "Per unit of member length."}, load.start);
    toggle(v, {"end", "At the end", None, Any, "", "As at the start"}, load.end);
    if (load.end) {
        intensities({"end", "At the end", None, Any, "Per unit of member length."}, *load.end);
    }
}

void fields(FieldVisitor& v, Gravity& load) {
    v.numbers({"acceleration", "Acceleration", Acceleration, Any, "", "", xyz}, load.acceleration);
}

void fields(FieldVisitor& v, ImposedDisplacement& load) {
    nodeSelection(v, load.on);
    for (std::size_t i = 0; i < load.motion.size(); ++i) {
        v.optionalNumber({motionNames[i], motionNames[i], i < 3 ? Length : Rotation, Any,
                          "Holds this global motion at the value, supported or not.",
                          "not imposed"},
                         load.motion[i]);
    }
}

void loadFields(FieldVisitor& v, Load& load) {
    static constexpr auto types =
        std::to_array<std::string_view>({"nodal", "distributed", "gravity", "displacement",
                                         "pressure", "centrifugal", "case", "surface"});
    if (type(v, types, load)) {
        std::visit([&](auto& typed) { fields(v, typed); }, load);
    }
}

void fields(FieldVisitor& v, LoadCase& loadCase) {
    list(v, {"loads", "Loads"}, "load", loadCase.loads, loadFields);
}

void fields(FieldVisitor& v, StaticAnalysis& analysis) {
    v.reference({"load_case", "Load case"}, analysis.loadCase, {ItemKind::LoadCase});
}

void fields(FieldVisitor& v, ModalAnalysis& analysis) {
    optionalVector(v,
                   {"band", "Band", Frequency, Ascending,
                    "Finds every mode between two frequencies.", "The lowest modes", minMax},
                   analysis.band);
    if (analysis.band) {
        v.excluded("modes", "give either \"modes\" or \"band\", not both");
    } else {
        v.counts({"modes", "Modes"}, {&analysis.modes, 1}, limits::modes);
    }
    prestress(v, analysis.prestress);
}

void fields(FieldVisitor& v, Analysis& analysis) {
    static constexpr auto types =
        std::to_array<std::string_view>({"static", "modal", "transient", "cyclic", "harmonic",
                                         "spectrum", "buckling", "envelope", "campbell", "study"});
    if (type(v, types, analysis.type)) {
        std::visit([&](auto& typed) { fields(v, typed); }, analysis.type);
    }
    if (analysis.traits().countsModes) {
        v.flag({"verify", "Prove that no mode is missing", None, Any,
                "An inertia count, which costs one more factorisation.", "yes"},
               analysis.verify);
    }
    if (!analysis.traits().runsAnother) {
        someOf(v, {"supports", "Supports", None, Any, "The supports that apply.", "All"},
               analysis.supports, ItemKind::Support);
    }
}

} // namespace

void describe(FieldVisitor& visitor, Item& item) {
    if (kindOf(item) != ItemKind::Heading) {
        visitor.text({"name", "Name"}, nameOf(item), false);
    }
    std::visit([&](auto& typed) { fields(visitor, typed); }, item);
}

} // namespace diapason
