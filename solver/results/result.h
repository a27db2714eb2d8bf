#pragma once

#include "solver/core/translation.h"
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

struct TableKind {
    std::string_view name;
    std::string_view title;
};

/// Every table that some analysis writes.
inline constexpr auto tableKinds = std::to_array<TableKind>({
    {"displacements", Tr::noop("Displacements")},
    {"reactions", Tr::noop("Reactions")},
    {"member_forces", Tr::noop("Member forces")},
    {"spring_forces", Tr::noop("Spring forces")},
    {"fibre_stresses", Tr::noop("Fibre stresses")},
    {"frequencies", Tr::noop("Frequencies")},
    {"mode_shapes", Tr::noop("Mode shapes")},
    {"history", Tr::noop("History")},
    {"stop_forces", Tr::noop("Stop forces")},
    {"impacts", Tr::noop("Impacts")},
    {"stop_summary", Tr::noop("Stop summary")},
    {"energy", Tr::noop("Energy")},
    {"gauges", Tr::noop("Gauges")},
    {"stresses", Tr::noop("Stresses")},
    {"stress_history", Tr::noop("Stress history")},
    {"study", Tr::noop("Study")},
    {"response", Tr::noop("Response")},
    {"buckling_factors", Tr::noop("Buckling factors")},
    {"spectra", Tr::noop("Spectra")},
    {"displacement_envelope", Tr::noop("Displacement envelope")},
    {"reaction_envelope", Tr::noop("Reaction envelope")},
    {"member_force_envelope", Tr::noop("Member force envelope")},
    {"stress_envelope", Tr::noop("Stress envelope")},
    {"campbell", Tr::noop("Campbell")},
    {"crossings", Tr::noop("Crossings")},
    {"design_displacements", Tr::noop("Design displacements")},
});

} // namespace diapason
