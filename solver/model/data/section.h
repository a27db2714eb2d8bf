#pragma once

#include "solver/core/values.h"

#include <variant>

namespace diapason {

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

struct Polygon {
    Points outline{};
    std::vector<Points> holes{};
    bool operator==(const Polygon&) const = default;
};

// The origin of a parametric shape is the middle of the box around it.

struct IShape {
    double height = 0;
    double topWidth = 0;
    double topThickness = 0;
    double bottomWidth = 0;
    double bottomThickness = 0;
    double webThickness = 0;
    double fillet = 0;
    bool operator==(const IShape&) const = default;
};

/// Its web is on the −y side.
struct Channel {
    double height = 0;
    double width = 0;
    double flangeThickness = 0;
    double webThickness = 0;
    double fillet = 0;
    bool operator==(const Channel&) const = default;
};

/// Its flange is on top.
struct Tee {
    double height = 0;
    double width = 0;
    double flangeThickness = 0;
    double webThickness = 0;
    double fillet = 0;
    bool operator==(const Tee&) const = default;
};

/// Its heel is at the bottom, on the −y side.
struct Angle {
    double height = 0;
    double width = 0;
    double thickness = 0;
    double fillet = 0;
    double toeRadius = 0;
    bool operator==(const Angle&) const = default;
};

struct Box {
    double height = 0;
    double width = 0;
    double thickness = 0;
    double radius = 0;
    bool operator==(const Box&) const = default;
};

using Shape = std::variant<Rectangle, Circle, Tube, GeneralShape, FibreShape, Polygon, IShape,
                           Channel, Tee, Angle, Box>;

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
    Shape shape{};
    std::optional<Point2> referenceAxis{};
    Overrides overrides{};
    /// The grid that cuts a shape with no fibres of its own.
    std::optional<std::array<int, 2>> fibres{};
    bool operator==(const Section&) const = default;
};

} // namespace diapason
