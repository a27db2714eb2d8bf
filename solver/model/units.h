#pragma once

#include <array>
#include <string_view>

namespace diapason {

enum class UnitSystem { MetreKilogram, MillimetreTonne, InchPound };

inline constexpr auto unitSystemNames =
    std::to_array<std::string_view>({"m-kg-s", "mm-t-s", "in-lbf-s"});

enum class Quantity {
    None,
    Length,
    Area,
    SecondMoment,
    WarpingConstant,
    Degrees,
    Rotation,
    TwistRate,
    Mass,
    Inertia,
    Density,
    Stress,
    Force,
    Moment,
    Bimoment,
    ForcePerLength,
    MomentPerLength,
    RotationalStiffness,
    Damping,
    RotationalDamping,
    Acceleration,
    Frequency,
    Percent,
    Time,
    Rate,
    Velocity,
    AngularVelocity,
    Impulse,
    Energy,
    Power,
    Strain,
};

/// The unit's symbol in UTF-8; empty for a pure number.
std::string_view unitOf(Quantity quantity, UnitSystem system);

} // namespace diapason
