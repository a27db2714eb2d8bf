#pragma once

#include "solver/analyses/cyclic/sector_model.h"
#include "solver/linalg/eigen/mode_finder.h"

namespace diapason {

/// The sector tied to itself for one nodal diameter: φ = T x, and TᴴK T x = λ TᴴM T x. Where T is
/// complex, that is solved as a real problem of twice the size.
class Diameter {
public:
    /// Keeps a reference to `model`. `mismatch` is that of the cut faces, over the model's size.
    Diameter(const SectorModel& model, int diameter, int sectors, double mismatch);

    [[nodiscard]] bool isDouble() const { return m_copies == 2; }

    /// From x to Re φ.
    [[nodiscard]] const SparseMatrix& realPart() const { return m_real; }

    /// Up to `count` of the lowest λ. Each has two columns of coordinates, Re φ and Im φ, with
    /// φᴴM φ = 1. So have `freeMotions`, which strain nothing where the faces match exactly.
    /// MasslessMechanism and NotPositiveDefinite are thrown in the model's coordinates.
    [[nodiscard]] Eigenpairs modes(Index count, bool verify, const Eigen::MatrixXd& freeMotions,
                                   const Progress& progress);
    /// Of those modes.
    [[nodiscard]] const ModeCheck& check() const { return m_check; }

private:
    [[nodiscard]] SparseMatrix tied(const SparseMatrix& matrix) const;
    [[nodiscard]] Eigenpairs search(Index count, bool verify, const SparseMatrix& freeMotions,
                                    const Progress& progress);

    const SectorModel& m_model;
    Index m_copies;
    double m_mismatch;
    std::vector<Index> m_masters;
    SparseMatrix m_real; ///< From x, as real numbers, to Re φ.
    SparseMatrix m_imaginary;
    std::vector<Index> m_blocks;
    ModeCheck m_check;
};

} // namespace diapason
