#pragma once

#include "ui/scene/drawing.h"

namespace diapason {

struct Result;

/// "Bending moment my", for `force` from 0 to 5.
QString diagramName(Index force);

/// True of a load case and of bounds, if there are members.
bool hasDiagrams(const Result& result);

/// Plots one member force of such a result across each member. Bending moments lie
/// on the side in tension.
void addDiagram(Drawing& drawing, const Result& result, Index force);

} // namespace diapason
