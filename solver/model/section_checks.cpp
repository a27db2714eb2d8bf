#include "solver/model/section_checks.h"

#include "solver/model/limits.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace diapason {
namespace {

bool overlap(const Interval& a, const Interval& b) {
    const double shared = std::min(a[1], b[1]) - std::max(a[0], b[0]);
    return shared > 0 && shared > 1e-6 * std::min(a[1] - a[0], b[1] - b[0]);
}

/// The centres of the patches' corner fibres, and the bars.
std::vector<Point2> outermostFibres(const FibreShape& shape) {
    std::vector<Point2> points;
    for (const Patch& patch : shape.patches) {
        const double dy = (patch.y[1] - patch.y[0]) / std::max(patch.divisions[0], 1) / 2;
        const double dz = (patch.z[1] - patch.z[0]) / std::max(patch.divisions[1], 1) / 2;
        for (const double y : {patch.y[0] + dy, patch.y[1] - dy}) {
            points.push_back({y, patch.z[0] + dz});
            points.push_back({y, patch.z[1] - dz});
        }
    }
    for (const Bar& bar : shape.bars) {
        points.push_back(bar.at);
    }
    return points;
}

bool onOneLine(const std::vector<Point2>& points) {
    const Point2 a = points.front();
    const auto distance = [a](const Point2& p) { return std::hypot(p[0] - a[0], p[1] - a[1]); };
    const Point2 b = std::ranges::max(points, {}, distance);
    return std::ranges::all_of(points, [&](const Point2& p) {
        const double cross = (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
        return std::abs(cross) <= 1e-6 * distance(b) * distance(b);
    });
}

void checkFibres(const FibreShape& shape, const Report& report) {
    if (shape.patches.empty() && shape.bars.empty()) {
        report("patches", "there are no fibres; add a patch or bars");
        return;
    }
    std::size_t fibres = shape.bars.size();
    bool wellFormed = true;
    for (std::size_t index = 0; index < shape.patches.size(); ++index) {
        const Patch& patch = shape.patches[index];
        wellFormed = wellFormed && patch.y[0] < patch.y[1] && patch.z[0] < patch.z[1];
        fibres +=
            static_cast<std::size_t>(std::clamp(patch.divisions[0], 1, limits::patchDivisions)) *
            static_cast<std::size_t>(std::clamp(patch.divisions[1], 1, limits::patchDivisions));
        for (std::size_t other = 0; other < index; ++other) {
            if (overlap(patch.y, shape.patches[other].y) &&
                overlap(patch.z, shape.patches[other].z)) {
                report(entryPath("patches", index),
                       fmt::format(
                           "overlaps patch {}, which would count that area twice; trim one of them",
                           other + 1));
                break;
            }
        }
    }
    if (fibres > limits::fibres) {
        report("patches", fmt::format("{} fibres exceed the limit of {}; use fewer divisions",
                                      fibres, limits::fibres));
    }
    if (wellFormed && onOneLine(outermostFibres(shape))) {
        report("patches", "all fibres lie on one line, so nothing resists bending about it; give a "
                          "patch at least 2 divisions each way");
    }
}

void checkShape(const Section& section, const Report& report) {
    if (const auto* tube = std::get_if<Tube>(&section.shape)) {
        if (tube->radius > 0 && tube->thickness > tube->radius) {
            report("thickness", fmt::format("is {:g}; give at most the radius, {:g}",
                                            tube->thickness, tube->radius));
        }
    } else if (const auto* general = std::get_if<GeneralShape>(&section.shape)) {
        if (general->iy > 0 && general->iz > 0 &&
            general->iyz * general->iyz >= general->iy * general->iz) {
            report("iyz", "no shape has these second moments; iyz² must be less than iy × iz");
        }
    } else if (const auto* fibres = std::get_if<FibreShape>(&section.shape)) {
        checkFibres(*fibres, report);
    }
}

std::vector<std::string_view> missingConstants(const Section& section, Theory theory) {
    const auto* general = std::get_if<GeneralShape>(&section.shape);
    const bool fibres = std::holds_alternative<FibreShape>(section.shape);
    const Overrides& overrides = section.overrides;
    std::vector<std::string_view> missing;
    const auto need = [&](bool lacking, std::string_view key) {
        if (lacking) {
            missing.push_back(key);
        }
    };
    need(fibres && !overrides.j, "j");
    need(fibres && std::holds_alternative<std::monostate>(overrides.shearCentre), "shear_centre");
    const auto lacks = [&](std::optional<double> GeneralShape::* constant) {
        return fibres || (general != nullptr && !(general->*constant));
    };
    need(hasWarping(theory) && !overrides.iw && lacks(&GeneralShape::iw), "iw");
    need(hasShear(theory) && !overrides.shearAreaY && lacks(&GeneralShape::shearAreaY),
         "shear_area_y");
    need(hasShear(theory) && !overrides.shearAreaZ && lacks(&GeneralShape::shearAreaZ),
         "shear_area_z");
    return missing;
}

/// Reports on the member that lacks most: each theory needs all that a simpler one does.
void checkConstants(const Project& project, const Section& section, const Report& report) {
    const Member* neediest = nullptr;
    std::vector<std::string_view> missing;
    for (const Member& member : project.members) {
        if (member.section != section.name) {
            continue;
        }
        if (auto lacking = missingConstants(section, member.theory);
            lacking.size() > missing.size()) {
            missing = std::move(lacking);
            neediest = &member;
        }
    }
    if (neediest == nullptr) {
        return;
    }
    const std::string need = fmt::format("member \"{}\" ({}) needs {}", neediest->name,
                                         theoryNames.at(static_cast<std::size_t>(neediest->theory)),
                                         fmt::join(missing, ", "));
    if (std::holds_alternative<FibreShape>(section.shape)) {
        report("overrides",
               need + "; these are not computed from fibres, so give them as overrides");
    } else {
        report(std::string(missing.front()), need + "; give them, or choose a simpler theory");
    }
}

} // namespace

void checkSections(const Project& project, Problems& problems) {
    for (std::size_t index = 0; index < project.sections.size(); ++index) {
        const Report report = reporter(project, {ItemKind::Section, index}, problems);
        checkShape(project.sections[index], report);
        checkConstants(project, project.sections[index], report);
    }
}

} // namespace diapason
