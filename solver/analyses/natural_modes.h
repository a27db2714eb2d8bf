#pragma once

#include "solver/assembly/unknowns.h"
#include "solver/linalg/dense.h"

namespace diapason {

struct NaturalModes {
    /// ω², ascending, and fields of slots at unit generalised mass: at least those asked for, if
    /// they exist. Motions that strain nothing have exactly 0.
    Eigenpairs pairs;
    /// The static response to each probe of all the modes that are not in `pairs`.
    Eigen::MatrixXd remainder;
};

/// Solves K φ = ω² M φ. `probes` are fields of forces, one a column; there may be none.
NaturalModes naturalModes(const Structure& structure, const Unknowns& unknowns,
                          const SparseMatrix& mass, const ModalAnalysis& wanted,
                          const Eigen::MatrixXd& probes, const Progress& progress,
                          std::vector<std::string>& warnings);

double hertz(double eigenvalue);

} // namespace diapason
