#include "solver/elements/body_field.h"

namespace diapason {

Matrix3 crossMatrix(const Vector3& v) {
    return rigidArm(-v).topRightCorner<3, 3>();
}

Vector6 RigidMass::load(const BodyField& field) const {
    const Vector3 force = mass * field.at(arm);
    const Matrix3 turning = spread * field.spin - field.spin * spread;
    Vector6 result;
    result << force, arm.cross(force) + Vector3(turning(1, 2), turning(2, 0), turning(0, 1));
    return result;
}

Matrix6 RigidMass::stiffness(const BodyField& field) const {
    const Eigen::Matrix<double, 3, 6> centre = rigidArm(arm).topRows<3>();
    Matrix6 result = -mass * centre.transpose() * field.spin * centre;
    Matrix3 turning = armWork(mass * field.at(arm) * arm.transpose() + field.spin * spread);
    for (Index k = 0; k < 3; ++k) {
        turning +=
            crossMatrix(Vector3::Unit(k)).transpose() * field.spin * crossMatrix(spread.col(k));
    }
    result.bottomRightCorner<3, 3>() -= turning;
    return result;
}

} // namespace diapason
