#pragma once

#include <filesystem>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace diapason {

/// A file could not be read or written. The message names the file and the cause.
class FileError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A file in gzip's format is uncompressed.
std::string readBytes(const std::filesystem::path& path);

/// The text without its byte-order mark. UTF-16 and UTF-32 are converted to UTF-8.
std::string readTextFile(const std::filesystem::path& path);

enum class Durability {
    Synced,  ///< Survives a power cut: for what the user made.
    Buffered ///< Faster: for what can be computed again.
};

/// Writes beside the file, then renames, so that a failure leaves the old file whole.
void writeFileAtomically(const std::filesystem::path& path, std::string_view text,
                         Durability durability);

/// The same for text too long to hold: `nextPiece` is called until it returns nothing.
void streamFileAtomically(const std::filesystem::path& path,
                          const std::function<std::string()>& nextPiece, Durability durability);

/// Creates the folder and its parents, unless they exist.
void createFolder(const std::filesystem::path& folder);

} // namespace diapason
