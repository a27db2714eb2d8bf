#pragma once

#include "solver/model/data/model.h"
#include "solver/sections/section_properties.h"
#include "solver/sections/warping.h"

namespace diapason {

struct SectionConstant {
    std::string_view name; ///< Its column in sections.csv.
    std::string_view label;
    Quantity quantity;
    std::optional<double> value; ///< Absent if it is neither given nor computable.
    bool overridden = false;
};

struct FibreStress {
    double normal = 0;
    Vector2 shear = Vector2::Zero();

    [[nodiscard]] double vonMises() const {
        return std::sqrt(normal * normal + 3 * shear.squaredNorm());
    }
};

/// Everything about one valid section, with its own copy of the materials.
class SectionReport {
public:
    /// `material` is the member's, for what names none; it may be null.
    SectionReport(Section section, std::vector<Material> materials, const Material* material,
                  const Progress& progress = {});
    SectionReport(const SectionReport&) = delete;
    SectionReport& operator=(const SectionReport&) = delete;

    [[nodiscard]] const Section& section() const { return m_section; }
    /// The section's first material, to whose moduli the constants are transformed. May be
    /// nameless.
    [[nodiscard]] const Material& reference() const { return *m_reference; }
    [[nodiscard]] const SectionProperties& properties() const { return m_properties; }
    /// Null unless the section is one body.
    [[nodiscard]] const Warping* warping() const { return m_warping ? &*m_warping : nullptr; }
    [[nodiscard]] const std::vector<SectionConstant>& constants() const { return m_constants; }
    /// Throws if it is absent.
    [[nodiscard]] double constant(std::string_view name) const;

    /// Fibres, each with its response to unit forces. They point into the report.
    struct Samples {
        std::vector<Fibre> fibres;
        std::vector<Warping::UnitResponse> responses;
    };
    /// The section's fibres; or with `fine`, many more, which follow the shear stress across walls.
    [[nodiscard]] Samples samples(bool fine) const;

    /// Under n, vy, vz, mx, my, mz with the torque about the shear centre and bending about the
    /// centroid. The whole torque is taken as Saint-Venant's. Bars have no shear.
    [[nodiscard]] std::vector<FibreStress> stresses(const Samples& samples, const Vector6& forces,
                                                    double bimoment) const;

private:
    void listConstants();

    Section m_section;
    std::vector<Material> m_materials;
    Material m_material;
    const Material* m_reference;
    std::optional<Warping> m_warping;
    SectionProperties m_properties;
    std::vector<SectionConstant> m_constants;
};

/// The material of the first member that uses a section, else the project's first, else null.
const Material* usualMaterial(const Model& model, const Section& section);

} // namespace diapason
