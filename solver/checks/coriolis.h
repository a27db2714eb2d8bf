#pragma once

#include "solver/assembly/structure.h"
#include "solver/elements/body_field.h"
#include "solver/linalg/kernels/dense.h"
#include "solver/linalg/kernels/sparse.h"

namespace diapason {

/// Warns if Coriolis forces, which no analysis includes, would move one of the first `count` modes
/// by over 1 %. A complex mode has two columns, its real and its imaginary part.
///
/// They couple two modes by c = φⱼᴴ·M·(2Ω × φᵢ), whose frequencies then solve
/// (ωᵢ² − ω²)(ωⱼ² − ω²) = ω²|c|².
void checkCoriolis(const Structure& structure, const SparseMatrix& mass, const BodyField& field,
                   const Eigenpairs& modes, Index count, std::vector<std::string>& warnings);

} // namespace diapason
