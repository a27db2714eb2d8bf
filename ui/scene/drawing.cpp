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

QColor mapColour(double share) {
    // Nine even samples of viridis, by van der Walt and Smith (CC0).
    static constexpr std::array<QRgb, 9> stops{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                               0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    const double place = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    const auto mix = [&](int (*channel)(QRgb)) {
        return qRound(std::lerp(channel(stops[below]), channel(stops[below + 1]),
                                place - static_cast<double>(below)));
    };
    return {mix(qRed), mix(qGreen), mix(qBlue)};
}

} // namespace diapason
