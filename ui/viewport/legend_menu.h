#pragma once

#include "ui/scene/legend.h"

class QWidget;

namespace diapason {

/// Offers its range and its bands. Returns whether `style` has changed.
bool openLegendMenu(QWidget* parent, QPoint at, const Legend& legend, LegendStyle& style);

} // namespace diapason
