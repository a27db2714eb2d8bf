#pragma once

// The pieces of a text file, whatever the locale.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace diapason {

std::string_view trimmed(std::string_view text);
/// Of ASCII letters.
std::string upperCase(std::string_view text);

struct TextLine {
    std::size_t number; ///< From 1.
    std::string_view text;
};

/// With any kind of line ending.
std::vector<TextLine> linesIn(std::string_view text);

/// A finite number, which may have a plus sign or one of Fortran's exponents: 1.5D-3, 1.5-103.
std::optional<double> realFrom(std::string_view word);
std::optional<std::int64_t> wholeFrom(std::string_view word);

/// In quotes, cut short and with no control characters, for a message.
std::string quotedWord(std::string_view word);

/// The text up to the first byte that is not in `encoding`, and the number of bytes from there on.
std::pair<std::string, std::size_t> toUtf8(std::string bytes, const char* encoding);
/// The text itself if it is UTF-8, and otherwise read as Windows-1252.
std::string asUtf8(std::string_view text);
/// Whether any character beyond ASCII is written as UTF-8 writes it.
bool hasUtf8Letter(std::string_view text);

} // namespace diapason
