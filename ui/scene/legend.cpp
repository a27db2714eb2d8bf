#include "ui/scene/legend.h"

#include "ui/common/round_step.h"

namespace diapason {
namespace {

QColor blend(std::span<const QRgb> stops, double share) {
    const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    const auto mix = [&](int (*channel)(QRgb)) {
        return qRound(std::lerp(channel(stops[below]), channel(stops[below + 1]),
                                place - static_cast<double>(below)));
    };
    return {mix(qRed), mix(qGreen), mix(qBlue)};
}

/// Round in the display unit, for four to ten steps. 0 for no range.
double stepOf(const Legend& legend) {
    const double least = (legend.high - legend.low) * legend.unit.factor / 10;
    if (!(least > 1e-10 * legend.unit.factor * std::max(legend.high, -legend.low)) ||
        std::isinf(least)) {
        return 0;
    }
    return roundStep(least) / legend.unit.factor;
}

} // namespace

void Legend::apply(const LegendStyle& style) {
    banded = style.banded;
    if (style.range) {
        const auto [from, to] = *style.range;
        exceeded = {from > low * unit.factor, high * unit.factor > to};
        low = from / unit.factor;
        high = to / unit.factor;
    }
}

std::vector<double> Legend::ticks() const {
    std::vector<double> values;
    const double step = stepOf(*this);
    const double first = step > 0 ? std::ceil(low / step - 1e-9) : 0;
    for (int count = 0; step > 0 && (first + count) * step <= high + 1e-9 * step; ++count) {
        values.push_back((first + count) * step);
    }
    return values;
}

QColor Legend::colourAt(double share) const {
    // Even samples of viridis, by van der Walt and Smith (CC0), which survives colour blindness and
    // greyscale. Its darkest eighth is left out, as shading would turn that black.
    static constexpr std::array<QRgb, 8> rising{0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                                0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    static constexpr std::array<QRgb, 5> diverging{0x2850b4, 0x6fa0e6, 0xc4c4c4, 0xf0906a,
                                                   0xbe1e28};
    double value = std::lerp(low, high, std::clamp(share, 0.0, 1 - 1e-12));
    if (const double step = banded ? stepOf(*this) : 0; step > 0) {
        const double foot = step * std::floor(value / step);
        value = (std::max(foot, low) + std::min(foot + step, high)) / 2;
    }
    if (low < -1e-6 * high && high > -1e-6 * low && high > low) {
        return blend(diverging, 0.5 + 0.5 * value / std::max(high, -low));
    }
    return blend(rising, high > low ? (value - low) / (high - low) : share);
}

std::vector<QRgb> Legend::palette(std::size_t count) const {
    std::vector<QRgb> colours(count);
    for (std::size_t shade = 0; shade < count; ++shade) {
        colours[shade] =
            colourAt((static_cast<double>(shade) + 0.5) / static_cast<double>(count)).rgb();
    }
    return colours;
}

} // namespace diapason
