#pragma once

// What a DXF shows in model space: its layers applied, and its blocks put in place.

#include "solver/io/dxf/dxf_file.h"

namespace diapason {

struct VisibleCurves {
    std::vector<Points> paths;
    Names notes; ///< On what was left out or assumed.
};

/// Refuses curves that are not all in one plane parallel to XY. Throws DxfError.
VisibleCurves visibleCurves(const DxfFile& file);

} // namespace diapason
