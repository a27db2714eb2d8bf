#pragma once

#include "ui/scene/drawing.h"
#include "ui/scene/member_painter.h"

namespace diapason {

struct Result;
struct State;

/// "Bending moment my", for `force` from 0 to 5.
QString diagramName(Index force);

/// Whether it has members, and their forces.
bool hasDiagrams(const Result& result);

/// Plots one member force of such a result across each member: in a real state, over the cycle of a
/// complex one's two parts, or with no `parts`, its extremes. Bending moments lie on the side in
/// tension.
void addDiagram(Drawing& drawing, const Result& result, std::span<const State> parts, Index force,
                const MemberPainter& members);

} // namespace diapason
