#pragma once

#include "solver/results/result.h"

namespace diapason {

/// One state of the structure: a static solution, or a mode loaded by its own inertia.
struct Term {
    Eigen::VectorXd motion;
    Eigen::VectorXd reactions;
    ElementLoads loads{}; ///< None for a mode.
    double eigenvalue = 0;
};

/// Bounds every displacement, reaction, member force and stress. With q the values of one of them
/// in the terms, those are ±‖mix · q‖; or if `mix` is empty, the least and the greatest of q.
/// `behaviour` is empty, or has a factor for each row of the mix, which gives the design motion.
BoundedSolution boundsOver(const Structure& structure, const std::vector<Term>& terms,
                           const Eigen::MatrixXd& mix, const Eigen::VectorXd& behaviour,
                           const Progress& progress);

} // namespace diapason
