#pragma once

#include "solver/elements/beam/meshed_member.h"
#include "solver/elements/element_set.h"

namespace diapason {

/// The members, cut into beam elements. Each member is a rigid part.
class BeamSet final : public ElementSet {
public:
    explicit BeamSet(const Meshing& meshing);
    static void addMass(const Model& model, const Layout& layout, MassSum& sum);

    [[nodiscard]] const std::vector<MeshedMember>& members() const { return m_members; }
    /// Over the whole of a member, its weight included.
    [[nodiscard]] LineLoad loadOn(std::size_t member, const ElementLoads& loads) const;
    /// Whether a member is free to spin about its axis. Its twist then counts from its mean at the
    /// ends.
    [[nodiscard]] bool spinsIdly(std::size_t member, const Preload& preload) const;

    [[nodiscard]] std::size_t elementCount() const override { return m_memberOf.size(); }
    [[nodiscard]] ElementMatrices stiffness() const override;
    [[nodiscard]] ElementMatrices mass() const override;
    [[nodiscard]] ElementMatrices damping() const override { return {}; }
    [[nodiscard]] ElementMatrices geometricStiffness(const Preload& preload) const override;
    void addInternalForces(const Eigen::VectorXd& motion, Eigen::VectorXd& forces) const override;
    [[nodiscard]] Eigen::VectorXd strainEnergies(const Fields& motions,
                                                 const Progress& progress) const override;
    [[nodiscard]] StressRecovery stressRecovery() const override { return {}; }
    [[nodiscard]] Eigen::MatrixXd noLoads() const override;
    void addLoad(const Load& load, double factor, AppliedLoads& applied) const override;
    void finishLoads(AppliedLoads& applied) const override;
    void addDirections(std::vector<Matrix3>& given) const override;
    void markMassive(std::vector<bool>& massive) const override;
    [[nodiscard]] RigidParts rigidParts() const override;
    [[nodiscard]] std::vector<Connector> connectors() const override { return {}; }
    void addMassCentres(MotionMeasures& measures) const override;
    void addRotaryInertia(const std::function<bool(std::size_t part)>& counts,
                          MotionMeasures& measures) const override;
    void forEachCell(const CellVisitor& visit) const override;

private:
    /// An element's member, and its place in that.
    [[nodiscard]] std::pair<std::size_t, std::size_t> locate(std::size_t element) const {
        return {m_memberOf[element], element - m_firstElements[m_memberOf[element]]};
    }
    [[nodiscard]] ElementMatrices alikeAlongMembers(BeamElement::Matrix (BeamElement::*matrixOf)()
                                                        const) const;

    std::vector<MeshedMember> m_members;
    Indices m_firstElements;
    Indices m_memberOf;
};

} // namespace diapason
