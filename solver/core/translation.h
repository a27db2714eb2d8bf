#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

namespace diapason {

/// Gives the translation of an English text, or that text if it has none. Any thread may call it.
using Translator = std::string (*)(std::string_view english);

/// For the whole process. Until one is set, or with null, everything is in English.
void setTranslator(Translator translator);

/// While one of these lives, its thread's messages are in English, as those in files must be.
class InEnglish {
public:
    InEnglish();
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;
    ~InEnglish();
};

} // namespace diapason

/// The texts that people read. It is in no namespace, so that Qt Linguist files them all under Tr.
/// `lupdate` finds the literals in calls of `tr` and
/// `noop`.
struct Tr {
    /// A message: its template is translated, and then filled in. A translation may reorder the
    /// arguments, as {1} and {0}.
    template <class... Arguments>
    static std::string tr(fmt::format_string<Arguments...> english, Arguments&&... arguments) {
        return fill(english, fmt::make_format_args(arguments...));
    }

    /// Marks a label, which stays in English until it is given to `shown`.
    static constexpr const char* noop(const char* english) { return english; }
    static std::string shown(std::string_view label);

private:
    static std::string fill(fmt::string_view english, fmt::format_args arguments);
};
