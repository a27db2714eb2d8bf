#include "ui/document/suited_analysis.h"

#include "solver/model/checks/study.h"
#include "solver/model/data/load_cases.h"
#include "solver/model/data/typical.h"
#include "ui/document/new_items.h"

namespace diapason {
namespace {

Excitation usualEarthquake(const Project& project, const Point3& direction) {
    return {.direction = direction,
            .source = SpectrumSource::Eurocode8,
            .code = {.groundAcceleration = tidy(0.2 * typical(project.heading.units).gravity)}};
}

CampbellAnalysis usualCampbell(const Project& project, const Analysis& replaced) {
    CampbellAnalysis campbell{.orders = {1, 2, 3}};
    for (const Analysis& other : project.analyses) {
        const auto spins = loadsOfType<Centrifugal>(project, loadCaseOf(other));
        if (other.name != replaced.name && !spins.empty() && other.traits().givesModes) {
            campbell.analysis = other.name;
            campbell.speeds[1] =
                spins.front()->speed != 0 ? std::abs(spins.front()->speed) : campbell.speeds[1];
        }
    }
    return campbell;
}

/// For an analysis that has just changed its type.
void start(const Project& project, const Analysis& before, Analysis& analysis) {
    const Names cases = namesIn(project, ItemKind::LoadCase);
    const std::string loadCase =
        !loadCaseOf(before).empty() || cases.empty() ? loadCaseOf(before) : cases.back();
    std::visit(Overloaded{[&](StaticAnalysis& own) { own.loadCase = loadCase; },
                          [&](BucklingAnalysis& own) { own.loadCase = loadCase; },
                          [&](EnvelopeAnalysis& own) { own.loadCases = cases; },
                          [](TransientAnalysis& own) { own.staticCorrection = true; },
                          [&](HarmonicAnalysis& own) {
                              own = {.loadCase = loadCase,
                                     .base =
                                         cases.empty() ? std::optional(BaseMotion{}) : std::nullopt,
                                     .range = Interval{1, 100},
                                     .modes = 10,
                                     .staticCorrection = true,
                                     .damping = {{0.02}}};
                          },
                          [&](SpectrumAnalysis& own) {
                              own = {.damping = {{0.05}},
                                     .excitations = {usualEarthquake(project, {1, 0, 0})},
                                     .missingMass = true,
                                     .rigidResponse = RigidResponse::Gupta};
                          },
                          [&](CampbellAnalysis& own) { own = usualCampbell(project, before); },
                          [](auto&) {}},
               analysis.type);
}

void follow(const Project& /*project*/, const TransientAnalysis& before,
            TransientAnalysis& transient) {
    for (const auto list :
         {&TransientAnalysis::initialDisplacement, &TransientAnalysis::initialVelocity}) {
        if ((transient.*list).size() > (before.*list).size()) {
            (transient.*list).back().on = {std::string(everything)};
        }
    }
}

void follow(const Project& /*project*/, const HarmonicAnalysis& before,
            HarmonicAnalysis& harmonic) {
    if (before.modes.has_value() != harmonic.modes.has_value()) {
        harmonic.staticCorrection = harmonic.modes.has_value();
    }
}

/// A new excitation is the one before it, along the next axis.
void follow(const Project& project, const SpectrumAnalysis& before, SpectrumAnalysis& spectrum) {
    if (spectrum.rigidResponse != RigidResponse::Gupta) {
        spectrum.rigidFrequency.reset();
    }
    if (const std::size_t earlier = before.excitations.size();
        spectrum.excitations.size() > earlier) {
        Excitation& added = spectrum.excitations.back();
        added = earlier > 0 ? before.excitations.back() : usualEarthquake(project, {});
        added.direction = {};
        added.direction.at(earlier % 3) = 1;
        added.code.vertical = earlier % 3 == 2;
    }
}

} // namespace

void suit(const Project& project, const Analysis& before, Analysis& analysis) {
    if (before.type.index() != analysis.type.index()) {
        start(project, before, analysis);
    }
    std::visit(
        [&]<class Type>(Type& own) {
            const auto* old = std::get_if<Type>(&before.type);
            if constexpr (std::is_same_v<Type, Study>) {
                own = suitedStudy(project, old != nullptr ? *old : Study{}, own);
            } else if constexpr (requires { follow(project, own, own); }) {
                if (old != nullptr) {
                    follow(project, *old, own);
                }
            }
        },
        analysis.type);
    if (analysis.traits().runsAnother) {
        analysis.supports.reset();
    }
    analysis.verify = analysis.verify || !analysis.traits().countsModes;
}

Study suitedStudy(const Project& project, const Study& before, Study study) {
    if (study.analysis.empty()) {
        const auto plain = std::ranges::find_if(project.analyses, [](const Analysis& analysis) {
            return !analysis.traits().runsAnother;
        });
        study.analysis = plain != project.analyses.end() ? plain->name : "";
    }
    if (const Names offered = studyResults(project, study);
        offered != studyResults(project, before) || before.analysis.empty()) {
        study.results = {{offered.front(), offered.front().starts_with("frequencies") ? "1" : ""}};
    }
    if (const Names items = namesIn(project, projectLists.at(study.list).kind);
        !studiedItem(project, study)) {
        study.item = items.empty() ? "" : items.front();
    }
    if (const Names fields = studyFields(project, study); !studiedField(project, study)) {
        study.field = fields.empty() ? "" : fields.front();
    }
    if (const std::optional<FieldEntry> field = studiedField(project, study);
        field && std::tie(study.list, study.item, study.field) !=
                     std::tie(before.list, before.item, before.field)) {
        const double* value = std::get_if<double>(&field->value);
        study.from = value != nullptr ? tidy(0.5 * *value) : 0;
        study.to = study.from != 0 ? tidy(3 * study.from) : 1;
    }
    return study;
}

} // namespace diapason
