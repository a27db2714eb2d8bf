#pragma once

#include "solver/sections/section_properties.h"

namespace diapason {

/// The stress at points of a section under unit forces, a row for each point. They run along the
/// true outline, with some inside, where shear may peak. Shear is Saint-Venant's at Poisson's ratio
/// 0, and is not read beside a sharp inner corner, where it has no bound.
struct StressPoints {
    /// Under n, my and mz about the centroid, and the bimoment. No rows for a general section.
    Eigen::MatrixX4d normal;
    /// τxy and τxz under vy, vz and the torque about the shear centre; zero unless `hasShear`.
    std::array<Eigen::MatrixX3d, 2> shear;
    Eigen::ArrayXd perStrength; ///< 1/strength, or 0 where the material has none.
    bool hasShear = false;      ///< False unless the section is one body.
    bool isRound = false;       ///< Then the forces may be turned about its axis.

    [[nodiscard]] bool isEmpty() const { return normal.rows() == 0; }
    [[nodiscard]] bool hasStrength() const { return (perStrength > 0).any(); }
};

/// `properties` are those of a member of that section and material.
StressPoints stressPointsOf(const Section& section, const std::vector<Material>& materials,
                            const Material& material, const SectionProperties& properties);

} // namespace diapason
