#include "solver/model/data/time_function.h"

#include <cmath>
#include <limits>
#include <numbers>

namespace diapason {
namespace {

using std::numbers::pi;
constexpr double never = std::numeric_limits<double>::infinity();

} // namespace

TimeFunction::TimeFunction(const Function* function) {
    if (function != nullptr) {
        m_table = std::get_if<Tabulated>(&function->form);
        m_sine = std::get_if<Sine>(&function->form);
    }
    advanceTo(0);
}

void TimeFunction::advanceTo(double time) {
    while (nextCorner() <= time) {
        ++m_next;
    }
}

double TimeFunction::nextCorner() const {
    return m_table != nullptr && m_next < m_table->points.size() ? m_table->points[m_next][0]
                                                                 : never;
}

double TimeFunction::angularFrequency() const {
    return m_sine != nullptr ? 2 * pi * m_sine->frequency : 0;
}

double TimeFunction::value(double time) const {
    if (m_sine != nullptr) {
        return m_sine->amplitude * std::sin(angularFrequency() * time + m_sine->phase * pi / 180);
    }
    if (m_table == nullptr) {
        return 1;
    }
    const Points& points = m_table->points;
    if (m_next == 0 || m_next == points.size()) {
        return (m_next == 0 ? points.front() : points.back())[1];
    }
    const auto [t0, y0] = points[m_next - 1];
    const auto [t1, y1] = points[m_next];
    if (m_table->interpolation == Interpolation::LogLog) {
        return y0 * std::pow(y1 / y0, std::log(time / t0) / std::log(t1 / t0));
    }
    return y0 + (y1 - y0) * (time - t0) / (t1 - t0);
}

double TimeFunction::resolution(double duration) const {
    double longest = angularFrequency() > 0 ? 1 / angularFrequency() : never;
    // A lone steep edge is only delayed by a step. Two pieces within one step can be lost whole.
    for (std::size_t point = 2; m_table != nullptr && point < m_table->points.size(); ++point) {
        const double from = m_table->points[point - 2][0];
        if (const double to = m_table->points[point][0]; to > 0 && from < duration) {
            longest = std::min(longest, to - from);
        }
    }
    return longest;
}

} // namespace diapason
