#pragma once

#include "solver/assembly/loads.h"
#include "solver/results/cyclic_solution.h"
#include "solver/results/harmonic_solution.h"
#include "solver/results/nodal_stresses.h"
#include "solver/results/table.h"
#include "solver/results/transient_solution.h"

namespace diapason {

struct StaticSolution {
    AppliedLoads loads;
    Eigen::VectorXd motion;    ///< On every slot.
    Eigen::VectorXd reactions; ///< On every slot; zero where it is not held.
    std::vector<std::size_t> supportedNodes;
    NodalStresses stresses{};
};

struct ModalSolution {
    Eigen::VectorXd frequencies; ///< In Hz, ascending.
    Eigen::MatrixXd shapes;      ///< A field of slots for each mode, at unit generalised mass.
    Eigen::MatrixX3d
        participation; ///< φᵀM·r for unit translations r; squared, the effective masses.
    double totalMass = 0;
    std::string check{};
};

/// The values of the field, then each result. A value that is missing is NaN.
struct StudySolution {
    std::vector<Column> columns;
    /// For a Campbell diagram, the crossings; its last `guides` columns are then the engine orders.
    std::optional<Table> crossings{};
    std::size_t guides = 0;
};

struct BucklingSolution {
    Eigen::VectorXd factors; ///< Ascending.
    Eigen::MatrixXd shapes;  ///< A field of slots for each, whose main motion is 1.
    std::string check{};
};

/// The least and the greatest value of each of some quantities.
struct Bounds {
    Eigen::MatrixX2d values;
    Eigen::MatrixX2i sources{}; ///< In an envelope, the load case that gives each.

    [[nodiscard]] Eigen::VectorXd sizes() const { return values.cwiseAbs().rowwise().maxCoeff(); }
    /// The one further from zero.
    [[nodiscard]] double governing(Index row) const {
        return values(row, values.row(row).sum() >= 0 ? 1 : 0);
    }
};

/// The peaks under a response spectrum, which have either sign, or the envelope of some load cases.
/// They do not all occur together.
struct BoundedSolution {
    Bounds motion;    ///< Of every slot.
    Bounds reactions; ///< Likewise.
    Indices supportedNodes;
    std::vector<std::pair<std::size_t, double>> cuts; ///< Members, and places along them.
    Bounds forces;                                    ///< Six at each cut.
    Bounds deflections; ///< Three at each cut, in global axes; as `shownMotion`.
    std::vector<StressPlace> places;
    Bounds stresses; ///< At each place, those of `stressNames`.

    Names loadCases{};             ///< Of an envelope.
    ModalSolution modes{};         ///< Of a spectrum, without their shapes.
    std::vector<Column> spectra{}; ///< Frequencies, then the acceleration of each excitation.
    std::string check{};
    /// With each excitation times its behaviour factor q; empty if none has one.
    Bounds designMotion{};

    [[nodiscard]] bool isEnvelope() const { return !loadCases.empty(); }
    [[nodiscard]] bool hasDesignMotion() const { return designMotion.values.rows() > 0; }
    /// What a person is shown: the design displacements, where there are any.
    [[nodiscard]] const Bounds& shownMotion() const {
        return hasDesignMotion() ? designMotion : motion;
    }
};

struct Result {
    std::string analysis{};
    std::shared_ptr<const Structure> structure{}; ///< Holds the project that was solved.
    std::variant<StaticSolution, ModalSolution, TransientSolution, CyclicSolution, StudySolution,
                 HarmonicSolution, BucklingSolution, BoundedSolution>
        solution{};
    std::vector<Table> tables{};
    std::vector<std::string> warnings{};

    [[nodiscard]] bool isTransient() const {
        return std::holds_alternative<TransientSolution>(solution);
    }
    /// The modes or frequencies that each have a shape of their own.
    [[nodiscard]] Index shapeCount() const;
    /// Throws std::out_of_range if there is none of that name.
    [[nodiscard]] const Table& table(std::string_view name) const;
    /// One line for a person: the largest displacement, say, or the range of frequencies.
    [[nodiscard]] std::string summary() const;
    /// What the inertia count and the residuals showed; empty if the analysis finds no modes.
    [[nodiscard]] std::string check() const;
};

/// Every table that some analysis writes.
inline constexpr auto tableNames = std::to_array<std::string_view>({"displacements",
                                                                    "reactions",
                                                                    "member_forces",
                                                                    "spring_forces",
                                                                    "fibre_stresses",
                                                                    "frequencies",
                                                                    "mode_shapes",
                                                                    "history",
                                                                    "stop_forces",
                                                                    "impacts",
                                                                    "stop_summary",
                                                                    "energy",
                                                                    "gauges",
                                                                    "stresses",
                                                                    "stress_history",
                                                                    "study",
                                                                    "response",
                                                                    "buckling_factors",
                                                                    "spectra",
                                                                    "displacement_envelope",
                                                                    "reaction_envelope",
                                                                    "member_force_envelope",
                                                                    "stress_envelope",
                                                                    "campbell",
                                                                    "crossings",
                                                                    "design_displacements"});

} // namespace diapason
