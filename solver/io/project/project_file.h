#pragma once

#include "solver/model/data/problem.h"

#include <filesystem>

namespace diapason {

inline constexpr std::string_view formatName = "diapason";
inline constexpr int formatVersion = 1;

/// Reads a project from JSON text. If any of it cannot be held, throws InputError with those
/// problems and what `validate` finds in the rest. Otherwise returns the project, valid or not, so
/// that unfinished work can be reopened. Mesh files are read from `folder`.
Project parseProject(std::string_view text, const std::filesystem::path& folder = {});

/// JSON text with a fixed key order and short lines, which `parseProject` reads back exactly.
std::string formatProject(const Project& project);

/// The JSON Schema of the keys, types and ranges that the reader takes. Rules that tie fields
/// together are not in it.
std::string projectSchema();

/// Both throw FileError too. A failed write leaves the old file whole.
Project readProjectFile(const std::filesystem::path& path);
void writeProjectFile(const std::filesystem::path& path, const Project& project);

} // namespace diapason
