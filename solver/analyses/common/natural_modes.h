#pragma once

#include "solver/assembly/mobility.h"
#include "solver/linalg/eigen/mode_finder.h"

namespace diapason {

struct NaturalModes {
    /// ω², ascending, and fields of slots at unit generalised mass: at least those asked for, if
    /// they exist. Motions that strain nothing have exactly 0.
    Eigenpairs pairs;
    /// The static response to each probe of all the modes that are not in `pairs`.
    Eigen::MatrixXd remainder;
    std::string check{}; ///< What the count and the residuals showed.
    Index available = 0; ///< The number of modes that the structure has.
};

struct ModeRequest {
    int modes;
    bool verify;
    std::optional<Interval> band{}; ///< In Hz; replaces `modes`.
    /// Added to the stiffness of a structure whose only free motions are spins. A mode that it
    /// makes unstable has 0.
    const SparseMatrix* prestress = nullptr;
    Rotors rotors = Rotors::Counted;
};

/// Solves K φ = ω² M φ. `probes` are fields of forces, one a column; there may be none. Idle
/// spins are not among the modes.
NaturalModes naturalModes(const Structure& structure, const Unknowns& unknowns,
                          const SparseMatrix& mass, const ModeRequest& wanted,
                          const Eigen::MatrixXd& probes, const Progress& progress,
                          std::vector<std::string>& warnings);

/// The diagonal of the modal damping matrix, without the dampers.
Eigen::VectorXd modalDamping(const ModalDamping& damping, const Eigen::VectorXd& eigenvalues);
/// Φᵀ C Φ for the dampers; empty if there are none.
Eigen::MatrixXd modalDampers(const Structure& structure, const Eigen::MatrixXd& shapes);

/// Throws SolveError if nothing has mass, or nothing is free.
void requireModes(const Unknowns& unknowns, const SparseMatrix& mass);

/// The Rayleigh `quotient` of a mode's element energies, in place of its eigenvalue. Their
/// difference is what round-off in K did to the mode, and is refused if it is large; the quotient
/// is in error by about its square. `prestress` is the share of the geometric stiffness.
double refined(const Structure& structure, double eigenvalue, double quotient,
               const Eigen::VectorXd& shape, double prestress = 0);

/// The count, less the idle spins that were found with the modes.
ModeCheck withoutSpins(ModeCheck check, Index spins);

/// Words for the checks of one search, or of one in each nodal diameter. A check that fails is a
/// warning.
std::string judge(const std::vector<ModeCheck>& checks, std::vector<std::string>& warnings);

} // namespace diapason
