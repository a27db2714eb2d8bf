// Cuts, the report and its views.

#include "solver/core/translation.h"
#include "solver/model/fields/field_helpers.h"

#include <limits>

namespace diapason::described {
namespace {

void cutFields(FieldVisitor& v, PlaneCut& cut) {
    v.numbers({"point", Tr::noop("Point"), Length, Any,
               Tr::noop("On the plane. Moments are taken about it."), "", xyz},
              cut.point);
    v.numbers({"normal", Tr::noop("Normal"), None, NonZero,
               Tr::noop("The result is what the side that it points to exerts on the other."), "",
               xyz},
              cut.normal);
    v.references({"on", Tr::noop("On"), None, Any,
                  Tr::noop("The members, groups and solids that are cut."), Tr::noop("All")},
                 cut.on, {ItemKind::Node, true});
}

void cutFields(FieldVisitor& v, FaceCut& cut) {
    v.references({"on", Tr::noop("On"), None, Any,
                  Tr::noop("Groups of faces. The result is what acts on the solid through them.")},
                 cut.on, {ItemKind::Solid, true});
}

} // namespace

void fields(FieldVisitor& v, SectionCut& cut) {
    static constexpr auto types =
        std::to_array<std::string_view>({Tr::noop("plane"), Tr::noop("faces")});
    if (type(v, types, cut.type)) {
        std::visit([&](auto& typed) { cutFields(v, typed); }, cut.type);
    }
}

void fields(FieldVisitor& v, ReportSettings& report) {
    const auto line = [&](std::string_view key, std::string_view label, std::string& text) {
        v.text({key, label, None, Any, "", Tr::noop("none")}, text, false);
    };
    const auto part = [&](std::string_view key, std::string_view label, bool& included) {
        v.flag({key, label, None, Any, "", Tr::noop("yes")}, included);
    };
    v.group({"report", Tr::noop("Report"), None, Any, Tr::noop("Its title block, and its parts."),
             Tr::noop("All")},
            [&] {
                line("reference", Tr::noop("Reference"), report.reference);
                line("revision", Tr::noop("Revision"), report.revision);
                line("author", Tr::noop("Prepared by"), report.author);
                line("checker", Tr::noop("Checked by"), report.checker);
                part("model", Tr::noop("Model"), report.model);
                part("sections", Tr::noop("Sections"), report.sections);
                part("methods", Tr::noop("Methods"), report.methods);
                part("pictures", Tr::noop("Diagrams and plots"), report.pictures);
                part("tables", Tr::noop("Tables of results"), report.tables);
                someOf(v, {"analyses", Tr::noop("Analyses"), None, Any, "", Tr::noop("All")},
                       report.analyses, ItemKind::Analysis);
            });
}

void fields(FieldVisitor& v, SavedView& view) {
    v.reference({"analysis", Tr::noop("Analysis"), None, Any, "", Tr::noop("the model")},
                view.analysis, {ItemKind::Analysis});
    v.reference({"load_case", Tr::noop("Load case"), None, Any, Tr::noop("Drawn on the model."),
                 Tr::noop("none")},
                view.loadCase, {ItemKind::LoadCase});
    enumeration(v, {"show", Tr::noop("Show"), None, Any, "", Tr::noop("displacement")}, shownNames,
                view.shown);
    v.flag({"extremes", Tr::noop("Extremes"), None, Any, Tr::noop("Over all times or frequencies."),
            Tr::noop("no")},
           view.extremes);
    v.counts({"mode", Tr::noop("Mode"), None, Any, Tr::noop("Its row in the table of modes."), "1"},
             {&view.mode, 1}, std::numeric_limits<int>::max());
    number(v,
           {"frequency", Tr::noop("Frequency"), Frequency, NonNegative,
            Tr::noop("Of a harmonic response. The nearest is shown."), "0"},
           view.frequency);
    number(v, {"time", Tr::noop("Time"), Time, NonNegative, "", "0"}, view.time);
    number(v,
           {"azimuth", Tr::noop("Azimuth"), Degrees, Any, Tr::noop("Of the eye, about Z from X.")},
           view.azimuth);
    number(v,
           {"elevation", Tr::noop("Elevation"), Degrees, Any,
            Tr::noop("Of the eye, above the horizon.")},
           view.elevation);
    v.optionalNumber(
        {"height", Tr::noop("Height in view"), Length, Positive, "", Tr::noop("the whole model")},
        view.height);
    v.numbers({"centre", Tr::noop("Centre"), Length, Any,
               Tr::noop("Of the view, if it has a height."), "0", xyz},
              view.centre);
}

} // namespace diapason::described
