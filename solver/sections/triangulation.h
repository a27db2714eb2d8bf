#pragma once

#include "solver/model/geometry/section_geometry.h"

namespace diapason {

struct Triangle {
    std::array<std::size_t, 3> corners; ///< Anticlockwise.
    std::size_t region;
};

struct Triangulation {
    Points points;
    std::vector<Triangle> triangles;
};

/// Covers the regions with triangles that match where the regions touch. If `wellShaped`, points
/// are added until no angle is under 20°, but for the outline's own, so thin walls get small
/// triangles. Stops a little past limits::sectionTriangles.
Triangulation triangulate(const std::vector<Region>& regions, bool wellShaped);

} // namespace diapason
