#pragma once

#include <string>
#include <vector>

namespace diapason {

// The commands throw InputError and FileError for bad input.

enum class ExitStatus { Done = 0, Unsolved = 1, BadInput = 2 };

struct RunOptions {
    std::string project;
    std::vector<std::string> analyses; ///< Empty for all.
    std::string folder;
    bool paraview = false;
};

/// `diapason-cli run`. An analysis that fails does not stop the others.
ExitStatus runCommand(const RunOptions& options);

struct SectionsOptions {
    std::string project;
    std::string folder;
    std::vector<double> forces; ///< Six of them, or none.
};

/// `diapason-cli sections`.
ExitStatus sectionsCommand(const SectionsOptions& options);

} // namespace diapason
