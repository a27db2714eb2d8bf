#pragma once

// The extremes of stress over a member's section.

#include "solver/assembly/structure.h"
#include "solver/results/bounds.h"
#include "solver/sections/stress_points.h"

namespace diapason {

/// The rows of bounds at one place along a member. Only the normal stress has a least value.
enum SectionMeasure : Index {
    NormalStress,
    ShearStress,
    VonMisesStress,
    Utilisation,
    SectionMeasures
};

/// Several threads may use it at once.
class MemberStresses {
public:
    explicit MemberStresses(const Structure& structure);

    [[nodiscard]] const StressPoints& pointsOf(std::size_t member) const {
        return *m_points[member];
    }

    /// Widens the rows of `bounds` from `row` on. `forces` has n … mz about the reference axis and
    /// the bimoment, with columns as `rule` says; their first state is number `state`. What the
    /// section cannot give is NaN.
    void widen(std::size_t member, const Eigen::Ref<const Eigen::MatrixXd>& forces,
               const BoundingRule& rule, Index state, Bounds& bounds, Index row) const;

    /// In one state: a real one, or the two parts of a complex one.
    [[nodiscard]] Bounds at(std::size_t member, const Eigen::MatrixXd& forces) const;

private:
    std::vector<std::shared_ptr<const StressPoints>> m_points;
    /// For each member, from its forces to n, my, mz, the bimoment, vy, vz and the torque.
    std::vector<Eigen::Matrix<double, 7, 7>> m_uncoupling;
    struct Reach;
    std::vector<std::shared_ptr<const Reach>> m_reaches;
};

} // namespace diapason
