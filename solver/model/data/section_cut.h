#pragma once

#include "solver/model/data/motions.h"

#include <variant>

namespace diapason {

/// What the part in front of a plane exerts on the part behind it.
struct PlaneCut {
    Point3 point{};
    Point3 normal{0, 0, 1};
    Names on{}; ///< Empty for everything.
    bool operator==(const PlaneCut&) const = default;
};

/// What acts on solids through some of their faces.
struct FaceCut {
    Names on{};
    bool operator==(const FaceCut&) const = default;
};

/// A surface across which the resultant force and moment are wanted.
struct SectionCut {
    std::string name{};
    std::variant<PlaneCut, FaceCut> type{};
    bool operator==(const SectionCut&) const = default;
};

} // namespace diapason
