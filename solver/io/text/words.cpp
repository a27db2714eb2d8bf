#include "solver/io/text/words.h"
#include "solver/core/translation.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <iconv.h>

namespace diapason {
namespace {

template <class T>
std::optional<T> parsed(std::string_view word) {
    word.remove_prefix(word.starts_with('+') && !word.starts_with("+-") ? 1 : 0);
    T value{};
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    return error == std::errc() && end == word.data() + word.size() ? std::optional(value)
                                                                    : std::nullopt;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string upperCase(std::string_view text) {
    std::string upper(text);
    for (char& c : upper) {
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    return upper;
}

std::vector<TextLine> linesIn(std::string_view text) {
    const char ending = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    // DOS ends a file with this mark.
    text.remove_suffix(text.ends_with('\x1a') ? 1 : 0);
    std::vector<TextLine> lines;
    while (!text.empty()) {
        lines.push_back({lines.size() + 1, text.substr(0, text.find(ending))});
        text.remove_prefix(std::min(lines.back().text.size() + 1, text.size()));
    }
    return lines;
}

std::optional<double> realFrom(std::string_view word) {
    std::optional<double> value = parsed<double>(word);
    if (!value) {
        std::string mended(word);
        const std::size_t sign = mended.find_last_of("+-");
        if (const std::size_t letter = mended.find_first_of("dD"); letter != std::string::npos) {
            mended[letter] = 'e';
        } else if (sign != std::string::npos && mended.find('.') < sign) {
            mended.insert(mended.begin() + static_cast<std::ptrdiff_t>(sign), 'e');
        }
        value = parsed<double>(mended);
    }
    return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<std::int64_t> wholeFrom(std::string_view word) {
    return parsed<std::int64_t>(word);
}

std::string quotedWord(std::string_view word) {
    constexpr std::size_t longest = 60;
    std::string text = asUtf8(word.substr(0, longest));
    std::ranges::replace_if(text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, '?');
    return Tr::tr("\"{}\"", word.size() > longest ? text + "…" : text);
}

std::pair<std::string, std::size_t> toUtf8(std::string bytes, const char* encoding) {
    std::string text(3 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) != -1) {
        iconv(converter, &in, &inLeft, &out, &outLeft);
        iconv_close(converter);
    }
    text.resize(text.size() - outLeft);
    return {std::move(text), inLeft};
}

bool hasUtf8Letter(std::string_view text) {
    const auto continues = [](char c) { return (c & 0xC0) == 0x80; };
    for (std::size_t place = 0; place < text.size(); ++place) {
        const auto size =
            static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(text[place])));
        if (size >= 2 && size <= 4 && place + size <= text.size() &&
            std::ranges::all_of(text.substr(place + 1, size - 1), continues)) {
            return true;
        }
    }
    return false;
}

std::string asUtf8(std::string_view text) {
    for (const char* encoding : {"UTF-8", "WINDOWS-1252"}) {
        if (const auto [converted, left] = toUtf8(std::string(text), encoding); left == 0) {
            return converted;
        }
    }
    return toUtf8(std::string(text), "ISO-8859-1").first;
}

} // namespace diapason
