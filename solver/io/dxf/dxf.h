#pragma once

#include "solver/model/data/project.h"

#include <stdexcept>

namespace diapason {

/// The message names the line or the place, and the cause.
class DxfError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct DxfOutline {
    Polygon polygon;              ///< In the drawing's units, with its X as y and its Y as z.
    std::optional<double> metres; ///< That unit, if the file states it.
    Names notes;                  ///< On what was left out or assumed.
};

/// Joins the curves that a text DXF shows in model space, those of its blocks too, into closed
/// loops. The largest is the outline, and the others its holes. Text, dimensions and hatching are
/// passed over; any other entity, or a loop left open, is refused. Throws DxfError.
DxfOutline parseDxf(std::string_view text);

} // namespace diapason
