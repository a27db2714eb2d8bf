#include "solver/io/dxf/dxf_import.h"

#include "solver/core/translation.h"
#include "solver/io/dxf/dxf.h"
#include "solver/io/text/text_file.h"
#include "solver/io/text/words.h"
#include "solver/model/checks/outline_checks.h"
#include "solver/model/data/quantities.h"
#include "solver/model/fields/references.h"

namespace diapason {
namespace {

double metresOf(DxfOutline& drawing, LengthUnit unit) {
    const std::optional<double> stated = drawing.metres;
    if (unit == LengthUnit::Project) {
        if (!stated) {
            throw DxfError(
                Tr::tr("the drawing states no unit that is known; give it with --unit: m, cm, "
                       "mm or in"));
        }
        // Many programs write a default there, whatever was drawn.
        drawing.notes.push_back(
            Tr::tr("the drawing's unit is taken as {:g} mm, as it states; --unit sets another",
                   *stated * 1e3));
        return *stated;
    }
    const double given = lengthOf(unit, UnitSystem::MetreKilogram);
    if (stated && *stated != given) {
        drawing.notes.push_back(Tr::tr("the drawing states a unit of {:g} mm, but is read in {}",
                                       *stated * 1e3,
                                       lengthUnitNames.at(static_cast<std::size_t>(unit))));
    }
    return given;
}

Imported convert(DxfOutline drawing, const std::string& name, LengthUnit unit, UnitSystem units) {
    checkOutline(drawing.polygon, [](const std::string& field, const std::string& message) {
        throw DxfError(Tr::tr("the loops do not make one section: {}: {}", field, message));
    });
    const double factor = metresOf(drawing, unit) / metresIn(units);
    const auto scale = [factor](Points& ring) {
        for (Point2& point : ring) {
            point = {rounded(factor * point[0], 14), rounded(factor * point[1], 14)};
        }
    };
    scale(drawing.polygon.outline);
    std::ranges::for_each(drawing.polygon.holes, scale);
    Imported imported{{{.heading = {.units = units}}}, drawing.notes};
    imported.project.sections.push_back(
        {whyNotAName(ItemKind::Section, name) ? "Section 1" : name, drawing.polygon});
    return imported;
}

} // namespace

bool isDxfFile(const std::filesystem::path& path) {
    return upperCase(path.extension().string()) == ".DXF";
}

Imported importDxf(const std::filesystem::path& path, LengthUnit unit, UnitSystem units) {
    try {
        return convert(parseDxf(readTextFile(path)), asUtf8(path.stem().string()), unit, units);
    } catch (const DxfError& error) {
        throw FileError(Tr::tr("{}: {}", path.string(), error.what()));
    }
}

} // namespace diapason
