#pragma once

// Cuts the curves of a DXF into straight pieces.

#include "solver/io/dxf/dxf_file.h"

#include <numbers>

namespace diapason {

using DxfPath = std::vector<Point3>;

/// The most that a curve turns along one piece: 5°.
inline constexpr double dxfTurn = std::numbers::pi / 36;

/// A curve that turns less than this is straight, but for round-off.
inline constexpr double dxfStraight = 1e-5;

/// In the coordinates of the drawing, or of the entity's block. Each arc or spline has at least
/// `fewest` pieces, so that a shallow one keeps its rise. Refuses an entity that is no curve.
DxfPath pathOf(const DxfEntity& entity, int fewest);

} // namespace diapason
