#pragma once

#include "solver/sections/section_properties.h"

namespace diapason {

/// Force and moment per length on the reference axis, in local axes, linear between two ends.
struct LineLoad {
    Vector6 start = Vector6::Zero();
    Vector6 end = Vector6::Zero();

    [[nodiscard]] Vector6 at(double xi) const { return start + xi * (end - start); }
};

/// A straight, uniform, two-node beam that serves all five theories, in local axes.
///
/// Each end has ux uy uz rx ry rz of the reference axis, then warp. A rigid offset carries them to
/// the stretch u of the centroid, the deflections d = (v, w) of the shear centre, the section's
/// slopes β = (rz, −ry) and the twist θ. In those the strain energy per length is uncoupled:
///
///     ½ [EA u'² + β'ᵀ D β' + (d' − β)ᵀ S (d' − β) + GJ θ'² + E Iw θ''²]
///
/// with D the 2 × 2 bending stiffness, product of inertia included, and S the shear stiffness. d is
/// cubic and β quadratic: they solve the unloaded beam, so nodal values are exact. u is linear; θ
/// is linear, or cubic with warping. Mass and loads use the same fields. Warping has no inertia. A
/// place along the element is ξ, from 0 to 1.
class BeamElement {
public:
    static constexpr Index endSize = 7;
    static constexpr Index size = 2 * endSize;
    using Vector = Eigen::Matrix<double, size, 1>;
    using Matrix = Eigen::Matrix<double, size, size>;
    using Shape = Eigen::Matrix<double, 6, size>;

    BeamElement(const SectionProperties& section, Theory theory, double length);

    [[nodiscard]] double length() const { return m_length; }
    /// The rigid-body inertia of unit length, about the reference axis.
    [[nodiscard]] const Matrix6& inertia() const { return m_inertia; }

    [[nodiscard]] Matrix stiffness() const;
    [[nodiscard]] Matrix mass() const;
    [[nodiscard]] Vector nodalLoads(const LineLoad& load) const;
    /// Maps the ends' motions to the motion of the reference axis at ξ.
    [[nodiscard]] Shape shape(double xi) const;

    /// stiffness() * motion, formed from the deformations so that a large rigid motion, which
    /// swamps that product with round-off, does no harm.
    [[nodiscard]] Vector elasticForces(const Vector& motion) const;
    [[nodiscard]] double strainEnergy(const Vector& motion) const;

    /// Resultants about the reference axis on the +x face at ξ, by equilibrium.
    [[nodiscard]] Vector6 forcesAt(double xi, const Vector& motion, const LineLoad& load) const;
    /// Maps the ends' accelerations to what the element's inertia adds to those resultants.
    [[nodiscard]] Shape inertiaForces(double xi) const;
    /// E Iw θ'' at ξ.
    [[nodiscard]] double bimomentAt(double xi, const Vector& motion, const LineLoad& load) const;
    /// The reference axis's motion at ξ, with the sag that the load causes between the nodes.
    [[nodiscard]] Vector6 motionAt(double xi, const Vector& motion, const LineLoad& load) const;

    /// The same resultants with the torque about the shear centre and bending about the centroid.
    [[nodiscard]] Vector6 uncoupled(const Vector6& forces) const;
    /// The axial strain is a + b·y + c·z about the centroid: returns (a, b, c).
    [[nodiscard]] Vector3 strainPlane(const Vector6& forces) const;

private:
    static constexpr Index deformations = 8;

    template <int Cases, class Intensity>
    [[nodiscard]] Eigen::Matrix<double, 6, Cases>
    balance(double xi, const Eigen::Matrix<double, size, Cases>& endForces,
            const Intensity& intensity) const;

    double m_length;
    double m_axial;
    double m_torsion;
    double m_warping;
    bool m_warps;
    Matrix2 m_bendingFlexibility;
    Matrix2 m_shearFlexibility;
    Matrix2 m_bendingShare; ///< R = (I + 12 S⁻¹D/L²)⁻¹; I without shear deformation.
    Matrix6 m_toNatural;    ///< From the reference axis to (u, d, θ, β).
    Matrix6 m_fromNatural;
    Matrix6 m_inertia;
    Eigen::Matrix<double, deformations, size> m_deformation;
    Eigen::Matrix<double, deformations, deformations> m_rigidity;
};

} // namespace diapason
