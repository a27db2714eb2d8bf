#pragma once

#include "solver/core/vectors.h"
#include "solver/mesh/shape_functions.h"
#include "solver/model/data/material.h"

namespace diapason {

/// xx, yy, zz, xy, yz and xz at each of several places, one a column.
using Stresses = Eigen::Matrix<double, 6, Eigen::Dynamic>;

/// An isoparametric element of an isotropic material: σ = λ tr(ε) I + 2μ ε.
///
/// hex8i adds the three bubbles 1 − ξ², 1 − η² and 1 − ζ², and condenses them out. Their gradients
/// use the Jacobian at the centre (Taylor, Beresford and Wilson, 1976), so that a distorted element
/// passes the patch test. They carry no mass and no load.
class SolidElement {
public:
    SolidElement(const SolidMesh& mesh, std::size_t cell, const Material& material);

    /// Over x, y and z of each node in turn.
    [[nodiscard]] Eigen::MatrixXd stiffness() const;

    /// stiffness() · motion and half its work, from the strains, so that a large translation does
    /// no harm.
    [[nodiscard]] NodeVectors elasticForces(const NodeVectors& motion) const;
    [[nodiscard]] double strainEnergy(const NodeVectors& motion) const;
    /// ∫∇Nᵀ σ ∇N dV under the stress of `motion`, which each of the three directions has alike.
    [[nodiscard]] Eigen::MatrixXd geometricStiffness(const NodeVectors& motion) const;
    /// Extrapolated from the Gauss points.
    [[nodiscard]] Stresses nodalStresses(const NodeVectors& motion) const;

private:
    /// With the bubbles, if there are any, after the nodes.
    [[nodiscard]] Eigen::MatrixXd uncondensed() const;
    [[nodiscard]] NodeVectors withBubbles(const NodeVectors& motion) const;
    [[nodiscard]] Matrix3 strainAt(std::size_t sample, const NodeVectors& amplitudes) const;
    [[nodiscard]] Matrix3 stressFrom(const Matrix3& strain) const;

    const Rule* m_rule;
    double m_lambda;
    double m_mu;
    std::vector<NodeVectors> m_gradients; ///< Of each function, at each Gauss point.
    std::vector<double> m_volumes;
    Eigen::MatrixXd m_bubbles; ///< Their amplitudes, from the nodes' motions.
};

/// ∫ρ N Nᵀ dV, which each of the three directions has alike.
Eigen::MatrixXd solidMass(const SolidMesh& mesh, std::size_t cell, double density);

} // namespace diapason
