#pragma once

#include "solver/assembly/structure.h"
#include "solver/materials/stop_law.h"
#include "solver/model/data/time_function.h"
#include "solver/results/joint_forces.h"
#include "solver/results/time_history.h"

namespace diapason {

/// A transient analysis in modal coordinates q, whose mass matrix is I:
///
///     q̈ + C q̇ + Λ q = P f(t) + Bᵀ (the stops' forces)
struct ModalSystem {
    Eigen::MatrixXd shapes;    ///< A field of slots for each coordinate.
    Index trueModes = 0;       ///< The coordinates after these are static correction vectors.
    Eigen::VectorXd stiffness; ///< Λ = ω².
    Eigen::VectorXd damping;   ///< The diagonal part of C.
    Eigen::MatrixXd dampers;   ///< The rest of C; empty if there are no dampers.
    Eigen::MatrixXd loads;     ///< P.
    std::vector<TimeFunction> functions; ///< f.
    std::vector<LoadPattern>
        patterns; ///< For a unit value of each function, then of each stop's forces.
    std::shared_ptr<const SparseMatrix> mass; ///< Of the structure.
    std::vector<StopLaw> stops;
    Eigen::MatrixXd atStops;      ///< B: three rows for each stop, in its frame.
    Eigen::VectorXd displacement; ///< At the start.
    Eigen::VectorXd velocity;
    std::string check; ///< Of the modes.

    [[nodiscard]] Index size() const { return stiffness.size(); }
    [[nodiscard]] StateRows stateRows() const {
        return {size(), std::ssize(functions), std::ssize(stops)};
    }
    [[nodiscard]] Eigen::MatrixXd fullDamping() const;
    /// The stiffness that acts along a row of B; 0 if none does.
    [[nodiscard]] double stopStiffness(Index row) const;
    /// The highest angular frequency of a sine, or 0.
    [[nodiscard]] double fastestLoad() const;
    /// The square of the highest angular frequency in a run of that duration, or more.
    [[nodiscard]] double highestEigenvalue(double duration) const;
    /// Bᵀ diag(d) B, where `property` gives d for each stop.
    [[nodiscard]] Eigen::MatrixXd ofClosedStops(Vector3 (StopLaw::*property)() const) const;
};

/// The functions of the result point into the structure's project.
ModalSystem reduceToModes(const Structure& structure, const Analysis& analysis,
                          const TransientAnalysis& settings, const Progress& progress,
                          std::vector<std::string>& warnings);

} // namespace diapason
