#pragma once

#include "solver/assembly/mobility.h"
#include "solver/results/result.h"

namespace diapason {

/// Solves K u = f, refining u against the element forces until round-off is all that is left.
StaticSolution solveStatic(const Structure& structure, const Analysis& analysis,
                           const LoadCase& loadCase, const Progress& progress,
                           std::vector<std::string>& warnings);

/// The same for one of the project's cases, as a result in its own right.
StaticSolution solveLoadCase(const Structure& structure, const Analysis& analysis,
                             const std::string& loadCase, const Progress& progress,
                             std::vector<std::string>& warnings);

/// Adds to `motion` what balances `forces`. With `ties`, the unknowns are ties · x.
void equilibrate(const Structure& structure, const Unknowns& unknowns, const Mobility& mobility,
                 const SparseMatrix* ties, const Eigen::VectorXd& forces, Eigen::VectorXd& motion,
                 const Progress& progress);

/// Of a load case. Throws Mechanism if one acts on a motion that its node does not have.
Eigen::VectorXd forcesOf(const Structure& structure, const Unknowns& unknowns,
                         const std::string& loadCase);

/// What the supports exert, given the forces by which the elements' exceed the loads.
Eigen::VectorXd reactionsFrom(const Structure& structure, const Unknowns& unknowns,
                              const Eigen::VectorXd& excess);
Indices supportedNodes(const Structure& structure, const Unknowns& unknowns);

} // namespace diapason
