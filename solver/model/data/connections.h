#pragma once

// What is attached to nodes, or joins them.

#include "solver/model/data/motions.h"

namespace diapason {

/// A name for some nodes and members.
struct Group {
    std::string name{};
    Names on{};
    bool operator==(const Group&) const = default;
};

struct PointMass {
    std::string name{};
    std::string node{};
    double mass = 0;
    Point3 inertia{};
    Point3 offset{};
    bool operator==(const PointMass&) const = default;
};

struct Spring {
    std::string name{};
    std::string from{};
    std::string to{}; ///< Empty for the ground.
    Components stiffness{};
    Components damping{};
    bool operator==(const Spring&) const = default;
};

struct Support {
    std::string name{};
    Names on{};
    MotionSet fix{};
    bool operator==(const Support&) const = default;
};

struct RigidLink {
    std::string name{};
    std::string node{};
    Names on{};
    bool operator==(const RigidLink&) const = default;
};

struct EquationTerm {
    std::string node{};
    std::size_t motion = 0;
    double factor = 1;
    bool operator==(const EquationTerm&) const = default;
};

/// Holds Σ factor × motion at zero.
struct Equation {
    std::string name{};
    std::vector<EquationTerm> terms{};
    bool operator==(const Equation&) const = default;
};

enum class StopShape { Plane, Circle };

struct Stop {
    std::string name{};
    std::string node{};
    std::string other{}; ///< Empty for the ground.
    Point3 direction{};  ///< Towards a plane; along the axis of a hole.
    double gap = 0;
    double stiffness = 0;
    double damping = 0;
    double friction = 0;
    std::optional<double> tangentStiffness{}; ///< `stiffness` if absent.
    StopShape shape = StopShape::Plane;
    Point3 centre{}; ///< Of a hole, from the node at rest.
    bool operator==(const Stop&) const = default;
};

} // namespace diapason
