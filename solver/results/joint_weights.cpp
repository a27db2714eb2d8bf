// Reactions and the forces of constraints follow from the excess K·u + M·a + C·v − f at their
// nodes.

#include "solver/assembly/constraint_forces.h"
#include "solver/assembly/loads.h"
#include "solver/assembly/matrices.h"
#include "solver/linalg/kernels/blas.h"
#include "solver/results/cut_resultants.h"
#include "solver/results/joint_forces.h"

namespace diapason {
namespace {

using Eigen::MatrixXd;

/// Takes a force and moment at a node to a point.
Matrix6 shiftFrom(const Structure& structure, std::size_t node,
                  const Vector3& about = Vector3::Zero()) {
    return rigidArm(toVector(structure.layout().position(node)) - about).transpose();
}

/// Turns fields of excess forces into the reactions and the forces of the constraints.
class ExcessTaker {
public:
    ExcessTaker(const Structure& structure, const Unknowns& unknowns, const Joints& joints)
        : m_constraints(structure, unknowns, nullptr) {
        SparseBuilder reactions;
        forEachEntry(unknowns.fromHeld(), false, [&](Index slot, Index held, double factor) {
            if (held < structure.nodeSlots()) {
                reactions.add(slot,
                              joints.rowOf({Joint::Reaction, 0, structure.nodeAt(held)}) + held % 6,
                              factor);
            }
        });
        m_reactions = reactions.build(structure.slotCount(), joints.rows());

        SparseBuilder exerted;
        Index row = 0;
        for (const auto& [source, terms] : unknowns.constraints()) {
            const std::size_t item =
                source.index +
                (source.kind == ItemKind::Link ? 0 : structure.project().links.size());
            for (const auto& [slot, factor] : terms) {
                exerted.add(
                    row, joints.rowOf({Joint::Constraint, item, structure.nodeAt(slot)}) + slot % 6,
                    factor);
            }
            ++row;
        }
        m_exerted = exerted.build(row, joints.rows());
    }

    [[nodiscard]] MatrixXd of(const MatrixXd& excess) const {
        MatrixXd forces = transposedTimes(m_reactions, excess);
        if (m_exerted.rows() > 0) {
            forces += transposedTimes(m_exerted, m_constraints.multipliers(excess));
        }
        return forces;
    }

