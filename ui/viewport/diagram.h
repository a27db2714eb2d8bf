#pragma once

#include "ui/viewport/drawing.h"

namespace diapason {

class Structure;
struct StaticSolution;

/// "Bending moment my", for `force` from 0 to 5.
QString diagramName(Index force);

/// Plots one member force across each member. Bending moments lie on the side in tension.
void addDiagram(Drawing& drawing, const Structure& structure, const StaticSolution& solution,
                Index force);

} // namespace diapason
