#pragma once

#include "solver/model/data/motions.h"

#include <variant>

namespace diapason {

struct NodalLoad {
    Names on{};
    Components force{};
    bool operator==(const NodalLoad&) const = default;
};

enum class Axes { Global, Local };

struct DistributedLoad {
    Names on{};
    Axes axes = Axes::Global;
    Components start{};
    std::optional<Components> end{};
    bool operator==(const DistributedLoad&) const = default;
};

struct Gravity {
    Point3 acceleration{};
    bool operator==(const Gravity&) const = default;
};

struct ImposedDisplacement {
    Names on{};
    std::array<std::optional<double>, rigidMotions> motion{};
    bool operator==(const ImposedDisplacement&) const = default;
};

struct Pressure {
    Names on{};
    double pressure = 0;
    bool operator==(const Pressure&) const = default;
};

/// A total force, and a total moment about their centroid, spread over faces of solids.
struct SurfaceLoad {
    Names on{};
    Components force{};
    bool operator==(const SurfaceLoad&) const = default;
};

/// Steady spin of the whole structure, seen from the frame that turns with it.
struct Centrifugal {
    double speed = 0;
    Point3 axisPoint{};
    Point3 axisDirection{0, 0, 1};
    bool operator==(const Centrifugal&) const = default;
};

/// All the loads of another case, which makes this one a combination.
struct IncludedCase {
    std::string loadCase{};
    double factor = 1;
    bool operator==(const IncludedCase&) const = default;
};

/// The peaks of a spectrum analysis, with either sign.
struct IncludedSpectrum {
    std::string analysis{};
    double factor = 1;
    bool operator==(const IncludedSpectrum&) const = default;
};

using Load = std::variant<NodalLoad, DistributedLoad, Gravity, ImposedDisplacement, Pressure,
                          Centrifugal, IncludedCase, SurfaceLoad, IncludedSpectrum>;

struct LoadCase {
    std::string name{};
    std::vector<Load> loads{};
    bool operator==(const LoadCase&) const = default;
};

} // namespace diapason
