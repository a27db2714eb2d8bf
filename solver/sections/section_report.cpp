#include "solver/sections/section_report.h"

#include "solver/core/translation.h"
#include "solver/model/geometry/section_geometry.h"

#include <numbers>

namespace diapason {
namespace {

using std::numbers::pi;

std::string firstMaterialOf(const Section& section) {
    const auto* shape = std::get_if<FibreShape>(&section.shape);
    if (shape == nullptr) {
        return {};
    }
    return shape->patches.empty() ? shape->bars.front().material : shape->patches.front().material;
}

/// The section's regions and bars, each weighed by its modulus.
class WeightedShape {
public:
    WeightedShape(const Section& section, const std::vector<Material>& materials,
                  const Material& material) {
        // So finely that a round section's moduli are within 10⁻⁶ of a circle's.
        const bool round = isRound(section.shape);
        m_regions = round ? regionsOf(section.shape, 1024) : regionsOf(section.shape);
        m_bounds = boundsOf(m_regions);
        for (const Region& region : m_regions) {
            m_moduli.push_back(
                fibreLawOf(materialOr(materials, region.material, material)).axialModulus);
        }
        if (const auto* shape = std::get_if<FibreShape>(&section.shape)) {
            for (const Bar& bar : shape->bars) {
                m_bars.push_back(
                    {fibreLawOf(materialOr(materials, bar.material, material)).axialModulus *
                         bar.area,
                     toVector(bar.at)});
                m_bounds.extend(toVector(bar.at));
            }
        }
    }

    /// The distance from `centre` to the furthest point, along an axis; 0 if there is no shape.
    [[nodiscard]] double reach(Index axis, const Vector2& centre) const {
        return m_bounds.isEmpty() ? 0
                                  : std::max(m_bounds.max()[axis] - centre[axis],
                                             centre[axis] - m_bounds.min()[axis]);
    }

    /// ∫E·|distance| dA from the line across `axis` that halves ∫E dA.
    [[nodiscard]] double plasticMoment(Index axis) const {
        double low = m_bounds.min()[axis];
        double high = m_bounds.max()[axis];
        // The moment is least at that line, so it is far more exact than the line.
        for (int halving = 0; halving < 36; ++halving) {
            (split(axis, (low + high) / 2).first > 0 ? low : high) = (low + high) / 2;
        }
        return split(axis, low).second;
    }

private:
    /// The stiffness above a level less that below, and the sum of their moments about it.
    [[nodiscard]] std::pair<double, double> split(Index axis, double level) const {
        std::pair<double, double> sums;
        const auto add = [&](double weight, const Vector2& centre, double sign) {
            sums.first += sign * weight;
            sums.second += weight * std::abs(centre[axis] - level);
        };
        for (std::size_t index = 0; index < m_regions.size(); ++index) {
            for (const double sign : {-1.0, 1.0}) {
                const Distribution part = areaOf(
                    clipped(m_regions[index], static_cast<std::size_t>(axis),
                            sign > 0 ? Interval{level, HUGE_VAL} : Interval{-HUGE_VAL, level}));
                add(m_moduli[index] * part.total, part.centre, sign);
            }
        }
        for (const Distribution& bar : m_bars) {
            add(bar.total, bar.centre, bar.centre[axis] > level ? 1 : -1);
        }
        return sums;
    }

