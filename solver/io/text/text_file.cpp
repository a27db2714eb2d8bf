#include "solver/io/text/text_file.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/io/text/words.h"

#include <fmt/core.h>

#include <array>
#include <cstdio>
#include <memory>
#include <random>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>
#include <zlib.h>

namespace diapason {
namespace {

namespace fs = std::filesystem;
using namespace std::string_view_literals;

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

[[noreturn]] void failToRead(const fs::path& path, std::string_view cause) {
    throw FileError(Tr::tr("cannot read \"{}\": {}", path.string(), cause));
}

[[noreturn]] void failToWrite(const fs::path& path, std::string_view cause) {
    throw FileError(Tr::tr("cannot write \"{}\": {}", path.string(), cause));
}

std::string lastError() {
    return std::generic_category().message(errno);
}

/// The wide encoding shown by a byte-order mark, or by the zeros of a first ASCII character.
const char* wideEncoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return "UTF-32";
    }
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return "UTF-16";
    }
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
    return nullptr;
}

} // namespace

std::string readBytes(const fs::path& path) {
    // zlib passes on a file that is not compressed as it is.
    const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(path.c_str(), "rb"), gzclose);
    if (!file) {
        failToRead(path, lastError());
    }
    std::string bytes;
    std::array<char, 65536> buffer{};
    for (int count = 1; count > 0;) {
        count = gzread(file.get(), buffer.data(), buffer.size());
        int error = Z_OK;
        gzerror(file.get(), &error);
        if (error != Z_OK) {
            failToRead(path, error == Z_ERRNO
                                 ? lastError()
                                 : Tr::tr("it is compressed, and damaged or cut short"));
        }
        bytes.append(buffer.data(), static_cast<std::size_t>(count));
        if (bytes.size() > limits::fileBytes) {
            failToRead(path, Tr::tr("it exceeds the limit of {} bytes", limits::fileBytes));
        }
    }
    return bytes;
}

std::string readTextFile(const fs::path& path) {
    std::string bytes = readBytes(path);
    if (const char* encoding = wideEncoding(bytes)) {
        const auto [text, left] = toUtf8(bytes, encoding);
        if (left != 0) {
            failToRead(path, Tr::tr("it starts as {} text but byte {} is not; save it as UTF-8",
                                    encoding, bytes.size() - left + 1));
        }
        return text;
    }
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    return bytes.erase(0, bytes.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
}

void createFolder(const fs::path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) {
        throw FileError(
            Tr::tr("cannot create the folder \"{}\": {}", folder.string(), error.message()));
    }
}

void writeFileAtomically(const fs::path& path, std::string_view text, Durability durability) {
    streamFileAtomically(
        path, [&text] { return std::string(std::exchange(text, {})); }, durability);
}

void streamFileAtomically(const fs::path& path, const std::function<std::string()>& nextPiece,
                          Durability durability) {
    // Through a symbolic link, it is the target that is replaced.
    std::error_code ignored;
    fs::path target = fs::canonical(path, ignored);
    if (target.empty()) {
        target = path;
    }
    struct stat old{};
    const bool exists = ::stat(target.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        failToWrite(path, Tr::tr("it is not a regular file"));
    }
    if (exists && ::access(target.c_str(), W_OK) != 0) {
        failToWrite(path, lastError());
    }

    const fs::path temporary =
        target.parent_path() / fmt::format(".diapason-{:08x}.tmp", std::random_device()());
    File file(std::fopen(temporary.c_str(), "wbx"));
    if (!file) {
        failToWrite(path, lastError());
    }
    if (exists) {
        // Some file systems have no permissions; that is no reason to fail.
        ::fchmod(fileno(file.get()), old.st_mode & ACCESSPERMS);
    }
    try {
        bool written = true;
        for (std::string piece = nextPiece(); written && !piece.empty();
             piece = written ? nextPiece() : "") {
            written = std::fwrite(piece.data(), 1, piece.size(), file.get()) == piece.size();
        }
        if (!written || std::fflush(file.get()) != 0 ||
            (durability == Durability::Synced && ::fsync(fileno(file.get())) != 0) ||
            std::fclose(file.release()) != 0 ||
            std::rename(temporary.c_str(), target.c_str()) != 0) {
            failToWrite(path, lastError());
        }
    } catch (...) {
        fs::remove(temporary, ignored);
        throw;
    }
}

} // namespace diapason
