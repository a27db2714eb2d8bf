#pragma once

#include "ui/common/display_units.h"

class QWidget;

namespace diapason {

/// Starts from those in use, as they apply to a project in `stored`. Nothing if it is cancelled.
std::optional<DisplayUnits> askForUnits(QWidget* parent, UnitSystem stored);

} // namespace diapason
