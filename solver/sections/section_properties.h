#pragma once

#include "solver/sections/fibres.h"

namespace diapason {

/// The moments of a quantity spread over a section.
struct Distribution {
    double total = 0;
    Vector2 centre = Vector2::Zero();
    /// [[∫y², ∫yz], [∫yz, ∫z²]] about `centre`.
    Matrix2 second = Matrix2::Zero();
};

/// A section with its materials. Positions are in the section's own coordinates.
struct SectionProperties {
    Distribution stiffness;          ///< Of E dA: EA, the centroid, and EI.
    Distribution mass;               ///< Of ρ dA.
    double torsion = 0;              ///< GJ.
    double warping = 0;              ///< E Iw; 0 if not given.
    Vector2 shear = Vector2::Zero(); ///< G times each shear area; 0 if not given.
    Vector2 shearCentre = Vector2::Zero();
    Vector2 referenceAxis = Vector2::Zero();
    std::vector<Fibre> fibres; ///< Of a fibre section; they point into the project's materials.
};

/// For a valid section, in a member made of `material`.
SectionProperties sectionProperties(const Section& section, const std::vector<Material>& materials,
                                    const Material& material);

} // namespace diapason
