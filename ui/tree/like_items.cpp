#include "ui/tree/like_items.h"

namespace diapason {
namespace {

template <class Attached, class Place>
void markRuns(const std::vector<Attached>& items, Place Attached::* place, Indices& runs) {
    constexpr std::size_t shortest = 7;
    for (std::size_t first = 0, end = 0; first < items.size(); first = end) {
        const auto isAlike = [&](Attached other) {
            other.name = items[first].name;
            other.*place = items[first].*place;
            return other == items[first];
        };
        for (end = first + 1; end < items.size() && isAlike(items[end]); ++end) {
        }
        if (end - first >= shortest) {
            std::ranges::fill(std::span(runs).subspan(first, end - first), 0);
            runs[first] = end - first;
        }
    }
}

} // namespace

Indices runsOfLikeItems(const Project& project, ItemKind kind) {
    Indices runs(itemCount(project, kind), 1);
    if (kind == ItemKind::Mass) {
        markRuns(project.masses, &PointMass::node, runs);
    } else if (kind == ItemKind::Support) {
        markRuns(project.supports, &Support::on, runs);
    } else if (kind == ItemKind::Stop) {
        markRuns(project.stops, &Stop::node, runs);
    }
    return runs;
}

} // namespace diapason
