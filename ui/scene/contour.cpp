#include "solver/results/bounded_response.h"
#include "solver/results/member_stresses.h"
#include "solver/results/solid_stress_bounds.h"
#include "ui/common/text.h"
#include "ui/scene/scene.h"

namespace diapason {

QString Contour::name() const {
    switch (index) {
    case Displacement:
        return QObject::tr("Displacement");
    case VonMises:
        return QObject::tr("Von Mises stress");
    case Greatest:
        return QObject::tr("Greatest principal stress");
    case Least:
        return QObject::tr("Least principal stress");
    case MemberNormal:
        return QObject::tr("Normal stress in members");
    case Utilisation:
        return QObject::tr("Utilisation");
    default:
        return (isStress() ? QObject::tr("Stress %1") : QObject::tr("Displacement %1"))
            .arg(toQt(shownNames.at(static_cast<std::size_t>(index))));
    }
}

double Contour::ofStress(const Vector6& stress) const {
    if (index == Greatest || index == Least) {
        return principalStresses(stress)[index == Greatest ? 0 : 2];
    }
    return !coloursSolids() ? 0 : isSigned() ? stress[index - VonMises - 1] : vonMises(stress);
}

double Contour::ofSection(const Bounds& bounds, Index firstRow) const {
    if (index == MemberNormal) {
        return bounds.governing(firstRow + NormalStress);
    }
    return coloursMembers()
               ? bounds.values(
                     firstRow + (index == VonMises ? VonMisesStress : diapason::Utilisation), 1)
               : std::nan("");
}

double Contour::ofPlace(const Project& project, const BoundedResponse& bounds,
                        std::size_t place) const {
    const Index row = SolidMeasures * static_cast<Index>(place);
    const double largest = bounds.stresses.values(row + SolidVonMises, 1);
    switch (index) {
    case VonMises:
        return largest;
    case Utilisation:
        return largest /
               project.materials[bounds.places[place].material].strength.value_or(HUGE_VAL);
    case Greatest:
    case Least:
        return bounds.stresses.values(row + PrincipalStress, index == Greatest ? 1 : 0);
    case MemberNormal:
        return 0;
    default:
        return bounds.stresses.governing(row + index - VonMises - 1);
    }
}

void SceneOptions::show(std::size_t shown) {
    const auto index = static_cast<int>(shown);
    contour = {index < Contour::count ? index : 0};
    diagram = index < Contour::count ? std::nullopt : std::optional<Index>(index - Contour::count);
}

} // namespace diapason
