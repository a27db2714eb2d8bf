#pragma once

// A language is one Qt Linguist file in resources/translations. It serves Qt's tr(), and the
// solver's Tr, which knows nothing of Qt.

#include "solver/core/translation.h"

#include <QString>

#include <string_view>

namespace diapason {

/// `en` or `fr`; any other is English. Widgets that exist keep their text.
void useLanguage(const QString& code);

/// The user's choice, or else the system's.
QString preferredLanguage();
void preferLanguage(const QString& code);

/// A label that `Tr::noop` has marked. Any other text is returned as it is.
QString translated(std::string_view label);

} // namespace diapason
