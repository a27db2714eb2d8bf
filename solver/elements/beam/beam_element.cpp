#include "solver/elements/beam/beam_element.h"

namespace diapason {
namespace {

struct GaussPoint {
    double xi;
    double weight;
};

/// On [0, 1]; exact to degree 7, and the mass integrand has degree 6.
constexpr std::array<GaussPoint, 4> gaussPoints{{{0.06943184420297371, 0.17392742256872692},
                                                 {0.33000947820757187, 0.32607257743127305},
                                                 {0.66999052179242813, 0.32607257743127305},
                                                 {0.93056815579702629, 0.17392742256872692}}};

// Rows of the natural motions (u, d, θ, β), and of the forces that work on them.
constexpr Index stretch = 0;
constexpr Index deflection = 1;
constexpr Index twist = 3;
constexpr Index slope = 4;
constexpr Index warp = 6;

// Rows of the deformations. A "bow" is the difference of the end slopes, and a "sway" their mean
// less the chord's slope. The twist rate has its own bow and sway.
constexpr Index elongation = 0;
constexpr Index bow = 1;
constexpr Index sway = 3;
constexpr Index windUp = 5;
constexpr Index twistBow = 6;
constexpr Index twistSway = 7;

Matrix6 naturalMotions(const SectionProperties& section) {
    const Vector2 centroid = section.stiffness.centre - section.referenceAxis;
    const Vector2 shearCentre = section.shearCentre - section.referenceAxis;
    Matrix6 map = rigidArm({0, shearCentre.x(), shearCentre.y()});
    map.row(stretch) = rigidArm({0, centroid.x(), centroid.y()}).row(0);
    map.bottomRightCorner<2, 2>() << 0, 1, -1, 0;
    return map;
}

Matrix6 sectionInertia(const SectionProperties& section, Theory theory) {
    const Matrix2& second = section.mass.second;
    Matrix6 own = Matrix6::Zero();
    own.diagonal().head<3>().setConstant(section.mass.total);
    own(3, 3) = second.trace();
    if (hasRotaryInertia(theory)) {
        own.bottomRightCorner<2, 2>() << second(1, 1), -second(0, 1), -second(0, 1), second(0, 0);
    }
    const Vector2 centre = section.mass.centre - section.referenceAxis;
    const Matrix6 arm = rigidArm({0, centre.x(), centre.y()});
    return arm.transpose() * own * arm;
}

BeamElement::Shape atEnd(const Matrix6& map, Index end) {
    BeamElement::Shape rows = BeamElement::Shape::Zero();
    rows.middleCols<6>(end * BeamElement::endSize) = map;
    return rows;
}

} // namespace

BeamElement::BeamElement(const SectionProperties& section, Theory theory, double length)
    : m_length(length), m_axial(section.stiffness.total), m_torsion(section.torsion),
      m_warping(section.warping), m_warps(hasWarping(theory)),
      m_bendingFlexibility(section.stiffness.second.inverse()),
      m_shearFlexibility(hasShear(theory) ? section.shearFlexibility : Matrix2::Zero()),
      m_toNatural(naturalMotions(section)), m_inertia(sectionInertia(section, theory)) {
    // The map is [[I, A], [0, Q]] with Q a rotation, so its inverse is exact.
    m_fromNatural = Matrix6::Identity();
    m_fromNatural.bottomRightCorner<3, 3>() = m_toNatural.bottomRightCorner<3, 3>().transpose();
    m_fromNatural.topRightCorner<3, 3>() =
        -m_toNatural.topRightCorner<3, 3>() * m_toNatural.bottomRightCorner<3, 3>().transpose();

    const Matrix2& bending = section.stiffness.second;
    m_bendingShare =
        (Matrix2::Identity() + 12 / (length * length) * m_shearFlexibility * bending).inverse();

    const Shape difference = atEnd(m_toNatural, 1) - atEnd(m_toNatural, 0);
    const Shape mean = (atEnd(m_toNatural, 1) + atEnd(m_toNatural, 0)) / 2;
    m_deformation.setZero();
    m_deformation.row(elongation) = difference.row(stretch);
    m_deformation.middleRows<2>(bow) = difference.middleRows<2>(slope);
    m_deformation.middleRows<2>(sway) =
        mean.middleRows<2>(slope) - difference.middleRows<2>(deflection) / length;
    m_deformation.row(windUp) = difference.row(twist);

    m_rigidity.setZero();
    m_rigidity(elongation, elongation) = m_axial / length;
    m_rigidity.block<2, 2>(bow, bow) = bending / length;
    m_rigidity.block<2, 2>(sway, sway) = 12 / length * bending * m_bendingShare;
    m_rigidity(windUp, windUp) = m_torsion / length;

    if (m_warps) {
        m_deformation(twistBow, warp) = -1;
        m_deformation(twistBow, endSize + warp) = 1;
        m_deformation.row(twistSway) = -difference.row(twist) / length;
        m_deformation(twistSway, warp) = 0.5;
        m_deformation(twistSway, endSize + warp) = 0.5;
        m_rigidity(twistBow, twistBow) = m_torsion * length / 12 + m_warping / length;
        m_rigidity(twistSway, twistSway) = m_torsion * length / 5 + 12 * m_warping / length;
    }
}

BeamElement::Shape BeamElement::shape(double xi) const {
    // The straight line between the ends, plus the departures from it that bow and sway cause.
    Shape natural = (1 - xi) * atEnd(m_toNatural, 0) + xi * atEnd(m_toNatural, 1);
    const double bubble = xi * (1 - xi);
    const double perBow = -m_length * bubble / 2;
    const double perSway = m_length * bubble * (1 - 2 * xi);
    const Eigen::Matrix<double, 2, size> bendingSway =
        m_bendingShare * m_deformation.middleRows<2>(sway);
    natural.middleRows<2>(deflection) +=
        perBow * m_deformation.middleRows<2>(bow) + perSway * bendingSway;
    natural.middleRows<2>(slope) -= 6 * bubble * bendingSway;
    natural.row(twist) +=
        perBow * m_deformation.row(twistBow) + perSway * m_deformation.row(twistSway);
    return m_fromNatural.lazyProduct(natural);
}

BeamElement::Matrix BeamElement::stiffness() const {
    const decltype(m_deformation) forces = m_rigidity.lazyProduct(m_deformation);
    return m_deformation.transpose().lazyProduct(forces);
}

BeamElement::Matrix BeamElement::mass() const {
    Matrix result = Matrix::Zero();
    for (const auto& [xi, weight] : gaussPoints) {
        const Shape motion = shape(xi);
        const Shape momentum = weight * m_length * m_inertia.lazyProduct(motion);
        result += motion.transpose().lazyProduct(momentum);
    }
    return result;
}

BeamElement::Vector BeamElement::nodalLoads(const LineLoad& load) const {
    Vector result = Vector::Zero();
    if (load.start.isZero(0) && load.end.isZero(0)) {
        return result;
    }
    for (const auto& [xi, weight] : gaussPoints) {
        result += weight * m_length * shape(xi).transpose() * load.at(xi);
    }
    return result;
}

BeamElement::Vector BeamElement::elasticForces(const Vector& motion) const {
    return m_deformation.transpose() * (m_rigidity * (m_deformation * motion));
}

double BeamElement::strainEnergy(const Vector& motion) const {
    const Eigen::Matrix<double, deformations, 1> deformation = m_deformation * motion;
    return deformation.dot(m_rigidity * deformation) / 2;
}

/// The resultants at ξ that balance the first end's forces and the load up to ξ.
template <int Cases, class Intensity>
Eigen::Matrix<double, 6, Cases>
BeamElement::balance(double xi, const Eigen::Matrix<double, size, Cases>& endForces,
                     const Intensity& intensity) const {
    const double x = xi * m_length;
    Eigen::Matrix<double, 6, Cases> applied =
        rigidArm({-x, 0, 0}).transpose().lazyProduct(endForces.template topRows<6>());
    for (const auto& [eta, weight] : gaussPoints) {
        applied += weight * x *
                   rigidArm({(eta - 1) * x, 0, 0}).transpose().lazyProduct(intensity(eta * xi));
    }
    return -applied;
}

Vector6 BeamElement::forcesAt(double xi, const Vector& motion, const LineLoad& load) const {
    return balance<1>(xi, elasticForces(motion) - nodalLoads(load),
                      [&](double at) { return load.at(at); });
}

BeamElement::Shape BeamElement::inertiaForces(double xi) const {
    return balance<size>(xi, mass(),
                         [&](double at) -> Shape { return -m_inertia.lazyProduct(shape(at)); });
}

double BeamElement::bimomentAt(double xi, const Vector& motion, const LineLoad& load) const {
    if (!m_warps || m_warping == 0) {
        return 0;
    }
    const Vector ends = elasticForces(motion) - nodalLoads(load);
    const double start = -ends[warp];
    const double end = ends[endSize + warp];
    const double startTorque = uncoupled(load.start)[3];
    const double endTorque = uncoupled(load.end)[3];

    // B'' = k²B + m, with k² = GJ/(E Iw) and m the torque per length. `carried` weighs an end's
    // bimoment, and `spread` = (carried − ξ)/k² its torque per length.
    const double kl = m_length * std::sqrt(m_torsion / m_warping);
    const auto carried = [kl](double s) {
        return std::exp(kl * (s - 1)) * std::expm1(-2 * kl * s) / std::expm1(-2 * kl);
    };
    const auto spread = [&](double s) {
        return m_length * m_length *
               (kl < 1e-3 ? s * (s * s - 1) / 6 : (carried(s) - s) / (kl * kl));
    };
    return carried(1 - xi) * start + carried(xi) * end + spread(1 - xi) * startTorque +
           spread(xi) * endTorque;
}

Vector6 BeamElement::motionAt(double xi, const Vector& motion, const LineLoad& load) const {
    Vector6 interpolated = shape(xi) * motion;
    if (load.start.isZero(0) && load.end.isZero(0)) {
        return interpolated;
    }
    // Adds the motion of the same element clamped at both ends, integrated from its forces.
    const double x = xi * m_length;
    Vector6 sag = Vector6::Zero();
    for (const auto& [eta, weight] : gaussPoints) {
        const Vector6 forces = m_fromNatural.transpose() * forcesAt(eta * xi, Vector::Zero(), load);
        const Vector2 curvature = m_bendingFlexibility * forces.segment<2>(slope);
        const Vector2 shearStrain = m_shearFlexibility * forces.segment<2>(deflection);
        sag[stretch] += weight * x * forces[stretch] / m_axial;
        sag.segment<2>(deflection) += weight * x * ((1 - eta) * x * curvature + shearStrain);
        sag[twist] += m_warps ? 0 : weight * x * forces[twist] / m_torsion;
        sag.segment<2>(slope) += weight * x * curvature;
    }
    return interpolated + m_fromNatural * sag;
}

Vector6 BeamElement::uncoupled(const Vector6& forces) const {
    Vector6 natural = m_fromNatural.transpose() * forces;
    natural.tail<2>() = Vector2(-natural[slope + 1], natural[slope]);
    return natural;
}

Vector3 BeamElement::strainPlane(const Vector6& forces) const {
    const Vector6 natural = m_fromNatural.transpose() * forces;
    const Vector2 curvature = m_bendingFlexibility * natural.segment<2>(slope);
    return {natural[stretch] / m_axial, -curvature.x(), -curvature.y()};
}

} // namespace diapason
