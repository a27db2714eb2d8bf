#include "solver/results/result.h"

#include <fmt/core.h>

namespace diapason {

std::vector<StateLabel> Solution::labels() const {
    std::vector<StateLabel> all;
    for (const Index count = series().count; std::ssize(all) < count;) {
        all.push_back(label(std::ssize(all)));
    }
    return all;
}

Index Result::shapeCount() const {
    const Series series = solution->series();
    return series.kind == StateKind::Mode || series.kind == StateKind::Frequency ? series.count : 0;
}

const Table& Result::table(std::string_view name) const {
    for (const Table& table : tables) {
        if (table.name() == name) {
            return table;
        }
    }
    throw std::out_of_range(fmt::format("analysis \"{}\" has no table {}", analysis, name));
}

} // namespace diapason
