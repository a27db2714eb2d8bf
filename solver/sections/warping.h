#pragma once

#include "solver/core/progress.h"
#include "solver/core/vectors.h"
#include "solver/model/data/material.h"
#include "solver/model/data/section.h"

#include <memory>

namespace diapason {

/// Saint-Venant's torsion and flexure of a section, at Poisson's ratio 0, by quadratic triangles.
///
///     torsion:  ∇·G(∇ω + (−z, y)) = 0,         τ = G θ' (∇ω + (−z, y))
///     flexure:  ∇·G∇ψ = −E (y, z)·D⁻¹V,        τ = G∇ψ
///
/// with no stress across the boundary, (y, z) from the centroid and D the bending stiffness. The
/// shear centre is the pole that makes ω orthogonal to y and z. Bars take no part. The mesh is
/// refined where the stress jumps most between triangles, until the constants settle.
class Warping {
public:
    /// For a valid section that is one body. Throws SolveError if it is too intricate to settle.
    Warping(const Section& section, const std::vector<Material>& materials,
            const Material& material, const Progress& progress);

    struct Constants {
        double torsion = 0; ///< GJ.
        double warping = 0; ///< E Iw.
        Vector2 shearCentre = Vector2::Zero();
        Matrix2 shearFlexibility = Matrix2::Zero();
    };

    struct UnitResponse {
        double strainPerBimoment = 0;
        /// The shear stress (τxy, τxz) under a unit torque, Vy and Vz.
        Eigen::Matrix<double, 2, 3> shear = Eigen::Matrix<double, 2, 3>::Zero();
    };

    [[nodiscard]] const Constants& constants() const { return m_constants; }
    [[nodiscard]] std::size_t triangles() const;
    [[nodiscard]] UnitResponse at(const Vector2& point) const;

private:
    struct Solution;

    Constants m_constants;
    std::shared_ptr<const Solution> m_solution;
};

} // namespace diapason
