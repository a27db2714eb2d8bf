#pragma once

#include "solver/io/text/number_columns.h"

#include <QString>

class QWidget;

namespace diapason {

/// Reads (time, value) pairs. Asks which column if there are several, and for a factor if its
/// header has a unit that is not the project's. A function's periods become frequencies, and the
/// user is told; a spectrum must be of accelerations. Nothing if the user cancels. Throws
/// ColumnsError.
std::optional<Points> pointsFromText(QWidget* parent, std::string_view text, Quantity quantity,
                                     UnitSystem units, Quantity abscissa = Quantity::Time);

/// Empty if the user cancels.
QString askForColumns(QWidget* parent);

/// As `pointsFromText`, but shows any failure itself. Nothing for an empty path.
std::optional<Points> pointsFromFile(QWidget* parent, const QString& path, Quantity quantity,
                                     UnitSystem units, Quantity abscissa = Quantity::Time);

} // namespace diapason
