#pragma once

#include "solver/model/data/motions.h"

namespace diapason {

struct Node {
    std::string name{};
    Point3 at{};
    bool operator==(const Node&) const = default;
};

enum class Theory { Euler, Timoshenko, TimoshenkoWarping, FibreEuler, FibreTimoshenkoWarping };

inline constexpr auto theoryNames = std::to_array<std::string_view>(
    {"euler", "timoshenko", "timoshenko-warping", "fibre-euler", "fibre-timoshenko-warping"});

constexpr bool hasShear(Theory theory) {
    return theory != Theory::Euler && theory != Theory::FibreEuler;
}

constexpr bool hasWarping(Theory theory) {
    return theory == Theory::TimoshenkoWarping || theory == Theory::FibreTimoshenkoWarping;
}

constexpr bool hasFibres(Theory theory) {
    return theory == Theory::FibreEuler || theory == Theory::FibreTimoshenkoWarping;
}

constexpr bool hasRotaryInertia(Theory theory) {
    return theory != Theory::Euler;
}

struct Member {
    std::string name{};
    std::string from{};
    std::string to{};
    std::string section{};
    std::string material{};
    Theory theory = Theory::Timoshenko;
    int divisions = 1;
    std::optional<Point3> yAxis{};
    double roll = 0;
    std::array<MotionSet, 2> releases{}; ///< Local motions, at `from` and at `to`.
    bool operator==(const Member&) const = default;
};

struct Gauge {
    std::string name{};
    std::string member{};
    double x = 0;
    Point2 at{};
    bool operator==(const Gauge&) const = default;
};

} // namespace diapason
