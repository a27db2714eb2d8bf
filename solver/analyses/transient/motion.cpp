#include "solver/analyses/transient/motion.h"

namespace diapason {

Motion::Motion(const ModalSystem& system)
    : m_system(system), m_functions(system.functions), m_memories(system.stops.size()),
      m_stops(system.stops.size()), m_penetrations(system.stops.size()),
      m_positions(system.atStops * system.displacement), m_factors(std::ssize(system.functions)),
      m_load(system.size()), m_force(system.size()), m_damping(system.size()),
      m_atStops(system.atStops) {
    for (Index first = 0; first < m_atStops.rows(); first += Strip::width) {
        m_strips.resize(m_strips.size() + static_cast<std::size_t>(system.size()));
        toStrips(system.atStops.middleRows(first, std::min(Strip::width, m_atStops.rows() - first))
                     .transpose(),
                 m_strips.data() + first / Strip::width * system.size());
    }
    m_positions.conservativeResize((m_positions.size() + Strip::width - 1) / Strip::width *
                                   Strip::width);
    for (std::size_t stop = 0; stop < m_memories.size(); ++stop) {
        m_memories[stop].position = ofStop(m_positions, stop);
        m_memories[stop].touching = system.stops[stop].penetration(m_memories[stop].position) > 0;
    }
}

double Motion::advanceLoads(double time) {
    double corner = std::numeric_limits<double>::infinity();
    for (TimeFunction& function : m_functions) {
        function.advanceTo(time);
        corner = std::min(corner, function.nextCorner());
    }
    return corner;
}

void Motion::locate(const ConstVector& q) {
    Strip sum;
    for (Index first = 0; first < m_positions.size(); first += Strip::width) {
        weightedSum(m_strips.data() + first / Strip::width * q.size(), q.data(), q.size(), sum);
        std::ranges::copy(sum.values, m_positions.data() + first);
    }
    for (std::size_t stop = 0; stop < m_penetrations.size(); ++stop) {
        m_penetrations[stop] = m_system.stops[stop].penetration(ofStop(m_positions, stop));
    }
}

const Eigen::VectorXd& Motion::force(double time, const ConstVector& q, const ConstVector& v,
                                     double elapsed) {
    locate(q);
    return respond(time, q, v, elapsed);
}

const Eigen::VectorXd& Motion::forceAndCommit(double time, const ConstVector& q,
                                              const ConstVector& v, double elapsed) {
    locate(q);
    for (std::size_t stop = 0; stop < m_memories.size(); ++stop) {
        m_memories[stop].touching = m_penetrations[stop] > 0;
    }
    respond(time, q, v, elapsed);
    for (std::size_t stop = 0; stop < m_memories.size(); ++stop) {
        m_memories[stop].position = ofStop(m_positions, stop);
        m_memories[stop].stretch = m_stops[stop].stretch;
    }
    return m_force;
}

const Eigen::VectorXd& Motion::respond(double time, const ConstVector& q, const ConstVector& v,
                                       double elapsed) {
    m_load.setZero();
    for (std::size_t load = 0; load < m_functions.size(); ++load) {
        const auto column = static_cast<Index>(load);
        m_factors[column] = m_functions[load].value(time);
        m_load += m_factors[column] * m_system.loads.col(column);
    }
    m_force = m_load - m_system.stiffness.cwiseProduct(q);
    for (std::size_t stop = 0; stop < m_stops.size(); ++stop) {
        const StopLaw& law = m_system.stops[stop];
        if (!m_memories[stop].touching) {
            m_stops[stop] = {m_penetrations[stop]};
            continue;
        }
        const auto rows = m_atStops.middleRows<3>(static_cast<Index>(3 * stop));
        m_stops[stop] = law.respond(ofStop(m_positions, stop),
                                    {rows.row(0).dot(v), rows.row(1).dot(v), rows.row(2).dot(v)},
                                    m_memories[stop], elapsed);
        const Vector3 force = m_stops[stop].force;
        m_force += (force.x() * rows.row(0) + force.y() * rows.row(1) + force.z() * rows.row(2))
                       .transpose();
    }
    return m_force;
}

const Eigen::VectorXd& Motion::dampingForce(const ConstVector& v) {
    m_damping = m_system.damping.cwiseProduct(v);
    if (m_system.dampers.size() > 0) {
        m_damping.noalias() += m_system.dampers * v;
    }
    return m_damping;
}

double Motion::absorbedByStops() const {
    double power = 0;
    for (const StopState& stop : m_stops) {
        power += stop.absorbed;
    }
    return power;
}

void Motion::snapshot(const ConstVector& q, const ConstVector& v, const ConstVector& a, Work work,
                      Eigen::VectorXd& state) {
    const StateRows rows = m_system.stateRows();
    state.resize(rows.stop(m_stops.size()));
    state.head(rows.stopVector(0)) << q, v, a, m_factors;
    double inStops = 0;
    double dissipated = work.absorbed;
    for (std::size_t stop = 0; stop < m_stops.size(); ++stop) {
        const StopLaw& law = m_system.stops[stop];
        state.segment<3>(rows.stopVector(stop)) = m_stops[stop].force;
        state.segment<2>(rows.stop(stop)) << std::max(0.0, m_stops[stop].normal),
            law.tangentialForce(m_stops[stop]);
        // What sticking friction has taken is stored, not lost.
        inStops += law.normalEnergy(m_stops[stop]) + law.tangentialEnergy(m_stops[stop]);
        dissipated -= law.tangentialEnergy(m_stops[stop]);
    }
    const double kinetic = v.squaredNorm() / 2;
    const double strain = m_system.stiffness.dot(q.cwiseAbs2()) / 2;
    const double total = kinetic + strain + inStops + dissipated - work.external;
    if (!m_initialEnergy) {
        m_initialEnergy = total;
    }
    state.segment<6>(rows.energies()) << kinetic, strain, inStops, dissipated, work.external,
        total - *m_initialEnergy;
}

} // namespace diapason
