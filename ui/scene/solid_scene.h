#pragma once

#include "ui/scene/scene.h"
#include "ui/scene/solid_painter.h"

namespace diapason {

/// The plane that `options` asks for, within a box; nothing if it asks for none.
std::optional<ClipPlane> clipPlaneIn(const Eigen::AlignedBox3d& box, const SceneOptions& options);

/// The solids of a model at rest, tinted by material. One with faulty elements is drawn as a frame,
/// with those elements marked. `loadCase`, which may be null, colours the faces under pressure.
void addSolids(Drawing& drawing, const Project& project, const Layout& layout,
               const Selection& selection, const LoadCase* loadCase, const SceneOptions& options);

} // namespace diapason
