#include "solver/editing/mirrored_section.h"

#include "solver/model/fields/references.h"
#include "solver/model/geometry/section_geometry.h"

#include <cmath>
#include <functional>
#include <tuple>

namespace diapason {
namespace {

/// Only a polygon can describe the mirror image of a channel or an angle.
Section asDrawn(Section section) {
    if (std::holds_alternative<Channel>(section.shape) ||
        std::holds_alternative<Angle>(section.shape) ||
        std::holds_alternative<Polygon>(section.shape)) {
        const std::vector<Points> rings = regionsOf(section.shape).front().rings;
        section.shape = Polygon{rings.front(), {rings.begin() + 1, rings.end()}};
    }
    return section;
}

void forEachPlace(Section& section, const std::function<void(double& y, double& z)>& visit) {
    const auto at = [&](Point2& point) { visit(point[0], point[1]); };
    if (auto* polygon = std::get_if<Polygon>(&section.shape)) {
        std::ranges::for_each(polygon->outline, at);
        for (Points& hole : polygon->holes) {
            std::ranges::for_each(hole, at);
        }
    } else if (auto* fibres = std::get_if<FibreShape>(&section.shape)) {
        for (Patch& patch : fibres->patches) {
            visit(patch.y[0], patch.z[0]);
            visit(patch.y[1], patch.z[1]);
            std::ranges::sort(patch.y);
        }
        std::ranges::for_each(fibres->bars, at, &Bar::at);
    } else if (auto* general = std::get_if<GeneralShape>(&section.shape)) {
        at(general->shearCentre);
    }
    if (section.referenceAxis) {
        at(*section.referenceAxis);
    }
    if (auto* centre = std::get_if<Point2>(&section.overrides.shearCentre)) {
        at(*centre);
    }
}

Section flipped(const Section& original) {
    Section section = asDrawn(original);
    // Subtracting from zero never gives -0.
    forEachPlace(section, [](double& y, double& /*z*/) { y = 0 - y; });
    if (auto* general = std::get_if<GeneralShape>(&section.shape)) {
        general->iyz = 0 - general->iyz;
    }
    return asDrawn(section);
}

/// Counts places from the middle of the width, in steps that hide round-off.
void centre(Section& section) {
    Interval across{HUGE_VAL, -HUGE_VAL};
    forEachPlace(section, [&](const double& y, const double& /*z*/) {
        across = {std::min(across[0], y), std::max(across[1], y)};
    });
    const double step = across[1] > across[0] ? std::ldexp(across[1] - across[0], -28) : 0;
    forEachPlace(section, [&](double& y, double& z) {
        y -= (across[0] + across[1]) / 2;
        if (step > 0) {
            y = std::round(y / step) * step;
            z = std::round(z / step) * step;
        }
    });
}

/// Equal for sections that differ only in name, in the order of their parts, or by a shift along y.
Section comparable(const Section& original) {
    Section section = asDrawn(original);
    section.name.clear();
    if (auto* polygon = std::get_if<Polygon>(&section.shape)) {
        centre(section);
        const auto startLowest = [](Points& ring) {
            std::ranges::rotate(ring, std::ranges::min_element(ring));
        };
        startLowest(polygon->outline);
        std::ranges::for_each(polygon->holes, startLowest);
        std::ranges::sort(polygon->holes);
    } else if (auto* fibres = std::get_if<FibreShape>(&section.shape)) {
        centre(section);
        std::ranges::sort(fibres->patches, {},
                          [](const Patch& patch) { return std::tie(patch.y, patch.z); });
        std::ranges::sort(fibres->bars, {},
                          [](const Bar& bar) { return std::tie(bar.at, bar.area, bar.material); });
    }
    return section;
}

} // namespace

std::string mirroredSection(Project& project, const std::string& name) {
    const Section* original = findNamed(project.sections, name);
    if (original == nullptr) {
        return name;
    }
    Section image = flipped(*original);
    const Section wanted = comparable(image);
    if (comparable(*original) == wanted) {
        return name;
    }
    for (const Section& section : project.sections) {
        if (comparable(section) == wanted) {
            return section.name;
        }
    }
    image.name = name + " mirrored";
    if (findNamed(project.sections, image.name) != nullptr) {
        image.name = unusedName(project, ItemKind::Section, image.name + ' ');
    }
    return project.sections.emplace_back(std::move(image)).name;
}

} // namespace diapason
