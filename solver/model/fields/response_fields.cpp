#include "solver/core/limits.h"
#include "solver/model/fields/field_helpers.h"

namespace diapason::described {
namespace {

void direction(FieldVisitor& v, Point3& value) {
    v.numbers({"direction", "Direction", None, NonZero, "Its length does not matter.", "", xyz},
              value);
}

void baseMotionFields(FieldVisitor& v, BaseMotion& base) {
    direction(v, base.direction);
    enumeration(v, {"quantity", "Quantity"}, std::span(measuredNames).first(3), base.quantity);
    number(v, {"amplitude", "Amplitude", quantityOf(base.quantity)}, base.amplitude);
}

void codeFields(FieldVisitor& v, Eurocode8& code) {
    static constexpr auto types = std::to_array<std::string_view>({"type-1", "type-2"});
    static constexpr auto grounds = std::to_array<std::string_view>({"A", "B", "C", "D", "E"});
    number(v,
           {"ag", "ag", Acceleration, Positive,
            "The horizontal design acceleration on ground of type A."},
           code.groundAcceleration);
    enumeration(v, {"spectrum", "Spectrum"}, types, code.type);
    enumeration(v, {"ground", "Ground"}, grounds, code.ground);
    v.flag({"vertical", "Vertical component", None, Any, "", "no"}, code.vertical);
    v.optionalNumber(
        {"q", "q", None, Positive,
         "The behaviour factor. It divides the forces, but not the design displacements.",
         "elastic"},
        code.behaviour);
}

void excitationFields(FieldVisitor& v, Excitation& excitation) {
    static constexpr auto sources =
        std::to_array<std::string_view>({"table", "accelerogram", "eurocode-8"});
    direction(v, excitation.direction);
    enumeration(v, {"source", "Source", None, Any, "", "table"}, sources, excitation.source);
    if (excitation.source == SpectrumSource::Eurocode8) {
        codeFields(v, excitation.code);
        return;
    }
    v.reference({"function", "Function", None, Any,
                 "For a table, pseudo-acceleration against Hz. For an accelerogram, acceleration "
                 "against time."},
                excitation.function, {ItemKind::Function});
    v.optionalNumber(
        {"scale", "Scale", Acceleration, Any, "Give the value of g for a function in g.", "1"},
        excitation.scale);
}

} // namespace

void prestress(FieldVisitor& v, std::string& loadCase) {
    v.reference({"load_case", "Prestress", None, Any,
                 "Its stresses stiffen or soften the structure. Spin softening is included; "
                 "Coriolis forces are not.",
                 "none"},
                loadCase, {ItemKind::LoadCase});
}

void fields(FieldVisitor& v, Centrifugal& load) {
    number(
        v,
        {"speed", "Speed", AngularVelocity, Any, "Such as 3000 rpm. Coriolis forces are left out."},
        load.speed);
    v.group({"axis", "Axis"}, [&] {
        v.numbers({"point", "Point", Length, Any, "", "", xyz}, load.axisPoint);
        direction(v, load.axisDirection);
    });
}

void fields(FieldVisitor& v, IncludedCase& load) {
    v.reference({"load_case", "Load case"}, load.loadCase, {ItemKind::LoadCase});
    number(v, {"factor", "Factor"}, load.factor);
}

void fields(FieldVisitor& v, HarmonicAnalysis& analysis) {
    v.reference({"load_case", "Load case", None, Any, "The amplitudes of the forces.", "none"},
                analysis.loadCase, {ItemKind::LoadCase});
    const Field base{
        "base_motion", "Base motion", None, Any, "Results are then relative to the base.", "none"};
    toggle(v, base, analysis.base);
    if (analysis.base) {
        v.group(base, [&] { baseMotionFields(v, *analysis.base); });
    }
    optionalVector(v,
                   {"range", "Range", Frequency, Ascending, "It is refined around each resonance.",
                    "The frequencies below", minMax},
                   analysis.range);
    if (analysis.range) {
        v.excluded("frequencies", R"(give either "frequencies" or "range", not both)");
        v.counts({"points", "Points", None, Any, "Over the range, before it is refined.", "100"},
                 {&analysis.points, 1}, limits::frequencies);
    } else {
        v.numberList({"frequencies", "Frequencies", Frequency, NonNegative}, analysis.frequencies);
    }
    v.references(
        {"record", "Record", None, Any, "The nodes in the table. Any node can be plotted."},
        analysis.record, {ItemKind::Node, true});
    const Field modes{"modes",
                      "Modes",
                      None,
                      Any,
                      "The lowest ones, rigid-body modes included.",
                      "None: solve directly"};
    v.present(modes, analysis.modes.has_value(),
              [&](bool on) { analysis.modes = on ? std::optional(10) : std::nullopt; });
    if (analysis.modes) {
        v.counts(modes, {&*analysis.modes, 1}, limits::modes);
        v.flag({"static_correction", "Static correction", None, Any,
                "Adds the static response of the modes left out.", "no"},
               analysis.staticCorrection);
    }
    fields(v, analysis.damping);
}

void fields(FieldVisitor& v, SpectrumAnalysis& analysis) {
    static constexpr auto combinations = std::to_array<std::string_view>({"srss", "cqc"});
    static constexpr auto rules = std::to_array<std::string_view>({"none", "gupta", "lindley-yow"});
    v.counts({"modes", "Modes"}, {&analysis.modes, 1}, limits::modes);
    enumeration(
        v, {"combination", "Combination", None, Any, "Of the modes. Directions combine by SRSS."},
        combinations, analysis.combination);
    v.flag({"missing_mass", "Missing-mass correction", None, Any,
            "The mass that the modes leave out moves with the ground.", "no"},
           analysis.missingMass);
    enumeration(v,
                {"rigid_response", "Rigid response", None, Any,
                 "Stiff modes move in phase with the ground, and so add with their signs.", "none"},
                rules, analysis.rigidResponse);
    if (analysis.rigidResponse == RigidResponse::Gupta) {
        v.optionalNumber({"rigid_frequency", "Rigid frequency", Frequency, Positive,
                          "Where the spectrum has come down to the ground's own acceleration.",
                          "from the spectrum"},
                         analysis.rigidFrequency);
    } else {
        v.excluded("rigid_frequency", R"(is for Gupta's rule; set "rigid_response" to "gupta")");
    }
    fields(v, analysis.damping);
    list(v, {"excitations", "Excitations"}, "excitation", analysis.excitations, excitationFields);
}

void fields(FieldVisitor& v, BucklingAnalysis& analysis) {
    v.reference({"load_case", "Load case", None, Any, "The factors multiply all of its loads."},
                analysis.loadCase, {ItemKind::LoadCase});
    v.counts({"modes", "Modes"}, {&analysis.modes, 1}, limits::modes);
}

void fields(FieldVisitor& v, EnvelopeAnalysis& analysis) {
    v.references({"load_cases", "Load cases", None, Any,
                  "A combination is a load case whose loads are of the type \"case\"."},
                 analysis.loadCases, {ItemKind::LoadCase});
}

void fields(FieldVisitor& v, CampbellAnalysis& analysis) {
    v.reference(
        {"analysis", "Analysis", None, Any,
         "A modal or cyclic one, prestressed by a centrifugal load. Coriolis forces are left out."},
        analysis.analysis, {ItemKind::Analysis});
    v.numbers({"speeds", "Speeds", AngularVelocity, Ascending,
               "Such as 3000 rpm. Coriolis forces are left out.", "", minMax},
              analysis.speeds);
    v.counts({"points", "Values", None, Any, "How many, evenly spaced."}, {&analysis.points, 1},
             limits::studyPoints);
    v.countList({"orders", "Engine orders", None, Any,
                 "Excitations at these multiples of the speed.", "none"},
                analysis.orders);
}

} // namespace diapason::described
