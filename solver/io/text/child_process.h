#pragma once

#include "solver/core/progress.h"

#include <filesystem>
#include <string>
#include <vector>

namespace diapason {

/// A temporary folder that only this user can enter, removed with all it holds.
class PrivateFolder {
public:
    PrivateFolder();
    PrivateFolder(const PrivateFolder&) = delete;
    PrivateFolder& operator=(const PrivateFolder&) = delete;
    ~PrivateFolder();

    [[nodiscard]] const std::filesystem::path& path() const { return m_path; }

private:
    std::filesystem::path m_path;
};

/// Runs a program from the PATH, with no shell, and with `folder` as its working folder and its
/// home. Its output goes to the file `log` there. Returns whether it exited with 0. Throws
/// FileError if it cannot start; on a request to stop, kills it and throws Cancelled.
bool runProgram(std::vector<std::string> arguments, const PrivateFolder& folder,
                const std::string& log, const Progress& progress);

} // namespace diapason
