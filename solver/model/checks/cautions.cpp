#include "solver/model/checks/cautions.h"

#include "solver/core/translation.h"
#include "solver/core/vectors.h"
#include "solver/model/data/quantities.h"

namespace diapason {

namespace {

void cautionExcitations(const SpectrumAnalysis& settings, const Report& report) {
    for (std::size_t index = 0; index < settings.excitations.size(); ++index) {
        const Excitation& own = settings.excitations[index];
        const std::string entry = entryPath("excitations", index);
        if (const double q = own.code.behaviour.value_or(1);
            own.source == SpectrumSource::Eurocode8 && q > 0 && q < 1) {
            report(
                fieldPath(entry, "q"),
                Tr::tr(
                    "is {:g}, which gives more than the elastic forces; it is usually 1.5 or more",
                    q));
        }
        for (std::size_t other = 0; other < index; ++other) {
            const double cosine =
                toVector(own.direction)
                    .normalized()
                    .dot(toVector(settings.excitations[other].direction).normalized());
            if (settings.directions == DirectionRule::Percentages && std::abs(cosine) > 0.02) {
                report(
                    fieldPath(entry, "direction"),
                    Tr::tr("is not square to that of excitation {}, as the 100-30-30 rule assumes",
                           other + 1));
            }
        }
    }
}

} // namespace

Problems cautionsOf(const Project& project) {
    const double toPascals =
        conversion(Quantity::Stress, project.heading.units, UnitSystem::MetreKilogram);
    const double toSi =
        conversion(Quantity::Density, project.heading.units, UnitSystem::MetreKilogram);
    Problems cautions;
    for (std::size_t index = 0; index < project.materials.size(); ++index) {
        const Report report = reporter(project, {ItemKind::Material, index}, cautions);
        // From soft rubber to diamond, and from foam to osmium.
        if (const double young = project.materials[index].young * toPascals;
            young > 0 && (young < 5e5 || young > 1.3e12)) {
            report("young",
                   Tr::tr("is {:.3g} GPa, where steel has 210; check its unit", young / 1e9));
        }
        if (const double density = project.materials[index].density * toSi;
            density > 0 && (density < 10 || density > 23000)) {
            report("density",
                   Tr::tr("is {:.3g} kg/m³, where steel has 7850; check its unit", density));
        }
    }
    for (std::size_t index = 0; index < project.analyses.size(); ++index) {
        if (const auto* spectrum = std::get_if<SpectrumAnalysis>(&project.analyses[index].type)) {
            cautionExcitations(*spectrum, reporter(project, {ItemKind::Analysis, index}, cautions));
        }
    }
    return cautions;
}

} // namespace diapason
