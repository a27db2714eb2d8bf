#pragma once

#include "ui/common/display_units.h"

#include <QColor>

namespace diapason {

/// What the user has set, in the legend's display unit.
struct LegendStyle {
    std::optional<Interval> range{};
    bool banded = false;
};

/// The colours of values. A value beyond its range takes the colour of that end.
struct Legend {
    QString title;
    double low = 0; ///< In the stored unit, as the values are.
    double high = 0;
    ShownUnit unit{};
    bool banded = false;
    std::array<bool, 2> exceeded{}; ///< Whether there are values beyond each end.

    void apply(const LegendStyle& style);
    /// Stored values that are round in the display unit, ascending. Bands end at them.
    [[nodiscard]] std::vector<double> ticks() const;
    /// From 0 at `low` to 1 at `high`. With both signs, it runs from blue through grey at zero to
    /// red.
    [[nodiscard]] QColor colourAt(double share) const;
    /// `count` even samples of those, for what has many values to colour.
    [[nodiscard]] std::vector<QRgb> palette(std::size_t count) const;
};

} // namespace diapason
