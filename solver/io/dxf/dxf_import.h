#pragma once

// Turns a DXF file into a project.

#include "solver/io/text/imported.h"

#include <filesystem>

namespace diapason {

/// By its extension, in either case.
bool isDxfFile(const std::filesystem::path& path);

/// A project with one section, named after the file. `unit` is that of the drawing; with
/// `LengthUnit::Project` the file must state its own. Throws FileError.
Imported importDxf(const std::filesystem::path& path, LengthUnit unit, UnitSystem units);

} // namespace diapason
