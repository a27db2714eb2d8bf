#pragma once

// Plain values and lists of them.

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace diapason {

using Point2 = std::array<double, 2>;
using Point3 = std::array<double, 3>;
using Interval = std::array<double, 2>;
using Points = std::vector<Point2>;
using Names = std::vector<std::string>;
using Indices = std::vector<std::size_t>;

/// The frequency of an eigenvalue ω².
inline double hertz(double eigenvalue) {
    return std::sqrt(eigenvalue) / (2 * std::numbers::pi);
}

inline double eigenvalueAt(double frequency) {
    return std::pow(2 * std::numbers::pi * frequency, 2);
}

/// Nothing at 0 Hz.
inline std::optional<double> periodAt(double frequency) {
    return frequency > 0 ? std::optional(1 / frequency) : std::nullopt;
}

/// Sorts, and drops repeats.
template <class T>
void keepEachOnce(std::vector<T>& values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

/// The first item of that name, or null.
template <class T>
const T* findNamed(const std::vector<T>& items, std::string_view name) {
    for (const T& item : items) {
        if (item.name == name) {
            return &item;
        }
    }
    return nullptr;
}

/// The items that `names` lists, in the project's order; all of them if there is no list.
template <class T>
std::vector<const T*> chosenFrom(const std::vector<T>& items, const std::optional<Names>& names) {
    std::vector<const T*> chosen;
    for (const T& item : items) {
        if (!names || std::find(names->begin(), names->end(), item.name) != names->end()) {
            chosen.push_back(&item);
        }
    }
    return chosen;
}

/// Builds a visitor for std::visit from lambdas.
template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace diapason
