#pragma once

#include "solver/results/solution.h"

namespace diapason {

struct Result {
    std::string analysis{};
    std::shared_ptr<const Structure> structure{}; ///< Holds the project that was solved.
    std::shared_ptr<const Solution> solution{};
    std::vector<Table> tables{};
    std::vector<std::string> warnings{};

    /// The modes or frequencies, among which a person chooses one to see.
    [[nodiscard]] Index shapeCount() const;
    /// Throws std::out_of_range if there is none of that name.
    [[nodiscard]] const Table& table(std::string_view name) const;
    [[nodiscard]] std::string summary() const { return solution->summary(*structure); }
    [[nodiscard]] std::string check() const { return solution->check; }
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
