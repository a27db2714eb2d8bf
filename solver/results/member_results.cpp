#include "solver/results/member_results.h"

namespace diapason {

LineLoad inertiaLoad(const BeamElement& element, const BeamElement::Vector& acceleration) {
    return {-element.inertia() * acceleration.head<6>(),
            -element.inertia() * acceleration.segment<6>(BeamElement::endSize)};
}

BeamElement::Vector MemberResults::endMotions(const State& state, const Station& at) const {
    return member().gather(member().elements[at.element], state.motion.col(0));
}

BeamElement::Vector MemberResults::endAccelerations(const State& state, const Station& at) const {
    BeamElement::Vector sum = -state.eigenvalue * endMotions(state, at);
    if (state.acceleration.size() > 0) {
        sum += member().gather(member().elements[at.element], state.acceleration);
    }
    return sum;
}

LineLoad MemberResults::loadAt(const State& state, const Station& at) const {
    return loadOnElement(m_beams.loadOn(m_index, state.loads), at.element,
                         member().elements.size());
}

Vector6 MemberResults::motion(const State& state, const Station& at) const {
    return member().element.motionAt(at.xi, endMotions(state, at),
                                     state.hasInertia() ? LineLoad{} : loadAt(state, at));
}

Vector6 MemberResults::forces(const State& state, const Station& at) {
    Vector6 sum = member().element.forcesAt(at.xi, endMotions(state, at), loadAt(state, at));
    if (state.hasInertia()) {
        sum += inertiaForces(at.xi) * endAccelerations(state, at);
    }
    return sum;
}

Eigen::MatrixXd MemberResults::forces(std::span<const State> states, const Station& at) {
    Eigen::MatrixXd all(7, std::ssize(states));
    Index column = 0;
    for (const State& state : states) {
        all.col(column++) << forces(state, at), bimoment(state, at);
    }
    return all;
}

const BeamElement::Shape& MemberResults::inertiaForces(double xi) {
    const auto [entry, isNew] = m_inertiaForces.try_emplace(xi, BeamElement::Shape::Zero());
    if (isNew) {
        entry->second = member().element.inertiaForces(xi);
    }
    return entry->second;
}

double MemberResults::bimoment(const State& state, const Station& at) const {
    LineLoad load = loadAt(state, at);
    if (state.hasInertia()) {
        const LineLoad inertia = inertiaLoad(member().element, endAccelerations(state, at));
        load = {load.start + inertia.start, load.end + inertia.end};
    }
    return member().element.bimomentAt(at.xi, endMotions(state, at), load);
}

} // namespace diapason
