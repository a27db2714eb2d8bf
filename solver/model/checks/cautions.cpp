#include "solver/model/checks/cautions.h"

#include "solver/core/translation.h"
#include "solver/model/data/quantities.h"

namespace diapason {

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
    return cautions;
}

} // namespace diapason
