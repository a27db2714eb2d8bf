#include "solver/model/checks/section_checks.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/model/checks/outline_checks.h"
#include "solver/model/geometry/section_geometry.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace diapason {
namespace {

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

/// Whether the patches are well formed, and none overlaps another.
bool checkPatches(const FibreShape& shape, const Report& report) {
    std::size_t fibres = shape.bars.size();
    for (const Patch& patch : shape.patches) {
        if (patch.y[0] >= patch.y[1] || patch.z[0] >= patch.z[1]) {
            return false;
        }
        fibres +=
            static_cast<std::size_t>(std::clamp(patch.divisions[0], 1, limits::patchDivisions)) *
            static_cast<std::size_t>(std::clamp(patch.divisions[1], 1, limits::patchDivisions));
    }
    if (fibres == 0) {
        report("patches", Tr::tr("there are no fibres; add a patch or bars"));
        return false;
    }
    if (fibres > limits::fibres) {
        report("patches", Tr::tr("{} fibres exceed the limit of {}; use fewer divisions", fibres,
                                 limits::fibres));
    }
    const std::vector<Patch> patches = snappedPatches(shape);
    bool apart = true;
    for (std::size_t index = 0; index < patches.size(); ++index) {
        for (std::size_t other = 0; other < index; ++other) {
            if (const auto [y, z] = sharedBy(patches[index], patches[other]);
                y[0] < y[1] && z[0] < z[1]) {
                report(entryPath("patches", index),
                       Tr::tr("overlaps patch {} around {}, which would count that area "
                              "twice; trim one of them",
                              other + 1, placeText({(y[0] + y[1]) / 2, (z[0] + z[1]) / 2})));
                apart = false;
                break;
            }
        }
    }
    return apart;
}

/// Whether the shape can be cut and meshed.
bool checkShape(const Section& section, const Report& report) {
    if (const auto* general = std::get_if<GeneralShape>(&section.shape)) {
        if (general->iy > 0 && general->iz > 0 &&
            general->iyz * general->iyz >= general->iy * general->iz) {
            report("iyz",
                   Tr::tr("no shape has these second moments; iyz² must be less than iy × iz"));
        }
        return true;
    }
    if (const auto* fibres = std::get_if<FibreShape>(&section.shape)) {
        return checkPatches(*fibres, report);
    }
    if (section.fibres && std::ranges::min(*section.fibres) == 1) {
        report(
            "fibres",
            Tr::tr(
                "a single row of fibres resists no bending across it; give at least 2 each way"));
    }
    checkOutline(section.shape, report);
    return true;
}

/// The constants that `theory` needs, of a section for which none can be computed.
std::vector<std::string_view> missingConstants(const Section& section, Theory theory) {
    const auto* general = std::get_if<GeneralShape>(&section.shape);
    const Overrides& overrides = section.overrides;
    std::vector<std::string_view> missing;
    const auto need = [&](bool lacking, std::string_view key) {
        if (lacking) {
            missing.push_back(key);
        }
    };
    need(general == nullptr && !overrides.j, "j");
    need(general == nullptr && std::holds_alternative<std::monostate>(overrides.shearCentre),
         "shear_centre");
    const auto lacks = [&](std::optional<double> GeneralShape::* constant) {
        return general == nullptr || !(general->*constant);
    };
    need(hasWarping(theory) && !overrides.iw && lacks(&GeneralShape::iw), "iw");
    need(hasShear(theory) && !overrides.shearAreaY && lacks(&GeneralShape::shearAreaY),
         "shear_area_y");
    need(hasShear(theory) && !overrides.shearAreaZ && lacks(&GeneralShape::shearAreaZ),
         "shear_area_z");
    return missing;
}

/// `neediest` is the member that lacks most, as each theory needs all that a simpler one does; or
/// null.
void checkConstants(const Section& section, const Member* neediest, const Report& report) {
    const auto missing =
        missingConstants(section, neediest != nullptr ? neediest->theory : Theory::Euler);
    const auto* fibres = std::get_if<FibreShape>(&section.shape);
    if (missing.empty() || isOneBody(section.shape)) {
        return;
    }
    const std::string need = Tr::tr(
        "{} needs {}",
        neediest != nullptr ? Tr::tr("member \"{}\" ({})", neediest->name,
                                     theoryNames.at(static_cast<std::size_t>(neediest->theory)))
                            : Tr::tr("any member"),
        fmt::join(missing, ", "));
    if (fibres == nullptr) {
        report(std::string(missing.front()),
               Tr::tr("{}; give them, or choose a simpler theory", need));
    } else if (const auto loose = firstLoosePatch(*fibres)) {
        const Patch& patch = fibres->patches[*loose];
        report(entryPath("patches", *loose),
               Tr::tr("is disconnected from patch 1, around {}; make the patches share an edge, "
                      "or give overrides: {}",
                      placeText({(patch.y[0] + patch.y[1]) / 2, (patch.z[0] + patch.z[1]) / 2}),
                      need));
    } else {
        report(
            "overrides",
            Tr::tr("{}; bars alone have no shape to compute them from, so give them as overrides",
                   need));
    }
}

} // namespace

void checkSections(const Project& project, Problems& problems) {
    for (std::size_t index = 0; index < project.sections.size(); ++index) {
        const Report report = reporter(project, {ItemKind::Section, index}, problems);
        const Section& section = project.sections[index];
        const Member* neediest = nullptr;
        for (const Member& member : project.members) {
            if (member.section == section.name &&
                (neediest == nullptr || missingConstants(section, member.theory).size() >
                                            missingConstants(section, neediest->theory).size())) {
                neediest = &member;
            }
        }
        if (!checkShape(section, report)) {
            continue;
        }
        checkConstants(section, neediest, report);
        if (const auto* fibres = std::get_if<FibreShape>(&section.shape);
            fibres != nullptr && neediest != nullptr && onOneLine(outermostFibres(*fibres))) {
            report("patches",
                   Tr::tr("all fibres lie on one line, so nothing resists bending about it; "
                          "give a patch at least 2 divisions each way"));
        }
    }
}

} // namespace diapason
