#pragma once

#include "solver/core/vectors.h"
#include "solver/materials/fibre_law.h"
#include "solver/model/data/section.h"

namespace diapason {

/// A point area with no inertia of its own.
struct Fibre {
    Vector2 at; ///< In the section's coordinates.
    double area;
    const Material* material;
    Eigen::AlignedBox2d cell{}; ///< The rectangle that it is cut from; empty for a bar.
    double warping = 0;         ///< Its strain under a unit bimoment.

    [[nodiscard]] FibreLaw law() const { return fibreLawOf(*material); }
};

/// The material of that name, or else `fallback`.
const Material& materialOr(const std::vector<Material>& materials, const std::string& name,
                           const Material& fallback);

/// The cells of a valid section, z varying fastest, then its bars; none for a general section. A
/// shape with no grid of its own is cut 16 times each way. The fibres point into `materials`, or to
/// `material`, the member's.
std::vector<Fibre> fibresOf(const Section& section, const std::vector<Material>& materials,
                            const Material& material);

} // namespace diapason
