#pragma once

// A node on the rim of some faces is also on their neighbours, and its force may belong to either.

#include "solver/assembly/structure.h"

namespace diapason {

Indices nodesOn(const Layout& layout, const SolidFace& face);

struct FaceShares {
    /// For each slot, the part of the force on it that acts through the faces.
    Eigen::VectorXd ofSlots;
    bool areEstimated = false; ///< Whether any force had to be divided.
};

/// A force at a node belongs to the faces around it that are `actedOn` at all their nodes in that
/// direction, by their areas. If there are none, it acts on the edge or the point, and counts in
/// full. `faces` is ascending.
FaceShares faceSharesOf(const Structure& structure, const std::vector<SolidFace>& faces,
                        const std::vector<bool>& actedOn);

} // namespace diapason
