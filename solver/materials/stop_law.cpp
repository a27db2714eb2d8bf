#include "solver/materials/stop_law.h"
#include "solver/model/geometry/local_axes.h"

namespace diapason {

StopLaw::StopLaw(const Stop& stop)
    : m_round(stop.shape == StopShape::Circle), m_gap(stop.gap), m_stiffness(stop.stiffness),
      m_damping(stop.damping), m_friction(stop.friction),
      m_tangent(stop.friction > 0 ? stop.tangentStiffness.value_or(stop.stiffness) : 0) {
    const Vector3 first = toVector(stop.direction).stableNormalized();
    const Vector3 second = first.unitOrthogonal();
    m_frame = toMatrix({toPoint(first), toPoint(second), toPoint(first.cross(second))});
    m_centre = m_frame.bottomRows<2>() * toVector(stop.centre);
}

double StopLaw::reachOf(const Vector3& shift) const {
    return m_round ? shift.tail<2>().norm() : std::abs(shift.x());
}

StopState StopLaw::respond(const Vector3& position, const Vector3& velocity,
                           const StopMemory& memory, double elapsed) const {
    const Vector3 normal = normalAt(position);
    StopState state{penetration(position), normal.dot(velocity)};
    if (!memory.touching) {
        return state;
    }
    const double elastic = m_stiffness * state.penetration;
    state.normal = m_damping > 0 ? std::max(0.0, elastic + m_damping * state.approach) : elastic;

    // The surface's axes: in a hole, along it and around it.
    Eigen::Matrix<double, 3, 2> surface = Matrix3::Identity().rightCols<2>();
    state.travel = (position - memory.position).tail<2>();
    if (m_round) {
        const Vector2 from = radial(memory.position);
        const Vector2 to = radial(position);
        const double angle = std::atan2(from.x() * to.y() - from.y() * to.x(), from.dot(to));
        surface << Vector3::UnitX(), Vector3::UnitX().cross(normal);
        state.travel = {position.x() - memory.position.x(), angle * (from.norm() + to.norm()) / 2};
    }
    const Vector2 speed = surface.transpose() * velocity;
    rub(state, speed, memory, elapsed);
    state.force = -state.normal * normal - m_tangent * surface * state.stretch;
    state.absorbed =
        (state.normal - elastic) * state.approach + m_tangent * state.stretch.dot(speed);
    return state;
}

/// Return mapping: the spring sticks up to μN, and slips beyond.
void StopLaw::rub(StopState& state, const Vector2& speed, const StopMemory& memory,
                  double elapsed) const {
    const double limit = hasFriction() ? m_friction * std::max(0.0, state.normal) / m_tangent : 0;
    state.stretch = memory.stretch + state.travel;
    state.excess = state.stretch.norm() - limit;
    if (state.excess <= 0) {
        return;
    }
    // On a curved path the step's chord lags the velocity by half a step. Turning it makes the
    // force's direction exact in steady sliding; on a straight path this adds nothing.
    Vector2 turn = elapsed * speed - state.travel;
    turn -= turn.dot(state.stretch) / state.stretch.squaredNorm() * state.stretch;
    const Vector2 along =
        state.stretch + state.excess / std::max(state.excess, state.travel.norm()) * turn;
    state.stretch = limit / along.norm() * along;
}

double StopLaw::normalEnergy(const StopState& state) const {
    return m_stiffness * std::pow(std::max(0.0, state.penetration), 2) / 2;
}

Vector3 StopLaw::greatestStiffness() const {
    const double across = std::max(m_stiffness, m_tangent);
    return m_round ? Vector3(m_tangent, across, across)
                   : Vector3(m_stiffness, m_tangent, m_tangent);
}

Vector3 StopLaw::greatestDamping() const {
    return m_damping * (m_round ? Vector3(0, 1, 1) : Vector3(1, 0, 0));
}

} // namespace diapason
