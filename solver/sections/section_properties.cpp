#include "solver/sections/section_properties.h"

#include "solver/sections/warping.h"

#include <numbers>

namespace diapason {
namespace {

using std::numbers::pi;

/// Saint-Venant's series. With half-sides a ≤ b and k = (2n + 1)π/2a, the warping function is
/// Σ c sin(ky) [z − 2 sinh(kz) / (k cosh kb)], where c² = 4/(a²k⁴). Iw is the integral of its
/// square.
GeneralShape constantsOf(const Rectangle& shape) {
    // The terms fall as n⁻⁵ or faster, so that this many reach round-off.
    constexpr int terms = 2000;
    const double a = std::min(shape.width, shape.height) / 2;
    const double b = std::max(shape.width, shape.height) / 2;
    double j = 16 * a * a * a * b / 3;
    double iw = 4 * std::pow(a * b, 3) / 9;
    for (int n = 0; n < terms; ++n) {
        const double k = (2 * n + 1) * pi / (2 * a);
        const double t = std::tanh(k * b);
        const double k5 = std::pow(k, 5);
        j -= 32 * t / (a * k5);
        iw += 4 / (a * k5 * k) * (12 * t / k - 8 * b - 4 * b * (1 - t * t));
    }
    const double area = shape.width * shape.height;
    return {.area = area,
            .iy = area * shape.height * shape.height / 12,
            .iz = area * shape.width * shape.width / 12,
            .j = j,
            .iw = iw,
            .shearAreaY = area * 5 / 6,
            .shearAreaZ = area * 5 / 6};
}

/// The shear area is that of the shear stresses' energy at Poisson's ratio 0: from 6/7 of the area
/// for a circle to 1/2 for a thin tube.
GeneralShape constantsOf(const Tube& shape) {
    const double ratio2 = std::pow(1 - shape.thickness / shape.radius, 2);
    const double area = pi * shape.thickness * (2 * shape.radius - shape.thickness);
    const double second = area * shape.radius * shape.radius * (1 + ratio2) / 4;
    const double shearArea = area * 6 / (7 + 20 * ratio2 / std::pow(1 + ratio2, 2));
    return {.area = area,
            .iy = second,
            .iz = second,
            .j = 2 * second,
            .iw = 0,
            .shearAreaY = shearArea,
            .shearAreaZ = shearArea};
}

GeneralShape constantsOf(const Circle& shape) {
    return constantsOf(Tube{shape.radius, shape.radius});
}

GeneralShape constantsOf(const GeneralShape& shape) {
    return shape;
}

/// Nothing for a shape with no closed form.
std::optional<GeneralShape> closedForm(const Shape& shape) {
    return std::visit(
        [](const auto& typed) -> std::optional<GeneralShape> {
            if constexpr (requires { constantsOf(typed); }) {
                return constantsOf(typed);
            }
            return std::nullopt;
        },
        shape);
}

bool overridden(const Overrides& given, Theory theory) {
    return given.j && !std::holds_alternative<std::monostate>(given.shearCentre) &&
           (!hasWarping(theory) || given.iw) &&
           (!hasShear(theory) || (given.shearAreaY && given.shearAreaZ));
}

void applyOverrides(const Overrides& overrides, const Material& material,
                    SectionProperties& section) {
    const double shearModulus = fibreLawOf(material).shearModulus;
    section.torsion = overrides.j ? shearModulus * *overrides.j : section.torsion;
    section.warping =
        overrides.iw ? fibreLawOf(material).axialModulus * *overrides.iw : section.warping;
    for (const Index axis : {0, 1}) {
        if (const std::optional<double>& area =
                axis == 0 ? overrides.shearAreaY : overrides.shearAreaZ) {
            section.shearFlexibility(axis, axis) = 1 / (shearModulus * *area);
            section.shearFlexibility(0, 1) = section.shearFlexibility(1, 0) = 0;
        }
    }
    if (const auto* point = std::get_if<Point2>(&overrides.shearCentre)) {
        section.shearCentre = toVector(*point);
    } else if (std::holds_alternative<AtCentroid>(overrides.shearCentre)) {
        section.shearCentre = section.stiffness.centre;
    }
}

Distribution weighted(const Distribution& area, double weight) {
    return {weight * area.total, area.centre, weight * area.second};
}

Distribution summed(const std::vector<Fibre>& fibres, double FibreLaw::* weight) {
    Distribution result;
    for (const Fibre& fibre : fibres) {
        result.total += fibre.law().*weight * fibre.area;
        result.centre += fibre.law().*weight * fibre.area * fibre.at;
    }
    if (result.total > 0) {
        result.centre /= result.total;
    }
    for (const Fibre& fibre : fibres) {
        const Vector2 arm = fibre.at - result.centre;
        result.second += fibre.law().*weight * fibre.area * arm * arm.transpose();
    }
    return result;
}

} // namespace

SectionProperties propertiesFrom(const Section& section, const std::vector<Material>& materials,
                                 const Material& material, const Warping* warping) {
    const std::optional<GeneralShape> known = closedForm(section.shape);
    SectionProperties result;
    if (std::holds_alternative<FibreShape>(section.shape)) {
        const std::vector<Fibre> fibres = fibresOf(section, materials, material);
        result.stiffness = summed(fibres, &FibreLaw::axialModulus);
        result.mass = summed(fibres, &FibreLaw::density);
        for (const Fibre& fibre : fibres) {
            const Vector2 arm = fibre.at - result.stiffness.centre;
            result.third += fibre.law().axialModulus * fibre.area * arm.squaredNorm() * arm;
        }
    } else {
        Distribution area;
        if (known) {
            area.total = known->area;
            area.second << known->iz, known->iyz, known->iyz, known->iy;
        } else {
            const Region region = regionsOf(section.shape).front();
            area = areaOf(region);
            result.third = fibreLawOf(material).axialModulus * thirdMoment(region, area.centre);
        }
        result.stiffness = weighted(area, fibreLawOf(material).axialModulus);
        result.mass = weighted(area, fibreLawOf(material).density);
    }

    if (known) {
        applyOverrides(
            {known->j, known->iw, known->shearAreaY, known->shearAreaZ, known->shearCentre},
            material, result);
    } else if (warping != nullptr) {
        const Warping::Constants& constants = warping->constants();
        result.torsion = constants.torsion;
        result.warping = constants.warping;
        result.shearFlexibility = constants.shearFlexibility;
        result.shearCentre = constants.shearCentre;
        // On an axis of symmetry the two centres differ only by round-off, which would couple
        // motions.
        const double noise =
            1e-12 * std::sqrt(result.stiffness.second.trace() / result.stiffness.total);
        result.shearCentre = ((result.shearCentre - result.stiffness.centre).array().abs() < noise)
                                 .select(result.stiffness.centre, result.shearCentre);
    }
    applyOverrides(section.overrides, material, result);
    result.referenceAxis =
        section.referenceAxis ? toVector(*section.referenceAxis) : result.stiffness.centre;
    return result;
}

SectionProperties sectionProperties(const Section& section, const std::vector<Material>& materials,
                                    const Material& material, Theory theory,
                                    const Progress& progress) {
    const bool withFibres =
        hasFibres(theory) || section.fibres || std::holds_alternative<FibreShape>(section.shape);
    const bool forConstants = !closedForm(section.shape) && !overridden(section.overrides, theory);
    std::shared_ptr<const Warping> warping;
    if ((forConstants || (withFibres && hasWarping(theory))) && isOneBody(section.shape)) {
        try {
            warping = std::make_shared<Warping>(section, materials, material, progress);
        } catch (const SolveError&) {
            // With every constant known, only the fibres' warping stress is lost, and a warning
            // says so.
            if (forConstants) {
                throw;
            }
        }
    }
    SectionProperties result = propertiesFrom(section, materials, material, warping.get());
    result.warpingFunction = warping;
    if (!withFibres) {
        return result;
    }
    result.fibres = fibresOf(section, materials, material);
    if (section.fibres && hasFibres(theory) && !result.fibres.empty()) {
        // The cells' centres keep the centroid, but lose their own second moments.
        result.stiffness.second = summed(result.fibres, &FibreLaw::axialModulus).second;
        result.mass.second = summed(result.fibres, &FibreLaw::density).second;
    }
    if (warping) {
        result.fibresWarp = true;
        for (Fibre& fibre : result.fibres) {
            fibre.warping = warping->at(fibre.at).strainPerBimoment;
        }
    }
    return result;
}

} // namespace diapason
