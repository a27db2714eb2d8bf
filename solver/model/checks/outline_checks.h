#pragma once

#include "solver/model/data/problem.h"

namespace diapason {

/// Checks that a polygon, or the dimensions of a parametric shape, enclose one area.
void checkOutline(const Shape& shape, const Report& report);

/// `(y, z)`, for a message.
std::string placeText(const Point2& place);

} // namespace diapason