    /// Of a symmetric matrix times each shape, a few at a time.
    [[nodiscard]] MatrixXd of(const SparseMatrix& matrix, const MatrixXd& shapes) const {
        constexpr Index atOnce = 8;
        MatrixXd forces = MatrixXd::Zero(m_reactions.cols(), shapes.cols());
        for (Index first = 0; first < shapes.cols() && matrix.nonZeros() > 0; first += atOnce) {
            const Index count = std::min(atOnce, shapes.cols() - first);
            forces.middleCols(first, count) =
                of(transposedTimes(matrix, shapes.middleCols(first, count)));
        }
        return forces;
    }

private:
    ConstraintForces m_constraints;
    SparseMatrix m_reactions; ///< Transposed, as is the next.
    SparseMatrix m_exerted;
};

std::vector<bool> nodesWithExcess(const Structure& structure, const Joints& joints) {
    std::vector<bool> nodes(structure.layout().nodeCount());
    for (const Joint& joint : joints) {
        if (joint.kind == Joint::Reaction || joint.kind == Joint::Constraint) {
            nodes[joint.node] = true;
        }
    }
    return nodes;
}

void addInertia(const Structure& structure, const Joints& joints, const Loading& loading,
                const ExcessTaker& taker, const MatrixXd& rigid, MatrixXd& weights) {
    const Superposition& terms = loading.terms;
    const Index count = terms.shapeCount();
    auto velocities = weights.middleCols(terms.derivative(1), count);
    auto accelerations = weights.middleCols(terms.derivative(2), count);
    accelerations = taker.of(*loading.mass, *terms.shapes);
    velocities =
        taker.of(damperMatrix(structure), *terms.shapes) + loading.massDamping * accelerations;
    if (loading.viscosity.size() > 0) {
        velocities += weights.leftCols(count) * loading.viscosity.asDiagonal();
    }
    const MatrixXd momenta =
        Blas<double>::inner(transposedTimes(*loading.mass, rigid), *terms.shapes);
    accelerations.middleRows<6>(joints.rowOf({Joint::Base})) = momenta;
    velocities.middleRows<6>(joints.rowOf({Joint::Imbalance})) = -loading.massDamping * momenta;
}

void addSprings(const Structure& structure, const Joints& joints, const Loading& loading,
                MatrixXd& weights) {
    const Superposition& terms = loading.terms;
    for (const Connector& term : structure.connectors()) {
        const std::size_t node = structure.nodeAt(term.from);
        const Index row = joints.rowOf({Joint::Spring, term.source.index, node}) + term.from % 6;
        const Joint damper{Joint::Damper, term.source.index, node};
        for (Index shape = 0; shape < terms.shapeCount(); ++shape) {
            const double extension = term.extension(terms.shapes->col(shape));
            const Index rate = terms.derivative(1) + shape;
            weights(row, shape) = -term.stiffness * extension;
            weights(row, rate) = -term.damping * extension;
            if (std::ranges::binary_search(joints, damper)) {
                weights(joints.rowOf(damper) + term.from % 6, rate) = weights(row, rate);
            }
            if (term.to == noSlot) {
                const Vector6 onGround = shiftFrom(structure, node).col(term.from % 6);
                const double viscosity =
                    loading.viscosity.size() > 0 ? loading.viscosity[shape] : 0;
                auto total = weights.middleRows<6>(joints.rowOf({Joint::Imbalance}));
                total.col(shape) += weights(row, shape) * onGround;
                total.col(rate) +=
                    (weights(row, rate) + viscosity * weights(row, shape)) * onGround;
            }
        }
    }
}

/// A motion that several supports hold counts for the first.
void addSums(const Structure& structure, const Analysis& analysis, const Joints& joints,
             MatrixXd& weights) {
    const Project& project = structure.project();
    std::vector<MotionSet> counted(structure.layout().nodeCount());
    for (const Support* support : chosenFrom(project.supports, analysis.supports)) {
        const Indices nodes = structure.layout().selectNodes(support->on);
        const Vector3 centre = centreOf(structure.layout(), nodes);
        auto sum = weights.middleRows<6>(joints.rowOf(
            {Joint::Support, static_cast<std::size_t>(support - project.supports.data())}));
        for (const std::size_t node : nodes) {
            const MotionSet own = support->fix & ~counted[node];
            counted[node] |= own;
            for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
                if (const auto part = static_cast<Index>(motion); own[motion]) {
                    sum += shiftFrom(structure, node, centre)
                               .col(part)
                               .lazyProduct(
                                   weights.row(joints.rowOf({Joint::Reaction, 0, node}) + part));
                }
            }
        }
    }
    auto imbalance = weights.middleRows<6>(joints.rowOf({Joint::Imbalance}));
    for (const Joint& joint : joints) {
        if (joint.kind == Joint::Reaction || joint.kind == Joint::Constraint) {
            imbalance += shiftFrom(structure, joint.node)
                             .lazyProduct(weights.middleRows<6>(joints.rowOf(joint)));
        }
    }
    imbalance -= weights.middleRows<6>(joints.rowOf({Joint::Base}));
}

} // namespace

MatrixXd jointWeights(const Structure& structure, const Analysis& analysis,
                      const Unknowns& unknowns, const Joints& joints, const Loading& loading,
                      std::vector<std::string>& warnings) {
    const Superposition& terms = loading.terms;
    const ExcessTaker taker(structure, unknowns, joints);
    const MatrixXd rigid = rigidFields(structure);
    MatrixXd weights =
        MatrixXd::Zero(joints.rows(), terms.firstLoad() + std::ssize(loading.patterns));
    weights.leftCols(terms.shapeCount()) =
        taker.of(stiffnessAround(structure, nodesWithExcess(structure, joints)), *terms.shapes);
    if (loading.mass != nullptr) {
        addInertia(structure, joints, loading, taker, rigid, weights);
    }
    std::vector<BodyField> fields;
    for (const LoadPattern& pattern : loading.patterns) {
        const AppliedLoads applied = applyLoads(structure, pattern.loadCase);
        auto own = weights.col(terms.firstLoad() + std::ssize(fields));
        own = taker.of(-pattern.scale * applied.forces);
        const Vector6 total = pattern.scale * rigid.transpose().lazyProduct(applied.forces);
        if (pattern.stop == nullptr) {
            own.segment<6>(joints.rowOf({Joint::Base})) = -total;
        } else {
            own.segment<6>(joints.rowOf({Joint::Imbalance})) = total;
        }
        fields.push_back(applied.field);
    }
    addSprings(structure, joints, loading, weights);
    addSums(structure, analysis, joints, weights);
    addResultants(structure, unknowns, joints, loading, fields, weights, warnings);
    return weights;
}

} // namespace diapason
