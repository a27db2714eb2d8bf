#include "solver/results/result.h"
#include "solver/results/member_stresses.h"

#include <fmt/core.h>

namespace diapason {

std::vector<StateLabel> Solution::labels() const {
    std::vector<StateLabel> all;
    for (const Index count = series().count; std::ssize(all) < count;) {
        all.push_back(label(std::ssize(all)));
    }
    return all;
}

std::vector<State> Solution::parts(Index index, double time) const {
    if (const FrequencyResponse* response = frequencyResponse()) {
        const Eigen::VectorXcd coordinates = response->coordinatesAt(index);
        return {response->stateOf(coordinates.real()), response->stateOf(coordinates.imag())};
    }
    return {stateAt(index, time)};
}

const MemberStresses& Result::memberStresses() const {
    std::call_once(made->once,
                   [this] { made->stresses = std::make_shared<MemberStresses>(*structure); });
    return *made->stresses;
}

Index Result::shapeCount() const {
    const Series series = solution->series();
    return series.kind == StateKind::Mode || series.kind == StateKind::Frequency ? series.count : 0;
}

const Table* Result::findTable(std::string_view name) const {
    const auto found = std::ranges::find(tables, name, &Table::name);
    return found != tables.end() ? &*found : nullptr;
}

const Table& Result::table(std::string_view name) const {
    if (const Table* found = findTable(name)) {
        return *found;
    }
    throw std::out_of_range(fmt::format("analysis \"{}\" has no table {}", analysis, name));
}

} // namespace diapason
