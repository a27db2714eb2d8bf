#include "solver/results/mass_properties.h"

#include "solver/elements/registry/families.h"

namespace diapason {

std::optional<MassProperties> massOf(const Project& project, const Problems& problems) {
    const auto bears = [](const Problem& problem) {
        return problem.item && problem.item->kind <= ItemKind::Mass &&
               problem.item->kind != ItemKind::Group;
    };
    if (std::ranges::any_of(problems, bears)) {
        return std::nullopt;
    }
    const Layout layout(project);
    const MassSum sum = weigh(project, layout);
    const Vector3 centre = sum.mass > 0 ? Vector3(sum.moment / sum.mass) : Vector3::Zero();
    return MassProperties{
        sum.mass, toPoint((centre.array().abs() > 1e-12 * layout.size()).select(centre, 0))};
}

} // namespace diapason
