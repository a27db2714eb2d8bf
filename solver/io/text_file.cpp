#include "solver/io/text_file.h"

#include "solver/model/limits.h"

#include <fmt/core.h>

#include <array>
#include <cstdio>
#include <iconv.h>
#include <memory>
#include <random>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>

namespace diapason {
namespace {

namespace fs = std::filesystem;
using namespace std::string_view_literals;

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

[[noreturn]] void fail(std::string_view verb, const fs::path& path, std::string_view cause) {
    throw FileError(fmt::format("cannot {} \"{}\": {}", verb, path.string(), cause));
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

std::string toUtf8(std::string bytes, const char* encoding, const fs::path& path) {
    std::string text(2 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) != -1) {
        iconv(converter, &in, &inLeft, &out, &outLeft);
        iconv_close(converter);
    }
    if (inLeft != 0) {
        fail("read", path,
             fmt::format("it starts as {} text but byte {} is not; save it as UTF-8", encoding,
                         bytes.size() - inLeft + 1));
    }
    text.resize(text.size() - outLeft);
    return text;
}

} // namespace

std::string readTextFile(const fs::path& path) {
    const File file(std::fopen(path.c_str(), "rb"));
    if (!file) {
        fail("read", path, lastError());
    }
    std::string bytes;
    std::array<char, 65536> buffer{};
    while (std::feof(file.get()) == 0) {
        bytes.append(buffer.data(), std::fread(buffer.data(), 1, buffer.size(), file.get()));
        if (std::ferror(file.get()) != 0) {
            fail("read", path, lastError());
        }
        if (bytes.size() > limits::fileBytes) {
            fail("read", path, fmt::format("it exceeds the limit of {} bytes", limits::fileBytes));
        }
    }
    if (const char* encoding = wideEncoding(bytes)) {
        return toUtf8(std::move(bytes), encoding, path);
    }
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    return bytes.erase(0, bytes.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
}

void createFolder(const fs::path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) {
        fail("create the folder", folder, error.message());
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
        fail("write", path, "it is not a regular file");
    }
    if (exists && ::access(target.c_str(), W_OK) != 0) {
        fail("write", path, lastError());
    }

    const fs::path temporary =
        target.parent_path() / fmt::format(".diapason-{:08x}.tmp", std::random_device()());
    File file(std::fopen(temporary.c_str(), "wbx"));
    if (!file) {
        fail("write", path, lastError());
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
            fail("write", path, lastError());
        }
    } catch (...) {
        fs::remove(temporary, ignored);
        throw;
    }
}

} // namespace diapason
