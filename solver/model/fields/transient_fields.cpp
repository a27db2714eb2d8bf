#include "solver/core/limits.h"
#include "solver/model/fields/field_helpers.h"

namespace diapason::described {
namespace {

void rigidMotion(FieldVisitor& v, RigidMotion& motion, Quantity along, Quantity about) {
    nodeSelection(v, motion.on);
    v.numbers({"translation", "Translation", along, Any, "", "0", xyz}, motion.translation);
    v.numbers({"rotation", "Rotation", about, Any, "Turns the nodes as one body.", "0", xyz},
              motion.rotation);
    v.numbers({"about", "About the point", Length, Any, "", "0", xyz}, motion.about);
}

void displacementFields(FieldVisitor& v, RigidMotion& motion) {
    rigidMotion(v, motion, Length, Rotation);
}

void velocityFields(FieldVisitor& v, RigidMotion& motion) {
    rigidMotion(v, motion, Velocity, AngularVelocity);
}

void timedLoadFields(FieldVisitor& v, TimedLoad& load) {
    v.reference({"load_case", "Load case"}, load.loadCase, {ItemKind::LoadCase});
    v.reference({"function", "Function", None, Any, "Multiplies the load case at each instant.",
                 "constant"},
                load.function, {ItemKind::Function});
    v.optionalNumber({"scale", "Scale", None, Any, "", "1"}, load.scale);
}

void baseFields(FieldVisitor& v, BaseAcceleration& base) {
    v.numbers({"direction", "Direction", None, NonZero, "Its length does not matter.", "", xyz},
              base.direction);
    v.reference({"function", "Function"}, base.function, {ItemKind::Function});
    v.optionalNumber(
        {"scale", "Scale", Acceleration, Any, "Give the value of g for a function in g.", "1"},
        base.scale);
}

} // namespace

void fields(FieldVisitor& v, ModalDamping& damping) {
    v.group({"damping", "Damping", None, Any, "The dampers of springs add to it.", "none"}, [&] {
        v.numberList({"ratio", "Ratio", None, Ratio,
                      "Of critical damping: one value for all modes, or one for each.", "none"},
                     damping.ratios);
        v.group({"rayleigh", "Rayleigh", None, Any, "Adds αM + βK.", "none"}, [&] {
            number(v, {"mass", "Mass α", Rate, NonNegative, "", "0"}, damping.massFactor);
            number(v, {"stiffness", "Stiffness β", Time, NonNegative, "", "0"},
                   damping.stiffnessFactor);
        });
    });
}

void fields(FieldVisitor& v, Stop& stop) {
    static constexpr auto shapes = std::to_array<std::string_view>({"plane", "circle"});
    v.reference({"node", "Node"}, stop.node, {ItemKind::Node});
    v.reference({"other", "Against", None, Any, "", "the ground"}, stop.other, {ItemKind::Node});
    enumeration(
        v, {"shape", "Shape", None, Any, "A flat wall, or the round hole around a tube.", "plane"},
        shapes, stop.shape);
    if (stop.shape == StopShape::Plane) {
        v.numbers({"direction", "Direction", None, NonZero,
                   "In which the node moves to reach the stop.", "", xyz},
                  stop.direction);
        number(v, {"gap", "Gap", Length, Any, "Negative for a stop that is pressed at rest."},
               stop.gap);
    } else {
        v.numbers({"direction", "Axis of the hole", None, NonZero, "", "", xyz}, stop.direction);
        number(v, {"gap", "Radial gap", Length, Positive, "The hole's radius less the tube's."},
               stop.gap);
        v.numbers({"centre", "Centre of the hole", Length, Any, "From the node at rest.", "0", xyz},
                  stop.centre);
    }
    number(v, {"stiffness", "Stiffness", ForcePerLength, Positive}, stop.stiffness);
    number(v, {"damping", "Damping", Damping, NonNegative, "", "0"}, stop.damping);
    number(v, {"friction", "Friction", None, NonNegative, "Coulomb's coefficient.", "0"},
           stop.friction);
    v.optionalNumber({"tangent_stiffness", "Tangent stiffness", ForcePerLength, NonNegative,
                      "While friction sticks.", "as Stiffness"},
                     stop.tangentStiffness);
}

void fields(FieldVisitor& v, Function& function) {
    static constexpr auto interpolations = std::to_array<std::string_view>({"linear", "log-log"});
    const Field sineField{"sine",
                          "Sine",
                          None,
                          Any,
                          "amplitude × sin(2π × frequency × t + phase)",
                          "No: a table of points"};
    v.present(sineField, std::holds_alternative<Sine>(function.form),
              [&function](bool on) { emplaceAlternative(function.form, on ? 1 : 0); });
    if (auto* sine = std::get_if<Sine>(&function.form)) {
        v.excluded("points", R"(give either "points" or "sine", not both)");
        v.group(sineField, [&] {
            number(v, {"amplitude", "Amplitude"}, sine->amplitude);
            number(v, {"frequency", "Frequency", Frequency, NonNegative}, sine->frequency);
            number(v, {"phase", "Phase", Degrees, Any, "", "0"}, sine->phase);
        });
        return;
    }
    auto& table = std::get<Tabulated>(function.form);
    enumeration(v, {"interpolation", "Interpolation", None, Any, "", "linear"}, interpolations,
                table.interpolation);
    v.curve({"points", "Points", None,
             table.interpolation == Interpolation::LogLog ? Positive : Any,
             "Constant beyond the ends. Two points at one time make a jump."},
            table.points);
}

void fields(FieldVisitor& v, Gauge& gauge) {
    v.reference({"member", "Member"}, gauge.member, {ItemKind::Member});
    number(v, {"x", "From its start", Length, NonNegative}, gauge.x);
    v.numbers(
        {"at", "Point of the section", Length, Any, "Where strain and stress are read.", "0", yz},
        gauge.at);
}

void fields(FieldVisitor& v, Measurement& measurement) {
    enumeration(v, {"quantity", "Quantity"}, measuredNames, measurement.quantity);
    v.reference({"analysis", "Plot with", None, Any,
                 "The analysis whose plot shows these points unasked.", "none"},
                measurement.analysis, {ItemKind::Analysis});
    v.curve({"points", "Points", quantityOf(measurement.quantity)}, measurement.points);
}

void fields(FieldVisitor& v, TransientAnalysis& analysis) {
    static constexpr auto schemes =
        std::to_array<std::string_view>({"adaptive", "central-difference", "euler"});
    v.counts({"modes", "Modes", None, Any, "The lowest ones, rigid-body modes included."},
             {&analysis.modes, 1}, limits::modes);
    v.flag({"static_correction", "Static correction", None, Any,
            "Restores, at the stops and loads, the flexibility of the modes left out.", "no"},
           analysis.staticCorrection);
    number(v, {"duration", "Duration", Time, Positive}, analysis.duration);
    number(v,
           {"output_step", "Output step", Time, Positive,
            "Between the instants that are kept. It does not affect accuracy."},
           analysis.outputStep);
    enumeration(
        v,
        {"scheme", "Scheme", None, Any, "The adaptive scheme controls its own error.", "adaptive"},
        schemes, analysis.scheme);
    v.optionalNumber({"step", "Step", Time, Positive,
                      "For the adaptive scheme, the longest step allowed.", "automatic"},
                     analysis.step);
    v.references(
        {"record", "Record", None, Any, "The nodes in the history table. Any node can be plotted."},
        analysis.record, {ItemKind::Node, true});
    fields(v, analysis.damping);
    list(v, {"initial_displacement", "", None, Any, "", "none"}, "initial displacement",
         analysis.initialDisplacement, displacementFields);
    list(v, {"initial_velocity", "", None, Any, "", "none"}, "initial velocity",
         analysis.initialVelocity, velocityFields);
    v.reference({"released_from", "Released from", None, Any,
                 "Starts from the deflection under this load case, which is then removed.", "none"},
                analysis.releasedFrom, {ItemKind::LoadCase});
    list(v, {"loads", "", None, Any, "", "none"}, "load", analysis.loads, timedLoadFields);
    list(v, {"base_acceleration", "", None, Any, "Results are then relative to the base.", "none"},
         "base acceleration", analysis.baseAcceleration, baseFields);
    someOf(v, {"stops", "Stops", None, Any, "The stops that apply.", "All"}, analysis.stops,
           ItemKind::Stop);
    number(v,
           {"wear_from", "Wear from", Time, NonNegative,
            "Wear power is the mean from this time on.", "0"},
           analysis.wearFrom);
}

} // namespace diapason::described
