#pragma once

#include "solver/core/values.h"

#include <bitset>

namespace diapason {

/// Three translations, then three rotations; or the forces and moments that go with them.
using Components = std::array<double, 6>;

inline constexpr auto motionNames =
    std::to_array<std::string_view>({"ux", "uy", "uz", "rx", "ry", "rz", "warp"});
inline constexpr auto forceNames =
    std::to_array<std::string_view>({"fx", "fy", "fz", "mx", "my", "mz"});
inline constexpr std::size_t rigidMotions = 6;
inline constexpr std::size_t warpMotion = 6;
using MotionSet = std::bitset<motionNames.size()>;

/// In a selection, stands for every node or every member.
inline constexpr std::string_view everything = "*";

} // namespace diapason
