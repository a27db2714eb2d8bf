#pragma once

// A language is one file in resources/translations, from English to its own text. It serves Qt's
// tr(), and the solver's labels and messages, which know nothing of Qt.

#include <QString>

#include <string_view>

namespace diapason {

/// `en` or `fr`; any other is English. Widgets that exist keep their text.
void useLanguage(const QString& code);

/// The user's choice, or else the system's.
QString preferredLanguage();
void preferLanguage(const QString& code);

/// A label or a message of the solver. In a message, each {} of an entry stands for any text.
QString translated(std::string_view english);

} // namespace diapason
