#pragma once

// How the copies of a sector meet to make a wheel.

#include "solver/core/vectors.h"
#include "solver/model/data/analysis.h"
#include "solver/model/geometry/layout.h"

namespace diapason {

struct NodePair {
    std::size_t right;
    std::size_t left;
};

struct Sector {
    Sector() = default;
    /// With no nodes yet.
    explicit Sector(const CyclicAnalysis& settings);

    int count = 1;
    Vector3 point = Vector3::Zero();
    Vector3 axis = Vector3::UnitZ(); ///< A unit vector.
    std::vector<NodePair> pairs;
    Indices onAxis;
    double mismatch = 0; ///< The furthest that a node is from where it should be.

    /// Takes the first sector to the one that is `sectors` further on.
    [[nodiscard]] Eigen::Isometry3d placement(int sectors) const;
    [[nodiscard]] Matrix3 turn(int sectors) const { return placement(sectors).linear(); }
    /// From the nearest point of the axis.
    [[nodiscard]] Vector3 radial(const Point3& position) const;
    /// Every node's position, with the left face and the axis where they would match exactly.
    [[nodiscard]] std::vector<Point3> idealPositions(const Layout& layout) const;
};

/// 10⁻⁴ of the model's size, but at most 1 % of its radius.
double usualTolerance(const Layout& layout, const Sector& sector);

struct SectorMatch {
    Sector sector;
    std::string field{};   ///< The key at fault.
    std::string failure{}; ///< Empty if the faces match.
    Indices culprits{};    ///< The nodes that `failure` names.
};

/// Pairs each node of the right face with the nearest of the left, once turned.
SectorMatch matchSector(const Layout& layout, const CyclicAnalysis& settings);

/// The nodal diameters that an analysis solves for.
std::vector<int> diametersOf(const CyclicAnalysis& settings);

} // namespace diapason
