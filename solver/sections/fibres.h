#pragma once

#include "solver/model/vectors.h"

namespace diapason {

/// A point area with no inertia of its own.
struct Fibre {
    Vector2 at; ///< In the section's coordinates.
    double area;
    const Material* material;
};

/// The patches' cells, z varying fastest, then the bars. A fibre that names no known material has
/// `fallback`. The fibres point into `materials`.
std::vector<Fibre> cutIntoFibres(const FibreShape& shape, const std::vector<Material>& materials,
                                 const Material& fallback);

} // namespace diapason
