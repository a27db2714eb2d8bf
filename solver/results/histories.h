#pragma once

#include "solver/assembly/structure.h"
#include "solver/results/result.h"

namespace diapason {

/// One quantity at every output instant, computed on demand. It shares the solution's storage, and
/// may outlive it.
struct History {
    std::string_view name;
    Quantity quantity;
    std::function<double(std::size_t instant)> at;
};

using Histories = std::vector<History>;

inline constexpr auto totalAccelerationNames =
    std::to_array<std::string_view>({"ax_total", "ay_total", "az_total"});

/// ux … rz, vx … az and ax_total …; and if the base moves, ux_total … vz_total.
Histories nodeHistories(const TimeHistory& history, std::size_t node);

/// normal_force and tangential_force, of one of the solution's stops.
Histories stopHistories(const TimeHistory& history, std::size_t stop);

Histories energyHistories(const TimeHistory& history);

/// n … mz at the gauge's cut, then the axial strain and stress at its point.
Histories gaugeHistories(const Structure& structure, const TimeHistory& history,
                         const Gauge& gauge);

/// fx … mz, of one of the joints of `series`.
Histories jointHistories(const TimeHistory& history, const JointSeries& series, const Joint& joint);

/// The stresses at a place in a solid, from those of each mode there.
Histories stressHistories(const TimeHistory& history, const Stresses& perMode);

} // namespace diapason
