#pragma once

// Gravity and steady spin, and what they do to a rigid body on a node or on a member's axis.

#include "solver/core/vectors.h"

namespace diapason {

/// The acceleration pull + spin · x, by which mass is loaded. For a speed Ω about the direction n,
/// spin is Ω²(I − nnᵀ).
struct BodyField {
    Vector3 pull = Vector3::Zero();
    Matrix3 spin = Matrix3::Zero();

    [[nodiscard]] bool isZero() const { return pull.isZero(0) && spin.isZero(0); }
    [[nodiscard]] Vector3 at(const Vector3& place) const { return pull + spin * place; }
    /// The same field with its origin at `origin`, in the axes that are the rows of `axes`.
    [[nodiscard]] BodyField seenFrom(const Vector3& origin,
                                     const Matrix3& axes = Matrix3::Identity()) const {
        return {axes * at(origin), axes * spin * axes.transpose()};
    }
};

/// A point mass, or unit length of a member, about the origin of a field.
struct RigidMass {
    double mass;
    Vector3 arm;    ///< To its centre.
    Matrix3 spread; ///< ∫p pᵀ dm about its centre.

    /// The force and the moment.
    [[nodiscard]] Vector6 load(const BodyField& field) const;
    /// The second derivative of its potential against translation and the rotation vector: the
    /// swing of a pendulum, spin softening, and the moment that flattens a spinning blade.
    [[nodiscard]] Matrix6 stiffness(const BodyField& field) const;
};

/// v × w = crossMatrix(v) · w.
Matrix3 crossMatrix(const Vector3& v);

/// ψᵀ·this·ψ = force · ψ × (ψ × arm): twice the second-order work of a force at the end of a
/// turning arm. `product` is force · armᵀ, or a sum of such.
inline Matrix3 armWork(const Matrix3& product) {
    return (product + product.transpose()) / 2 - product.trace() * Matrix3::Identity();
}

} // namespace diapason
