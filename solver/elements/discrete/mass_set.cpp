#include "solver/elements/discrete/mass_set.h"

namespace diapason {
namespace {

RigidMass bodyOf(const PointMass& point) {
    const Vector3 inertia = toVector(point.inertia);
    return {point.mass, toVector(point.offset),
            Vector3(inertia.sum() / 2 - inertia.array()).asDiagonal()};
}

} // namespace

MassSet::MassSet(const Meshing& meshing) : ElementSet(meshing) {
    for (const PointMass& point : model().masses) {
        m_nodes.push_back(layout().node(point.node));
    }
}

void MassSet::addMass(const Model& model, const Layout& layout, MassSum& sum) {
    for (const PointMass& point : model.masses) {
        sum.add(point.mass,
                toVector(layout.position(layout.node(point.node))) + toVector(point.offset));
    }
}

ElementMatrices
MassSet::matricesFrom(const std::function<Matrix6(std::size_t mass)>& matrixOf) const {
    return {
        .count = m_nodes.size(),
        .connect = [this](std::size_t index,
                          std::vector<Index>& slots) { slots.push_back(slotOf(m_nodes[index])); },
        .compute = oneByOne(matrixOf)};
}

ElementMatrices MassSet::mass() const {
    return matricesFrom([this](std::size_t index) -> Matrix6 {
        const PointMass& point = model().masses[index];
        Vector6 own;
        own << Vector3::Constant(point.mass), toVector(point.inertia);
        const Matrix6 arm = rigidArm(toVector(point.offset));
        return arm.transpose() * own.asDiagonal() * arm;
    });
}

ElementMatrices MassSet::geometricStiffness(const Preload& preload) const {
    return matricesFrom([this, &preload](std::size_t index) {
        return bodyOf(model().masses[index])
            .stiffness(preload.loads.field.seenFrom(positionOf(m_nodes[index])));
    });
}

Eigen::VectorXd MassSet::strainEnergies(const Fields& motions, const Progress& /*progress*/) const {
    return Eigen::VectorXd::Zero(motions.cols());
}

void MassSet::finishLoads(AppliedLoads& applied) const {
    for (std::size_t index = 0; index < m_nodes.size() && !applied.field.isZero(); ++index) {
        applied.forces.segment<6>(slotOf(m_nodes[index])) +=
            bodyOf(model().masses[index]).load(applied.field.seenFrom(positionOf(m_nodes[index])));
    }
}

void MassSet::addDirections(std::vector<Matrix3>& given) const {
    for (std::size_t index = 0; index < m_nodes.size(); ++index) {
        const PointMass& point = model().masses[index];
        const std::size_t node = m_nodes[index];
        const Vector3 arm = toVector(point.offset).normalized();
        if (point.mass > 0) {
            given[2 * node] += Matrix3::Identity();
            given[2 * node + 1] += arm.squaredNorm() * Matrix3::Identity() - arm * arm.transpose();
        }
        given[2 * node + 1].diagonal() += toVector(point.inertia).cwiseSign();
    }
}

void MassSet::addMassCentres(MotionMeasures& measures) const {
    for (std::size_t index = 0; index < m_nodes.size(); ++index) {
        if (const PointMass& point = model().masses[index]; point.mass > 0) {
            measures.addRows(slotOf(m_nodes[index]),
                             rigidArm(toVector(point.offset)).topRows<3>().eval());
        }
    }
}

void MassSet::addRotaryInertia(const std::function<bool(std::size_t part)>& /*counts*/,
                               MotionMeasures& measures) const {
    for (std::size_t index = 0; index < m_nodes.size(); ++index) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (model().masses[index].inertia[axis] > 0) {
                measures.addSlot(slotOf(m_nodes[index], 3 + axis));
            }
        }
    }
}

} // namespace diapason
