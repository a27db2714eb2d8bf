#pragma once

#include "solver/core/vectors.h"
#include "solver/model/data/connections.h"

namespace diapason {

/// What friction remembers from the start of a step.
struct StopMemory {
    bool touching = false;
    Vector3 position = Vector3::Zero();
    Vector2 stretch = Vector2::Zero();
};

struct StopState {
    double penetration = 0;
    double approach = 0;               ///< The rate of penetration.
    double normal = 0;                 ///< The normal force.
    Vector2 travel = Vector2::Zero();  ///< Along the surface, since the start of the step.
    Vector2 stretch = Vector2::Zero(); ///< Of the tangential spring.
    /// How far sticking would have stretched that spring beyond Coulomb's limit: if positive, the
    /// slip.
    double excess = 0;
    Vector3 force = Vector3::Zero(); ///< On the node.
    double absorbed = 0;             ///< The power that goes into damping and friction.
};

/// A unilateral spring and damper, N = max(0, k·p + c·ṗ), with Coulomb friction behind a tangential
/// spring. The node's motion relative to the stop is given in the stop's frame, whose first axis is
/// its `direction`. A hole acts at the node, so a tube's spin does not slide on it.
class StopLaw {
public:
    explicit StopLaw(const Stop& stop);

    /// From global components to the stop's.
    [[nodiscard]] const Matrix3& frame() const { return m_frame; }
    [[nodiscard]] bool hasFriction() const { return m_friction > 0; }

    [[nodiscard]] double penetration(const Vector3& position) const {
        return (m_round ? radial(position).norm() : position.x()) - m_gap;
    }
    /// The direction in which penetration grows.
    [[nodiscard]] Vector3 normalAt(const Vector3& position) const {
        if (!m_round) {
            return Vector3::UnitX();
        }
        const Vector2 outward = radial(position).normalized();
        return {0, outward.x(), outward.y()};
    }
    /// A bound on the change of penetration that `shift` can make.
    [[nodiscard]] double reachOf(const Vector3& shift) const;

    /// The state `elapsed` after the start of a step. If `memory.touching`, an undamped stop keeps
    /// its law a little past release, so that the step stays smooth; the caller cuts the step
    /// there.
    [[nodiscard]] StopState respond(const Vector3& position, const Vector3& velocity,
                                    const StopMemory& memory, double elapsed) const;

    [[nodiscard]] double tangentialForce(const StopState& state) const {
        return m_tangent * state.stretch.norm();
    }
    [[nodiscard]] double normalEnergy(const StopState& state) const;
    [[nodiscard]] double tangentialEnergy(const StopState& state) const {
        return m_tangent * state.stretch.squaredNorm() / 2;
    }

    /// Along each axis of the frame, the most that the closed stop can have.
    [[nodiscard]] Vector3 greatestStiffness() const;
    [[nodiscard]] Vector3 greatestDamping() const;

private:
    [[nodiscard]] Vector2 radial(const Vector3& position) const {
        return position.tail<2>() - m_centre;
    }
    void rub(StopState& state, const Vector2& speed, const StopMemory& memory,
             double elapsed) const;

    bool m_round;
    double m_gap;
    double m_stiffness;
    double m_damping;
    double m_friction;
    double m_tangent;
    Matrix3 m_frame;
    Vector2 m_centre;
};

} // namespace diapason
