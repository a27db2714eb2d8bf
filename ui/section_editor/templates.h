#pragma once

// Shapes to start from. Each returns nothing if the user cancels.

#include "solver/model/data/project.h"

class QWidget;

namespace diapason {

/// Three patches, from the sizes and fibre counts of the flanges and the web.
std::optional<Shape> askForFibreI(QWidget* parent, UnitSystem units);

/// One patch, and a row of bars of that material near its top and its bottom.
std::optional<Shape> askForReinforcedRectangle(QWidget* parent, UnitSystem units,
                                               const std::string& barMaterial);

/// Shows any failure itself.
std::optional<Shape> askForDxf(QWidget* parent, UnitSystem units);

} // namespace diapason
