#pragma once

#include "solver/core/vectors.h"
#include "solver/model/data/section.h"

#include <functional>

namespace diapason {

/// A patch, a bar or a point of a polygon.
struct Part {
    enum class Kind { Patch, Bar, Point };

    Kind kind = Kind::Patch;
    std::size_t index = 0;
    std::size_t ring = 0; ///< Of a point: 0 for the outline, then the holes.
    bool operator==(const Part&) const = default;
};

/// A point that can be dragged.
struct Handle {
    Vector2 at;
    /// Changes a copy of the section that the handle was made from.
    std::function<void(Section&, const Vector2& to)> move;
    std::optional<Part> part{};
    std::string_view name{}; ///< Of the dimension that it sets.
    double value = 0;
};

std::vector<Handle> handlesOf(const Shape& shape);

/// Moves a whole patch by its lower corner.
Handle patchHandle(const FibreShape& shape, std::size_t index);

bool hasPart(const Shape& shape, const Part& part);
/// Deleting a point of a triangular hole deletes the hole.
void removePart(Shape& shape, const Part& part);
/// Null for a part that has no material.
std::string* materialOf(Shape& shape, const Part& part);

Points& ringOf(Polygon& polygon, std::size_t ring);
const Points& ringOf(const Polygon& polygon, std::size_t ring);

} // namespace diapason
