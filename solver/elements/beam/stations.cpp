#include "solver/elements/beam/stations.h"

namespace diapason {

std::vector<Station> stationsAlong(const Layout& layout, std::size_t member,
                                   std::size_t intervals) {
    const PlacedMember& placed = layout.members()[member];
    const std::size_t elements = placed.nodes.size() - 1;
    std::size_t parts = (intervals + elements - 1) / elements;
    // An even total puts a station at midspan.
    parts += parts * elements % 2;

    std::vector<Station> stations;
    for (std::size_t element = 0; element < elements; ++element) {
        for (std::size_t part = 0; part <= parts; ++part) {
            const auto step = static_cast<double>(element * parts + part);
            stations.push_back({element, static_cast<double>(part) / static_cast<double>(parts),
                                placed.length * step / static_cast<double>(elements * parts)});
        }
    }
    stations.back().x = placed.length;
    return stations;
}

Station stationAt(const MeshedMember& member, double x) {
    const double place = x / member.element.length();
    const std::size_t element =
        std::min(static_cast<std::size_t>(place), member.elements.size() - 1);
    return {element, std::min(1.0, place - static_cast<double>(element)), x};
}

} // namespace diapason
