#include "solver/elements/beam/beam_prestress.h"

#include "solver/mesh/shape_functions.h"

namespace diapason {
namespace {

using Rows = Eigen::Matrix<double, 3, BeamElement::size>;

/// This difference is exact for the element's cubics.
BeamElement::Shape slopeOf(const BeamElement& element, double xi) {
    return (8 * (element.shape(xi + 0.5) - element.shape(xi - 0.5)) - element.shape(xi + 1) +
            element.shape(xi - 1)) /
           (6 * element.length());
}

double wagnerOf(const SectionProperties& section, const Vector3& strain) {
    const Distribution& stiffness = section.stiffness;
    const Vector2 offset = section.shearCentre - stiffness.centre;
    return strain[0] * (stiffness.total * offset.squaredNorm() + stiffness.second.trace()) +
           strain.tail<2>().dot(section.third - 2 * stiffness.second * offset);
}

/// Without rotary inertia, the section's own spread of mass acts only on its twist.
Matrix6 ofMass(const SectionProperties& section, Theory theory, const BodyField& field) {
    RigidMass body = unitLengthOf(section);
    Matrix6 whole = body.stiffness(field);
    if (hasRotaryInertia(theory)) {
        return whole;
    }
    body.spread.setZero();
    Matrix6 plain = body.stiffness(field);
    plain(3, 3) = whole(3, 3);
    return plain;
}

} // namespace

RigidMass unitLengthOf(const SectionProperties& section) {
    RigidMass body{section.mass.total, Vector3::Zero(), Matrix3::Zero()};
    body.arm.tail<2>() = section.mass.centre - section.referenceAxis;
    body.spread.bottomRightCorner<2, 2>() = section.mass.second;
    return body;
}

BeamElement::Matrix prestressStiffness(const BeamElement& element, const SectionProperties& section,
                                       Theory theory, const BeamElement::Vector& motion,
                                       const LineLoad& load, const BodyField& field) {
    const Vector2 arm = section.shearCentre - section.referenceAxis;
    BeamElement::Matrix sum = BeamElement::Matrix::Zero();
    for (const auto& [place, weight] : gaussLegendre(4)) {
        const double xi = (1 + place) / 2;
        const Vector6 forces = element.forcesAt(xi, motion, load);
        const BeamElement::Shape shape = element.shape(xi);
        const BeamElement::Shape slope = slopeOf(element, xi);
        const Rows turn = shape.bottomRows<3>();
        const Rows shear = Rows(rigidArm({0, arm.x(), arm.y()}).topRows<3>().lazyProduct(slope)) +
                           crossMatrix(Vector3::UnitX()).lazyProduct(turn);

        // Each is half of a term, which the transpose completes below.
        const Rows onTurn =
            crossMatrix(forces.head<3>()).lazyProduct(slope.topRows<3>()) +
            crossMatrix(forces.tail<3>() / 2).lazyProduct(slope.bottomRows<3>()) +
            armWork(forces.head<3>() / 2 * Vector3::UnitX().transpose()).lazyProduct(turn);
        BeamElement::Matrix half =
            turn.transpose().lazyProduct(onTurn) +
            forces[0] / 2 * shear.bottomRows<2>().transpose().lazyProduct(shear.bottomRows<2>()) +
            wagnerOf(section, element.strainPlane(forces)) / 2 *
                slope.row(3).transpose().lazyProduct(slope.row(3));
        if (!field.isZero()) {
            const BeamElement::Shape pulled =
                ofMass(section, theory, field.seenFrom({xi * element.length(), 0, 0}))
                    .lazyProduct(shape) /
                2;
            half += shape.transpose().lazyProduct(pulled);
        }
        sum += weight / 2 * element.length() * (half + half.transpose());
    }
    return sum;
}

} // namespace diapason
