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

inline constexpr auto memberForceNames =
    std::to_array<std::string_view>({"n", "vy", "vz", "mx", "my", "mz"});

} // namespace diapason
