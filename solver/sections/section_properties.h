#pragma once

#include "solver/core/progress.h"
#include "solver/model/data/frame.h"
#include "solver/sections/fibres.h"
#include "solver/sections/polygons.h"

#include <memory>

namespace diapason {

class Warping;

/// A section with its materials. Positions are in the section's own coordinates.
struct SectionProperties {
    Distribution stiffness; ///< Of E dA: EA, the centroid, and EI.
    /// ∫E p·|p|² dA, with p from the centroid; zero for a general section. It is Wagner's
    /// monosymmetry.
    Vector2 third = Vector2::Zero();
    Distribution mass;  ///< Of ρ dA.
    double torsion = 0; ///< GJ.
    double warping = 0; ///< E Iw; 0 if not given.
    /// The mean shear strain for a unit shear force: 1/(G As) on the diagonal, or 0 if not given.
    Matrix2 shearFlexibility = Matrix2::Zero();
    Vector2 shearCentre = Vector2::Zero();
    Vector2 referenceAxis = Vector2::Zero();
    /// Of a fibre section, a fibre theory or a section with a grid. They point into the project's
    /// materials.
    std::vector<Fibre> fibres;
    bool fibresWarp = false;                          ///< Whether their `warping` is set.
    std::shared_ptr<const Warping> warpingFunction{}; ///< Null if it was not solved for.

    /// The smaller principal EI.
    [[nodiscard]] double weakestBending() const {
        const Matrix2& bending = stiffness.second;
        return bending.trace() / 2 - std::hypot((bending(0, 0) - bending(1, 1)) / 2, bending(0, 1));
    }
};

/// What a member of that theory and material needs of a valid section. Solves for warping unless a
/// closed form or an override gives it all.
SectionProperties sectionProperties(const Section& section, const std::vector<Material>& materials,
                                    const Material& material, Theory theory,
                                    const Progress& progress = {});

/// The same without fibres, from a warping solution, which may be null.
SectionProperties propertiesFrom(const Section& section, const std::vector<Material>& materials,
                                 const Material& material, const Warping* warping);

} // namespace diapason
