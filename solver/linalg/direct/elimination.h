#pragma once

#include "solver/linalg/kernels/sparse.h"

#include <complex>

namespace diapason {

using Complex = std::complex<double>;

/// A row of a system of constraints Σ factor · variable = 0. Terms of one variable add up.
using ConstraintRow = std::vector<std::pair<Index, Complex>>;

/// All solutions of some constraints, as variables = (real + i · imaginary) · masters.
struct Solutions {
    std::vector<Index> masters; ///< The variables that stay independent, ascending.
    SparseMatrix real;
    SparseMatrix imaginary;
};

/// Solves each row for its first variable, or for a weightier one, but never for a `given` one.
///
/// `sizes` holds the typical size of each variable, and rows are scaled so that factor × size is
/// about 1. A row of which less than `tolerance` is left by the earlier ones repeats them, and is
/// dropped; so is one left with given variables alone.
Solutions eliminate(const std::vector<ConstraintRow>& rows, const Eigen::VectorXd& sizes,
                    double tolerance, const std::vector<bool>& given = {});

} // namespace diapason
