#pragma once

// Whether the members have enough divisions for the modes that were found.

#include "solver/assembly/structure.h"

namespace diapason {

/// A shape that solves (K + factor · G − eigenvalue · M) u = f.
struct JudgedShape {
    Index firstColumn = 0;
    Index columns = 0;     ///< Two for a complex shape; none to ask only whether a mode is missed.
    double eigenvalue = 0; ///< ω²; 0 in buckling.
    double factor = 1;     ///< On the prestress.
    double energy = 1;     ///< ω²·uᵀM·u; in buckling, uᵀK·u.
};

/// For a real mode of unit generalised mass.
inline JudgedShape judgedMode(Index column, double eigenvalue) {
    return {.firstColumn = column, .columns = 1, .eigenvalue = eigenvalue, .energy = eigenvalue};
}

/// Warns if the frequencies are over 1 % too high, or a lower mode is missed.
///
/// Each element is halved, with its ends kept where they are. With r the forces out of balance at
/// the new node and k its stiffness, releasing it gains the energy rᵀk⁻¹r, and the sum of those is
/// the error in the eigenvalue. If K + factor · G − ω²M is not positive definite there, the element
/// has a lower mode of its own. That covers bending, shear, stretch and twist, under all six
/// forces.
void checkDivisions(const Structure& structure, const Analysis& analysis,
                    const Eigen::MatrixXd& shapes, const std::vector<JudgedShape>& judged,
                    const Preload* prestress, std::vector<std::string>& warnings);

/// The same for buckling factors.
void checkBucklingDivisions(const Structure& structure, const Analysis& analysis,
                            const Eigen::MatrixXd& shapes, const std::vector<JudgedShape>& judged,
                            const Preload& prestress, std::vector<std::string>& warnings);

} // namespace diapason