    std::vector<Region> m_regions;
    std::vector<double> m_moduli;
    std::vector<Distribution> m_bars;
    Eigen::AlignedBox2d m_bounds;
};

/// The same shape cut into cells of about 1/150 of its size, and several across any patch.
Section finelyCut(Section section) {
    constexpr int cells = 150;
    section.fibres = {cells, cells};
    const double size = boundsOf(regionsOf(section.shape)).sizes().maxCoeff();
    if (auto* shape = std::get_if<FibreShape>(&section.shape)) {
        const auto count = [size](const Interval& range) {
            return std::max(8, static_cast<int>(cells * (range[1] - range[0]) / size));
        };
        for (Patch& patch : shape->patches) {
            patch.divisions = {count(patch.y), count(patch.z)};
        }
    }
    return section;
}

std::optional<double> knownIf(bool known, double value) {
    return known ? std::optional(value) : std::nullopt;
}

} // namespace

SectionReport::SectionReport(Section section, std::vector<Material> materials,
                             const Material* material, const Progress& progress)
    : m_section(std::move(section)), m_materials(std::move(materials)),
      m_material(material != nullptr ? *material : Material{"", 1, 0, 0}),
      m_reference(&materialOr(m_materials, firstMaterialOf(m_section), m_material)) {
    if (isOneBody(m_section.shape)) {
        m_warping.emplace(m_section, m_materials, m_material, progress);
    }
    m_properties = propertiesFrom(m_section, m_materials, m_material, warping());
    listConstants();
}

void SectionReport::listConstants() {
    using enum Quantity;
    const SectionProperties& p = m_properties;
    const Overrides& given = m_section.overrides;
    const double young = fibreLawOf(*m_reference).axialModulus;
    const double shear = fibreLawOf(*m_reference).shearModulus;
    const Matrix2 second = p.stiffness.second / young;
    const double iy = second(1, 1);
    const double iz = second(0, 0);
    const double spread = std::hypot((iy - iz) / 2, second(0, 1));
    // From y to the axis about which the second moment is greatest; 0 if every axis is principal.
    const double skew = std::abs(second(0, 1)) > 1e-12 * (iy + iz) ? -second(0, 1) : 0.0;
    const double angle = spread > 1e-9 * (iy + iz) ? std::atan2(2 * skew, iy - iz) * 90 / pi : 0;
    const WeightedShape shape(m_section, m_materials, m_material);
    const Vector2 reach(shape.reach(0, p.stiffness.centre), shape.reach(1, p.stiffness.centre));
    const auto* general = std::get_if<GeneralShape>(&m_section.shape);
    const bool centreGiven = !std::holds_alternative<std::monostate>(given.shearCentre);
    const auto shearArea = [&](Index axis) {
        return knownIf(p.shearFlexibility(axis, axis) > 0,
                       1 / (shear * p.shearFlexibility(axis, axis)));
    };
    const auto plastic = [&](Index axis) {
        return general != nullptr ? std::nullopt : std::optional(shape.plasticMoment(axis) / young);
    };

    m_constants = {
        {"area", Tr::noop("Area"), Area, p.stiffness.total / young},
        {"centroid_y", Tr::noop("Centroid y"), Length, p.stiffness.centre.x()},
        {"centroid_z", Tr::noop("Centroid z"), Length, p.stiffness.centre.y()},
        {"iy", Tr::noop("Iy"), SecondMoment, iy},
        {"iz", Tr::noop("Iz"), SecondMoment, iz},
        {"iyz", Tr::noop("Iyz"), SecondMoment, -skew},
        {"j", Tr::noop("Torsion J"), SecondMoment, p.torsion / shear, given.j.has_value()},
        {"iw", Tr::noop("Warping Iw"), WarpingConstant,
         knownIf(m_warping || given.iw || (general != nullptr && general->iw), p.warping / young),
         given.iw.has_value()},
        {"shear_centre_y", Tr::noop("Shear centre y"), Length, p.shearCentre.x(), centreGiven},
        {"shear_centre_z", Tr::noop("Shear centre z"), Length, p.shearCentre.y(), centreGiven},
        {"shear_area_y", Tr::noop("Shear area y"), Area, shearArea(0),
         given.shearAreaY.has_value()},
        {"shear_area_z", Tr::noop("Shear area z"), Area, shearArea(1),
         given.shearAreaZ.has_value()},
        {"i_major", Tr::noop("I major"), SecondMoment, (iy + iz) / 2 + spread},
        {"i_minor", Tr::noop("I minor"), SecondMoment, (iy + iz) / 2 - spread},
        {"principal_angle", Tr::noop("Major axis from y"), Degrees, angle},
        {"elastic_modulus_y", Tr::noop("Elastic Wy"), SectionModulus,
         knownIf(reach.y() > 0, iy / reach.y())},
        {"elastic_modulus_z", Tr::noop("Elastic Wz"), SectionModulus,
         knownIf(reach.x() > 0, iz / reach.x())},
        {"plastic_modulus_y", Tr::noop("Plastic Wy"), SectionModulus, plastic(1)},
        {"plastic_modulus_z", Tr::noop("Plastic Wz"), SectionModulus, plastic(0)},
        {"mass_per_length", Tr::noop("Mass per length"), MassPerLength,
         knownIf(!m_material.name.empty(), p.mass.total)},
    };
}

double SectionReport::constant(std::string_view name) const {
    for (const SectionConstant& constant : m_constants) {
        if (constant.name == name && constant.value) {
            return *constant.value;
        }
    }
    throw std::out_of_range("the section has no " + std::string(name));
}

SectionReport::Samples SectionReport::samples(bool fine) const {
    Samples result{fibresOf(fine ? finelyCut(m_section) : m_section, m_materials, m_material), {}};
    for (const Fibre& fibre : result.fibres) {
        Warping::UnitResponse& response = result.responses.emplace_back(
            m_warping ? m_warping->at(fibre.at) : Warping::UnitResponse{});
        if (fibre.cell.isEmpty()) {
            response.shear.setZero();
        }
    }
    return result;
}

std::vector<FibreStress> SectionReport::stresses(const Samples& samples, const Vector6& forces,
                                                 double bimoment) const {
    const Distribution& stiffness = m_properties.stiffness;
    const Vector2 gradient = stiffness.second.inverse() * Vector2(-forces[5], forces[4]);
    std::vector<FibreStress> all(samples.fibres.size());
    for (std::size_t index = 0; index < all.size(); ++index) {
        const Fibre& fibre = samples.fibres[index];
        const Warping::UnitResponse& unit = samples.responses[index];
        const double strain = forces[0] / stiffness.total +
                              gradient.dot(fibre.at - stiffness.centre) +
                              bimoment * unit.strainPerBimoment;
        all[index] = {fibre.law().stress(strain),
                      unit.shear * Vector3(forces[3], forces[1], forces[2])};
    }
    return all;
}

const Material* usualMaterial(const Model& model, const Section& section) {
    const auto user = std::ranges::find(model.members, section.name, &Member::section);
    const Material* material =
        user != model.members.end() ? findNamed(model.materials, user->material) : nullptr;
    return material != nullptr || model.materials.empty() ? material : &model.materials.front();
}

} // namespace diapason
