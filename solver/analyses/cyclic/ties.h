#pragma once

#include "solver/assembly/structure.h"
#include "solver/linalg/direct/elimination.h"
#include "solver/model/geometry/sector.h"

namespace diapason {

/// What joins a sector to the next: left · φ = exp(i·k·α) · right · φ, a row for each motion.
///
/// A node on the axis is its own neighbour. Its rows then leave it the axial motion for k = 0, a
/// circular one for k = 1, and none above.
struct Ties {
    SparseMatrix left;
    SparseMatrix right;
    /// Rows that go half way round: the warping of spokes that run straight through the axis.
    SparseMatrix across;

    /// The same on other variables, which `map` takes to these.
    [[nodiscard]] Ties on(const SparseMatrix& map) const;
    [[nodiscard]] std::vector<ConstraintRow> rows(int diameter, int sectors) const;
};

/// On the slots.
Ties tiesOf(const Structure& structure, const Sector& sector);

} // namespace diapason
