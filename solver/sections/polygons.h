#pragma once

#include "solver/core/vectors.h"
#include "solver/model/geometry/section_geometry.h"

namespace diapason {

/// The moments of a quantity spread over a section.
struct Distribution {
    double total = 0;
    Vector2 centre = Vector2::Zero();
    /// [[∫y², ∫yz], [∫yz, ∫z²]] about `centre`.
    Matrix2 second = Matrix2::Zero();
};

/// Of the area itself. Exact.
Distribution areaOf(const Region& region);

/// ∫p·|p|² dA, with p from `origin`. Exact.
Vector2 thirdMoment(const Region& region, const Vector2& origin);

/// The part of a region whose coordinate `axis` lies within `range`. Its rings may run back along
/// the cuts, which changes no integral.
Region clipped(const Region& region, std::size_t axis, const Interval& range);

Eigen::AlignedBox2d boundsOf(const std::vector<Region>& regions);

} // namespace diapason
