#include "solver/io/text/spectrum_columns.h"

#include "solver/core/limits.h"
#include "solver/core/translation.h"
#include "solver/io/text/words.h"
#include "solver/model/data/quantities.h"

#include <cmath>
#include <set>

namespace diapason {
namespace {

bool isSpectral(const NumberColumn& values) {
    static const std::set<std::string> symbols{"SA",  "SE",  "SD",  "SDE", "SV",
                                               "SVE", "PSA", "PSV", "SPA"};
    return symbols.contains(upperCase(values.name())) ||
           upperCase(values.header).find("SPECTR") != std::string::npos;
}

/// One straight line in frequency would hold the last value far too long.
void addZeroPeriod(Points& points, double value) {
    constexpr double ratio = 1.1;
    const Point2 last = points.back();
    const double highest = std::max(1000.0, 100 * last[0]);
    const double steps = last[1] == value ? 0 : std::log(highest / last[0]) / std::log(ratio);
    for (int step = 1; step + 0.5 < steps; ++step) {
        const double frequency = rounded(last[0] * std::pow(ratio, step), 4);
        points.push_back({frequency, rounded(std::lerp(value, last[1], last[0] / frequency), 12)});
    }
    points.push_back({highest, value});
}

/// Appends the points strictly between two, on the line that joins them straight in period.
void addBetween(Points& points, Point2 from, Point2 to, double smallest) {
    // The greatest gap between a + b/f and its chord, which is at the geometric mean.
    const double low = std::sqrt(from[0]);
    const double high = std::sqrt(to[0]);
    const double gap = std::abs(to[1] - from[1]) * (high - low) / (high + low);
    const double frequency = rounded(low * high, 5);
    if (gap <= 0.005 * std::max(smallest, std::min(std::abs(from[1]), std::abs(to[1]))) ||
        frequency <= from[0] || frequency >= to[0]) {
        return;
    }
    const double along = (1 / frequency - 1 / from[0]) / (1 / to[0] - 1 / from[0]);
    const Point2 middle{frequency, rounded(std::lerp(from[1], to[1], along), 12)};
    addBetween(points, from, middle, smallest);
    points.push_back(middle);
    addBetween(points, middle, to, smallest);
}

void addPoint(Points& points, const Point2& point) {
    if (!points.empty()) {
        // No share of a value of 0 can be met.
        const double smallest = 1e-3 * std::max(std::abs(points.back()[1]), std::abs(point[1]));
        addBetween(points, points.back(), point, smallest);
    }
    points.push_back(point);
}

/// By the unit, or else by the name. Sd alone is Eurocode 8's design acceleration.
Quantity motionOf(const NumberColumn& values) {
    if (const Quantity byUnit = motionIn(values.unit()); byUnit != Quantity::None) {
        return byUnit;
    }
    const std::string name = upperCase(values.name());
    const auto has = [words = upperCase(values.header)](std::string_view stem) {
        return words.find(stem) != std::string::npos;
    };
    if (name == "SV" || name == "PSV" || has("VELOC") || has("VITESSE")) {
        return Quantity::Velocity;
    }
    return name == "SDE" || has("DISPL") || has("PLACEMENT") ? Quantity::Length : Quantity::None;
}

} // namespace

Periods holdsPeriods(const NumberColumn& first, const NumberColumn& values, bool isSpectrum) {
    static const std::set<std::string> seconds{"s", "sec", "ms"};
    if (first.namesPeriod()) {
        return Periods::Yes;
    }
    if (first.namesTime() || first.namesFrequency()) {
        return Periods::No;
    }
    const Periods otherwise = first.periodLine.empty() ? Periods::No : Periods::Perhaps;
    const std::string name = first.name();
    const bool spectral = isSpectrum || isSpectral(values);
    if (name == "t") {
        return spectral ? Periods::Perhaps : otherwise;
    }
    if (name == "T" || name == "Tn") {
        return spectral ? Periods::Yes : Periods::Perhaps;
    }
    return spectral && (seconds.contains(name) || seconds.contains(first.unit())) ? Periods::Yes
                                                                                  : otherwise;
}

void checkAccelerations(const NumberColumn& first, const NumberColumn& values, bool isSpectrum) {
    const Quantity motion = motionOf(values);
    if ((isSpectrum || (isSpectral(values) && !first.namesTime())) &&
        (motion == Quantity::Length || motion == Quantity::Velocity)) {
        throw ColumnsError(Tr::tr(
            "the column \"{}\" holds {}, but a spectrum takes accelerations; multiply each by {}",
            values.header,
            motion == Quantity::Length ? Tr::tr("displacements") : Tr::tr("velocities"),
            motion == Quantity::Length ? "(2π/T)²" : "2π/T"));
    }
}

Points spectrumFromPeriods(const NumberColumn& periods, const NumberColumn& values) {
    Points byPeriod = pointsFrom({'[' + periods.unit() + ']', periods.values}, values);
    std::ranges::sort(byPeriod, std::greater());
    byPeriod.erase(std::unique(byPeriod.begin(), byPeriod.end()), byPeriod.end());
    if (byPeriod.empty() || byPeriod.front()[0] == 0) {
        throw ColumnsError(Tr::tr("no period is above 0; give the rest of the spectrum"));
    }
    Points points;
    for (std::size_t row = 0; row < byPeriod.size(); ++row) {
        const auto [period, value] = byPeriod[row];
        if (period != 0 && (period < 1 / limits::magnitude || period > limits::magnitude)) {
            throw ColumnsError(Tr::tr("{} s cannot be a period; correct it", period));
        }
        if (row > 0 && period == byPeriod[row - 1][0]) {
            throw ColumnsError(Tr::tr("the period {} s has two values; keep one", period));
        }
        if (period == 0) {
            addZeroPeriod(points, value);
        } else {
            addPoint(points, {rounded(1 / period), value});
        }
    }
    return points;
}

} // namespace diapason
