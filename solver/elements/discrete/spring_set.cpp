#include "solver/elements/discrete/spring_set.h"

namespace diapason {

SpringSet::SpringSet(const Meshing& meshing) : ElementSet(meshing) {
    for (std::size_t index = 0; index < model().springs.size(); ++index) {
        const Spring& spring = model().springs[index];
        for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
            if (spring.stiffness[motion] > 0 || spring.damping[motion] > 0) {
                m_connectors.push_back(
                    {{ItemKind::Spring, index},
                     slotOf(layout().node(spring.from), motion),
                     spring.to.empty() ? noSlot : slotOf(layout().node(spring.to), motion),
                     spring.stiffness[motion],
                     spring.damping[motion]});
            }
        }
    }
}

ElementMatrices SpringSet::matricesOf(double Connector::* value) const {
    const auto connect = [this](std::size_t index, std::vector<Index>& slots) {
        for (const Index slot : {m_connectors[index].from, m_connectors[index].to}) {
            if (slot != noSlot) {
                slots.push_back(slot - slot % 6);
            }
        }
    };
    const auto matrixOf = [this, value](std::size_t index) -> Eigen::MatrixXd {
        const Connector& connector = m_connectors[index];
        Eigen::VectorXd extension =
            Eigen::VectorXd::Unit(connector.to == noSlot ? 6 : 12, connector.from % 6);
        if (connector.to != noSlot) {
            extension[6 + connector.to % 6] = -1;
        }
        return connector.*value * extension.lazyProduct(extension.transpose());
    };
    return {.count = m_connectors.size(), .connect = connect, .compute = oneByOne(matrixOf)};
}

void SpringSet::addInternalForces(const Eigen::VectorXd& motion, Eigen::VectorXd& forces) const {
    for (const Connector& connector : m_connectors) {
        const double force = connector.stiffness * connector.extension(motion);
        forces[connector.from] += force;
        if (connector.to != noSlot) {
            forces[connector.to] -= force;
        }
    }
}

Eigen::VectorXd SpringSet::strainEnergies(const Fields& motions,
                                          const Progress& /*progress*/) const {
    Eigen::VectorXd energies = Eigen::VectorXd::Zero(motions.cols());
    for (Index column = 0; column < motions.cols(); ++column) {
        for (const Connector& connector : m_connectors) {
            energies[column] +=
                connector.stiffness * std::pow(connector.extension(motions.col(column)), 2) / 2;
        }
    }
    return energies;
}

void SpringSet::addDirections(std::vector<Matrix3>& given) const {
    for (const Connector& connector : m_connectors) {
        for (const Index slot : {connector.from, connector.to}) {
            if (slot != noSlot) {
                given[static_cast<std::size_t>(slot / 3)](slot % 3, slot % 3) += 1;
            }
        }
    }
}

} // namespace diapason
