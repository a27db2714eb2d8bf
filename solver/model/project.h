#pragma once

// What a project says, as plain values. fields.cpp gives each field its key, unit and range.

#include "solver/model/units.h"

#include <array>
#include <bitset>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace diapason {

using Point2 = std::array<double, 2>;
using Point3 = std::array<double, 3>;
using Interval = std::array<double, 2>;
using Names = std::vector<std::string>;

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

struct Heading {
    std::string title{};
    std::string notes{};
    UnitSystem units = UnitSystem::MetreKilogram;
    bool operator==(const Heading&) const = default;
};

struct Material {
    std::string name{};
    double young = 0;
    double poisson = 0;
    double density = 0;
    bool operator==(const Material&) const = default;
};

struct Rectangle {
    double width = 0;
    double height = 0;
    bool operator==(const Rectangle&) const = default;
};

struct Circle {
    double radius = 0;
    bool operator==(const Circle&) const = default;
};

struct Tube {
    double radius = 0;
    double thickness = 0;
    bool operator==(const Tube&) const = default;
};

struct GeneralShape {
    double area = 0;
    double iy = 0;
    double iz = 0;
    double j = 0;
    double iyz = 0;
    std::optional<double> iw{};
    std::optional<double> shearAreaY{};
    std::optional<double> shearAreaZ{};
    Point2 shearCentre{};
    bool operator==(const GeneralShape&) const = default;
};

struct Patch {
    Interval y{};
    Interval z{};
    std::array<int, 2> divisions{4, 4};
    std::string material{}; ///< Empty for the member's.
    bool operator==(const Patch&) const = default;
};

struct Bar {
    Point2 at{};
    double area = 0;
    std::string material{}; ///< Empty for the member's.
    bool operator==(const Bar&) const = default;
};

struct FibreShape {
    std::vector<Patch> patches{};
    std::vector<Bar> bars{};
    bool operator==(const FibreShape&) const = default;
};

struct AtCentroid {
    bool operator==(const AtCentroid&) const = default;
};

/// A place in a section: not given, the centroid, or [y, z].
using SectionPlace = std::variant<std::monostate, AtCentroid, Point2>;

struct Overrides {
    std::optional<double> j{};
    std::optional<double> iw{};
    std::optional<double> shearAreaY{};
    std::optional<double> shearAreaZ{};
    SectionPlace shearCentre{};
    bool operator==(const Overrides&) const = default;
};

struct Section {
    std::string name{};
    std::variant<Rectangle, Circle, Tube, GeneralShape, FibreShape> shape{};
    std::optional<Point2> referenceAxis{};
    Overrides overrides{};
    bool operator==(const Section&) const = default;
};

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

using Load = std::variant<NodalLoad, DistributedLoad, Gravity, ImposedDisplacement>;

struct LoadCase {
    std::string name{};
    std::vector<Load> loads{};
    bool operator==(const LoadCase&) const = default;
};

struct ModalAnalysis {
    int modes = 10;
    std::optional<Interval> band{}; ///< In Hz; replaces `modes`.
    bool operator==(const ModalAnalysis&) const = default;
};

struct StaticAnalysis {
    std::string loadCase{};
    bool operator==(const StaticAnalysis&) const = default;
};

struct Analysis {
    std::string name{};
    std::variant<StaticAnalysis, ModalAnalysis> type{};
    std::optional<Names> supports{}; ///< All of them if absent.
    bool operator==(const Analysis&) const = default;
};

struct Project {
    Heading heading{};
    std::vector<Material> materials{};
    std::vector<Section> sections{};
    std::vector<Node> nodes{};
    std::vector<Member> members{};
    std::vector<PointMass> masses{};
    std::vector<Spring> springs{};
    std::vector<Support> supports{};
    std::vector<LoadCase> loadCases{};
    std::vector<Analysis> analyses{};
    bool operator==(const Project&) const = default;
};

/// The first item of that name, or null.
template <class T>
const T* findNamed(const std::vector<T>& items, std::string_view name) {
    for (const T& item : items) {
        if (item.name == name) {
            return &item;
        }
    }
    return nullptr;
}

/// Builds a visitor for std::visit from lambdas.
template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace diapason
