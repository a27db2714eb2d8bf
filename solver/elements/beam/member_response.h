#pragma once

#include "solver/elements/beam/meshed_member.h"
#include "solver/model/geometry/layout.h"

namespace diapason {

/// A place along a member. At an inner node there are two: one in each element.
struct Station {
    std::size_t element;
    double xi; ///< Within the element, from 0 to 1.
    double x;  ///< From the member's start.
};

/// Both ends of every element, and evenly between them, to make at least `intervals` in all.
std::vector<Station> stationsAlong(const Layout& layout, std::size_t member, std::size_t intervals);

/// The place at `x` from the start; at an inner node, in the later element.
Station stationAt(const MeshedMember& member, double x);

/// Motion and forces anywhere along one member, in its local axes. Keeps references to its
/// arguments.
class MemberResponse {
public:
    MemberResponse(const MeshedMember& member, const Eigen::VectorXd& motion, LineLoad load = {})
        : m_member(member), m_motion(motion), m_load(std::move(load)) {}

    [[nodiscard]] Vector6 motion(const Station& at) const {
        return evaluate(&BeamElement::motionAt, at);
    }
    /// About the reference axis, on the face whose outward normal is +x.
    [[nodiscard]] Vector6 forces(const Station& at) const {
        return evaluate(&BeamElement::forcesAt, at);
    }
    [[nodiscard]] double bimoment(const Station& at) const {
        return evaluate(&BeamElement::bimomentAt, at);
    }

private:
    template <class Value>
    Value evaluate(Value (BeamElement::*quantity)(double, const BeamElement::Vector&,
                                                  const LineLoad&) const,
                   const Station& at) const {
        return (m_member.element.*
                quantity)(at.xi, m_member.gather(m_member.elements[at.element], m_motion),
                          loadOnElement(m_load, at.element, m_member.elements.size()));
    }

    const MeshedMember& m_member;
    const Eigen::VectorXd& m_motion;
    LineLoad m_load;
};

inline constexpr auto memberForceNames =
    std::to_array<std::string_view>({"n", "vy", "vz", "mx", "my", "mz"});

} // namespace diapason
