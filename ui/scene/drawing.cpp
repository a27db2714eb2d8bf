#include "ui/scene/drawing.h"

namespace diapason {

void Mesh::append(const Mesh& other, const Eigen::Isometry3d& placement) {
    const Id first = std::ssize(points);
    for (std::size_t point = 0; point < other.points.size(); ++point) {
        points.emplace_back(placement * other.points[point]);
        motions.emplace_back(placement.linear() * other.motions[point]);
    }
    values.insert(values.end(), other.values.begin(), other.values.end());
    for (Cells Mesh::* kind : {&Mesh::dots, &Mesh::lines, &Mesh::faces}) {
        Cells& own = this->*kind;
        const Cells& added = other.*kind;
        const Id before = std::ssize(own.points);
        std::transform(added.offsets.begin() + 1, added.offsets.end(),
                       std::back_inserter(own.offsets), [&](Id offset) { return before + offset; });
        std::ranges::transform(added.points, std::back_inserter(own.points),
                               [&](Id id) { return first + id; });
    }
}

} // namespace diapason
