#pragma once

#include "solver/elements/element_set.h"

namespace diapason {

/// The springs and dampers, as a connector for each motion in which they act.
class SpringSet final : public ElementSet {
public:
    explicit SpringSet(const Meshing& meshing);
    static void addMass(const Model& /*model*/, const Layout& /*layout*/, MassSum& /*sum*/) {}

    [[nodiscard]] std::size_t elementCount() const override { return m_connectors.size(); }
    [[nodiscard]] ElementMatrices stiffness() const override {
        return matricesOf(&Connector::stiffness);
    }
    [[nodiscard]] ElementMatrices mass() const override { return {}; }
    [[nodiscard]] ElementMatrices damping() const override {
        return matricesOf(&Connector::damping);
    }
    [[nodiscard]] ElementMatrices geometricStiffness(const Preload& /*preload*/) const override {
        return {};
    }
    void addInternalForces(const Eigen::VectorXd& motion, Eigen::VectorXd& forces) const override;
    [[nodiscard]] Eigen::VectorXd strainEnergies(const Fields& motions,
                                                 const Progress& progress) const override;
    [[nodiscard]] StressRecovery stressRecovery() const override { return {}; }
    [[nodiscard]] Eigen::MatrixXd noLoads() const override { return {}; }
    void addLoad(const Load& /*load*/, double /*factor*/,
                 AppliedLoads& /*applied*/) const override {}
    void finishLoads(AppliedLoads& /*applied*/) const override {}
    void addDirections(std::vector<Matrix3>& given) const override;
    void markMassive(std::vector<bool>& /*massive*/) const override {}
    [[nodiscard]] RigidParts rigidParts() const override { return {}; }
    [[nodiscard]] std::vector<Connector> connectors() const override { return m_connectors; }
    void addMassCentres(MotionMeasures& /*measures*/) const override {}
    void addRotaryInertia(const std::function<bool(std::size_t part)>& /*counts*/,
                          MotionMeasures& /*measures*/) const override {}
    void forEachCell(const CellVisitor& /*visit*/) const override {}

private:
    [[nodiscard]] ElementMatrices matricesOf(double Connector::* value) const;

    std::vector<Connector> m_connectors;
};

} // namespace diapason
