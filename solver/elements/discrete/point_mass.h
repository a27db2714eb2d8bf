#pragma once

#include "solver/core/vectors.h"
#include "solver/model/data/connections.h"

namespace diapason {

/// The inertia of a point mass about its node, in global axes.
inline Matrix6 massMatrix(const PointMass& mass) {
    Vector6 own;
    own << Vector3::Constant(mass.mass), toVector(mass.inertia);
    const Matrix6 arm = rigidArm(toVector(mass.offset));
    return arm.transpose() * own.asDiagonal() * arm;
}

} // namespace diapason
