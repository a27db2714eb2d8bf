#pragma once

#include "solver/core/progress.h"
#include "solver/elements/element_matrices.h"
#include "solver/elements/slots.h"
#include "solver/linalg/kernels/sparse.h"

namespace diapason {

/// The sum of some elements' matrices, over all the slots. It is the same for any number of
/// threads.
SparseMatrix assemble(const Slots& numbering, const ElementMatrices& elements,
                      const Progress& progress);

/// The same for some of the elements.
SparseMatrix assembleSome(const Slots& numbering, const ElementMatrices& elements,
                          const Indices& chosen);

} // namespace diapason
