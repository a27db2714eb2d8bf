#pragma once

#include <QSurfaceFormat>

namespace diapason {

/// What VTK needs.
QSurfaceFormat openGlFormat();

/// Whether the display gives that. It is tried once.
bool hasOpenGl();

} // namespace diapason
