#include "solver/io/dxf/dxf.h"

#include "solver/core/translation.h"
#include "solver/io/dxf/dxf_visible.h"
#include "solver/model/checks/outline_checks.h"
#include "solver/model/geometry/section_geometry.h"

#include <cmath>

namespace diapason {
namespace {

std::vector<Points> loopsOf(std::vector<Points> paths) {
    const auto distance = [](const Point2& a, const Point2& b) {
        return std::hypot(a[0] - b[0], a[1] - b[1]);
    };
    double size = 0;
    for (const Points& path : paths) {
        for (const Point2& point : path) {
            size = std::max(size, distance(point, paths.front().front()));
        }
    }
    std::vector<Points> loops;
    while (!paths.empty()) {
        Points loop = std::move(paths.back());
        paths.pop_back();
        const auto joins = [&](const Point2& point) {
            return distance(point, loop.back()) <= 1e-5 * size;
        };
        while (!joins(loop.front())) {
            const auto next = std::ranges::find_if(paths, [&](const Points& path) {
                return joins(path.front()) || joins(path.back());
            });
            if (next == paths.end()) {
                throw DxfError(Tr::tr("a line ends at {} without meeting another; close the "
                                      "outline, and remove centre lines",
                                      placeText(loop.back())));
            }
            if (!joins(next->front())) {
                std::ranges::reverse(*next);
            }
            loop.insert(loop.end(), next->begin() + 1, next->end());
            paths.erase(next);
        }
        loop.pop_back();
        loops.push_back(withoutRepeats(loop));
    }
    std::erase_if(loops, [](const Points& loop) { return loop.size() < 3; });
    return loops;
}

} // namespace

DxfOutline parseDxf(std::string_view text) {
    const DxfFile file(text);
    VisibleCurves visible = visibleCurves(file);
    std::vector<Points> loops = loopsOf(std::move(visible.paths));
    if (loops.empty()) {
        throw DxfError(
            Tr::tr("the drawing shows no closed outline; draw one in model space, on a layer "
                   "that is on and plotted"));
    }
    std::ranges::sort(loops, std::greater(),
                      [](const Points& loop) { return std::abs(signedArea(loop)); });
    return {{loops.front(), {loops.begin() + 1, loops.end()}}, file.metres, visible.notes};
}

} // namespace diapason
