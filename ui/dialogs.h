#pragma once

#include <QString>

class QWidget;

namespace diapason {

/// Starts in the folder of the file `beside`. Returns nothing if the user cancels.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& beside,
                       const QString& name, const QString& kind, const QString& suffix);

/// `causes` has one on each line; past the first few, they go under Details.
void showFailure(QWidget* parent, const QString& what, const QString& causes);

} // namespace diapason
