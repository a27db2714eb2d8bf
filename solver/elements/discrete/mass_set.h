#pragma once

#include "solver/elements/element_set.h"

namespace diapason {

/// The point masses, each a rigid body on an arm from its node.
class MassSet final : public ElementSet {
public:
    explicit MassSet(const Meshing& meshing);
    static void addMass(const Model& model, const Layout& layout, MassSum& sum);

    [[nodiscard]] std::size_t elementCount() const override { return m_nodes.size(); }
    [[nodiscard]] ElementMatrices stiffness() const override { return {}; }
    [[nodiscard]] ElementMatrices mass() const override;
    [[nodiscard]] ElementMatrices damping() const override { return {}; }
    [[nodiscard]] ElementMatrices geometricStiffness(const Preload& preload) const override;
    void addInternalForces(const Eigen::VectorXd& /*motion*/,
                           Eigen::VectorXd& /*forces*/) const override {}
    [[nodiscard]] Eigen::VectorXd strainEnergies(const Fields& motions,
                                                 const Progress& progress) const override;
    [[nodiscard]] StressRecovery stressRecovery() const override { return {}; }
    [[nodiscard]] Eigen::MatrixXd noLoads() const override { return {}; }
    void addLoad(const Load& /*load*/, double /*factor*/,
                 AppliedLoads& /*applied*/) const override {}
    void finishLoads(AppliedLoads& applied) const override;
    void addDirections(std::vector<Matrix3>& given) const override;
    void markMassive(std::vector<bool>& /*massive*/) const override {}
    [[nodiscard]] RigidParts rigidParts() const override { return {}; }
    [[nodiscard]] std::vector<Connector> connectors() const override { return {}; }
    void addMassCentres(MotionMeasures& measures) const override;
    void addRotaryInertia(const std::function<bool(std::size_t part)>& counts,
                          MotionMeasures& measures) const override;
    void forEachCell(const CellVisitor& /*visit*/) const override {}

private:
    [[nodiscard]] ElementMatrices
    matricesFrom(const std::function<Matrix6(std::size_t mass)>& matrixOf) const;

    Indices m_nodes;
};

} // namespace diapason
