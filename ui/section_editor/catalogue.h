#pragma once

#include "solver/model/data/items.h"

class QWidget;

namespace diapason {

/// The built-in materials and rolled sections, in these units.
Project catalogue(UnitSystem units);

/// Lets the user search the materials or the sections. Nothing if they cancel.
std::optional<Item> chooseFromCatalogue(QWidget* parent, ItemKind kind, UnitSystem units);

} // namespace diapason
