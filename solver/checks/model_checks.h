#pragma once

// Warnings of models that can be solved, but that do not mean what they seem to.

#include "solver/assembly/unknowns.h"

#include <complex>

namespace diapason {

/// A spring that acts across the line between its nodes makes a couple that nothing balances.
void checkSpringsApart(const Structure& structure, const Analysis& analysis,
                       std::vector<std::string>& warnings);

/// A nodal load on a face is on each of its nodes, so its total changes with the mesh. That is as
/// meant in a deck, whose solid is passed over.
void checkNodalLoadsOnFaces(const Structure& structure, const Analysis& analysis,
                            std::vector<std::string>& warnings);

/// A displacement that one case of a combination imposes on a free node holds it under the others.
void checkImposedInCombinations(const Structure& structure, const Analysis& analysis,
                                std::vector<std::string>& warnings);

/// Statics cannot share a load between supports that a link or an equation joins rigidly.
void checkRedundantSupports(const Structure& structure, const Unknowns& unknowns,
                            const Eigen::VectorXd& reactions, std::vector<std::string>& warnings);

/// Stops act only in a transient. Warns of one that is passed in one of `states` states, where
/// `motion` gives the value of a slot; if `reverses`, at any phase of it.
void checkStopsOpen(const Structure& structure, Index states, bool reverses,
                    const std::function<std::complex<double>(Index slot, Index state)>& motion,
                    std::vector<std::string>& warnings);

} // namespace diapason
