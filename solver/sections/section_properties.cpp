#include "solver/sections/section_properties.h"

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

GeneralShape constantsOf(const FibreShape& /*shape*/) {
    return {};
}

Distribution uniform(const GeneralShape& shape, double weight) {
    Distribution result{.total = weight * shape.area};
    result.second << shape.iz, shape.iyz, shape.iyz, shape.iy;
    result.second *= weight;
    return result;
}

Distribution summed(const std::vector<Fibre>& fibres, double Material::* weight) {
    Distribution result;
    for (const Fibre& fibre : fibres) {
        result.total += fibre.material->*weight * fibre.area;
        result.centre += fibre.material->*weight * fibre.area * fibre.at;
    }
    if (result.total > 0) {
        result.centre /= result.total;
    }
    for (const Fibre& fibre : fibres) {
        const Vector2 arm = fibre.at - result.centre;
        result.second += fibre.material->*weight * fibre.area * arm * arm.transpose();
    }
    return result;
}

} // namespace

SectionProperties sectionProperties(const Section& section, const std::vector<Material>& materials,
                                    const Material& material) {
    const GeneralShape constants =
        std::visit([](const auto& shape) { return constantsOf(shape); }, section.shape);
    SectionProperties result;
    if (const auto* shape = std::get_if<FibreShape>(&section.shape)) {
        result.fibres = cutIntoFibres(*shape, materials, material);
        result.stiffness = summed(result.fibres, &Material::young);
        result.mass = summed(result.fibres, &Material::density);
    } else {
        result.stiffness = uniform(constants, material.young);
        result.mass = uniform(constants, material.density);
    }

    const Overrides& overrides = section.overrides;
    const double shearModulus = material.young / (2 * (1 + material.poisson));
    result.torsion = shearModulus * overrides.j.value_or(constants.j);
    result.warping = material.young * overrides.iw.value_or(constants.iw.value_or(0));
    result.shear =
        shearModulus * Vector2(overrides.shearAreaY.value_or(constants.shearAreaY.value_or(0)),
                               overrides.shearAreaZ.value_or(constants.shearAreaZ.value_or(0)));
    const Vector2 centroid = result.stiffness.centre;
    result.shearCentre = std::visit(
        Overloaded{[&](std::monostate) -> Vector2 { return toVector(constants.shearCentre); },
                   [&](AtCentroid) { return result.stiffness.centre; },
                   [](const Point2& point) -> Vector2 { return toVector(point); }},
        overrides.shearCentre);
    result.referenceAxis = section.referenceAxis ? toVector(*section.referenceAxis) : centroid;
    return result;
}

} // namespace diapason
