#include "solver/core/translation.h"

#include <fmt/format.h>

#include <atomic>

namespace diapason {
namespace {

std::atomic<Translator> translatorInUse = nullptr;
thread_local int englishScopes = 0;

} // namespace

void setTranslator(Translator translator) {
    translatorInUse = translator;
}

InEnglish::InEnglish() {
    ++englishScopes;
}

InEnglish::~InEnglish() {
    --englishScopes;
}

} // namespace diapason

std::string Tr::shown(std::string_view label) {
    const diapason::Translator translator = diapason::translatorInUse;
    return translator != nullptr && diapason::englishScopes == 0 ? translator(label)
                                                                 : std::string(label);
}

std::string Tr::fill(fmt::string_view english, fmt::format_args arguments) {
    try {
        return fmt::vformat(shown({english.data(), english.size()}), arguments);
    } catch (const fmt::format_error&) {
        // A faulty translation must not hide the message.
        return fmt::vformat(english, arguments);
    }
}
