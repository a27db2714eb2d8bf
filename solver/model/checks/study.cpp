#include "solver/model/checks/study.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/model/data/quantities.h"
#include "solver/model/fields/field_helpers.h"

#include <fmt/core.h>

#include <cmath>

namespace diapason {
namespace {

bool isNumeric(const FieldEntry& entry) {
    return entry.kind == FieldEntry::Kind::Number || entry.kind == FieldEntry::Kind::Count;
}

void addColumns(Names& names, std::string_view table, std::span<const std::string_view> columns) {
    for (const std::string_view column : columns) {
        names.push_back(fmt::format("{}.{}", table, column));
    }
}

void addColumns(Names& names, std::string_view table,
                std::initializer_list<std::string_view> columns) {
    addColumns(names, table, std::span(columns.begin(), columns.size()));
}

void checkStudy(const Project& project, const Study& study, const Report& report) {
    const Analysis* analysis = findNamed(project.analyses, study.analysis);
    if (analysis != nullptr && analysis->traits().runsAnother) {
        report("analysis", Tr::tr("is a study too; choose another analysis"));
    }
    if (studiedItem(project, study) && !studiedField(project, study)) {
        const auto meant = likelyMeant(study.field, studyFields(project, study));
        report("field",
               Tr::tr("\"{}\" has no number \"{}\"; {}", study.item, study.field,
                      meant ? Tr::tr("did you mean \"{}\"?", *meant) : Tr::tr("choose another")));
    }
    if (study.results.empty()) {
        report("results", Tr::tr("there are none; add one"));
    }
    for (std::size_t index = 0; index < study.results.size(); ++index) {
        if (study.results[index].column.find('.') == std::string::npos) {
            report(fieldPath(entryPath("results", index), "column"),
                   Tr::tr("give a table and its column, such as frequencies.frequency"));
        }
    }
}

} // namespace

std::optional<ItemRef> studiedItem(const Project& project, const Study& study) {
    const ItemKind kind = projectLists.at(study.list).kind;
    const Names names = namesIn(project, kind);
    const auto found = std::ranges::find(names, study.item);
    return found == names.end()
               ? std::nullopt
               : std::optional(ItemRef{kind, static_cast<std::size_t>(found - names.begin())});
}

std::optional<FieldEntry> studiedField(const Project& project, const Study& study) {
    const std::optional<ItemRef> item = studiedItem(project, study);
    const std::optional<FieldEntry> entry =
        item ? fieldAt(itemAt(project, *item), study.field) : std::nullopt;
    return entry && isNumeric(*entry) ? entry : std::nullopt;
}

Names studyFields(const Project& project, const Study& study) {
    Names paths;
    if (const std::optional<ItemRef> item = studiedItem(project, study)) {
        for (const FieldEntry& entry : fieldsOf(itemAt(project, *item))) {
            if (isNumeric(entry)) {
                paths.push_back(entry.path);
            }
        }
    }
    return paths;
}

Names studyResults(const Project& project, const Study& study) {
    const Analysis* analysis = findNamed(project.analyses, study.analysis);
    const auto motions = std::span(motionNames).first(rigidMotions);
    Names names;
    const auto addMemberStresses = [&] {
        addColumns(names, "member_stresses",
                   {"normal_min", "normal_max", "shear", "von_mises", "utilisation"});
    };
    const auto addStatic = [&] {
        addColumns(names, "displacements", motions);
        addColumns(names, "reactions", forceNames);
        addColumns(names, "base_forces", forceNames);
        addColumns(names, "drifts", {"ratio_x", "ratio_y"});
        addColumns(names, "member_forces", {"n", "vy", "vz", "mx", "my", "mz"});
        addColumns(names, "stresses", {"von_mises", "sxx", "syy", "szz"});
        addMemberStresses();
    };
    std::visit(
        Overloaded{
            [&](const StaticAnalysis&) { addStatic(); },
            [&](const SpectrumAnalysis&) { addStatic(); },
            [&](const HarmonicAnalysis&) {
                addColumns(names, "response", {"ux_abs", "uy_abs", "uz_abs"});
                addColumns(names, "base_forces", {"fx_abs", "fy_abs", "fz_abs"});
                addMemberStresses();
            },
            [&](const BucklingAnalysis&) { addColumns(names, "buckling_factors", {"factor"}); },
            [&](const TransientAnalysis&) {
                addColumns(names, "history", motions);
                addColumns(names, "history", {"vx", "vy", "vz", "ax", "ay", "az"});
                addColumns(names, "stop_summary", {"peak_force", "impacts", "wear_power"});
                addColumns(names, "gauges", {"strain", "stress"});
                addColumns(names, "base_forces", forceNames);
                addMemberStresses();
            },
            [&](const EnvelopeAnalysis&) { addMemberStresses(); },
            [&](const ModalAnalysis&) {
                addColumns(names, "frequencies", {"frequency", "mass_x", "mass_y", "mass_z"});
            },
            [&](const auto&) { addColumns(names, "frequencies", {"frequency"}); }},
        analysis != nullptr ? analysis->type : ModalAnalysis{});
    return names;
}

std::vector<double> studyValues(const Study& study, bool whole) {
    std::vector<double> values(static_cast<std::size_t>(study.points));
    for (std::size_t point = 0; point < values.size(); ++point) {
        const double value = std::lerp(study.from, study.to,
                                       static_cast<double>(point) / std::max(1, study.points - 1));
        values[point] = whole ? std::round(value) : rounded(value, 14);
    }
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

void checkStudies(const Project& project, Problems& problems) {
    for (std::size_t index = 0; index < project.analyses.size(); ++index) {
        if (const auto* study = std::get_if<Study>(&project.analyses[index].type)) {
            checkStudy(project, *study, reporter(project, {ItemKind::Analysis, index}, problems));
        }
    }
}

void described::fields(FieldVisitor& v, Study& study) {
    static constexpr auto lists = [] {
        std::array<std::string_view, projectLists.size()> keys;
        std::ranges::transform(projectLists, keys.begin(), &ListInfo::key);
        return keys;
    }();
    static constexpr auto takes = std::to_array<std::string_view>(
        {Tr::noop("largest"), "max", "min", Tr::noop("sum"), Tr::noop("last")});
    v.reference(
        {"analysis", Tr::noop("Analysis"), None, Any, Tr::noop("It is run once for each value.")},
        study.analysis, {ItemKind::Analysis});
    enumeration(v, {"list", Tr::noop("Vary, among")}, lists, study.list);
    v.reference({"item", Tr::noop("The item")}, study.item, {projectLists.at(study.list).kind});
    v.oneOf({"field", Tr::noop("Its field")}, study.field,
            [&](const Project& project) { return studyFields(project, study); });
    const Quantity quantity = v.quantityFrom([&](const Project& project) {
        const std::optional<FieldEntry> entry = studiedField(project, study);
        return entry ? entry->field.quantity : None;
    });
    number(v, {"from", Tr::noop("From"), quantity}, study.from);
    number(v, {"to", Tr::noop("To"), quantity}, study.to);
    v.counts({"points", Tr::noop("Values"), None, Any, Tr::noop("How many, evenly spaced.")},
             {&study.points, 1}, limits::studyPoints);
    list(v, {"results", Tr::noop("Results")}, Tr::noop("result"), study.results,
         [&](FieldVisitor& inner, StudyResult& result) {
             inner.oneOf({"column", Tr::noop("Column")}, result.column,
                         [&](const Project& project) { return studyResults(project, study); });
             inner.text(
                 {"row", Tr::noop("Of"), None, Any,
                  Tr::noop("The name of a node, a member or a stop; the number of a mode; or "
                           "diameter/mode, such as 2/1."),
                  Tr::noop("every row")},
                 result.row, false);
             enumeration(
                 inner,
                 {"take", Tr::noop("Take"), None, Any,
                  Tr::noop(
                      "Among those rows. The largest is the furthest from zero, with its sign."),
                  Tr::noop("largest")},
                 takes, result.take);
         });
}

} // namespace diapason
