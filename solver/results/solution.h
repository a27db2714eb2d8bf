#pragma once

#include "solver/model/geometry/sector.h"
#include "solver/results/archive.h"
#include "solver/results/bounded_response.h"
#include "solver/results/frequency_response.h"
#include "solver/results/time_history.h"

namespace diapason {

/// What each state of a solution stands for.
enum class StateKind { None, LoadCase, Mode, Frequency, Instant };

struct Series {
    StateKind kind = StateKind::None;
    Index count = 0;
    Quantity quantity = Quantity::None; ///< Of each label's value.
    /// Whether the states have all their loads and inertia, so that member forces follow.
    bool balanced = false;

    /// Whether its states are shapes of no particular size.
    [[nodiscard]] bool hasShapes() const { return kind == StateKind::Mode; }
    [[nodiscard]] bool hasNaturalModes() const {
        return hasShapes() && quantity == Quantity::Frequency;
    }
};

struct StateLabel {
    double value = 0; ///< A frequency in Hz, a buckling factor or a time.
    int number = 1;   ///< Of a mode; on a wheel, within its diameter.
    int diameter = 0;
    bool isDouble = false; ///< Whether it has a second shape, a quarter of a wave on.
};

/// Columns to plot against the first. A value that is missing is NaN.
struct PlottedColumns {
    std::vector<Column> columns{};
    bool fromRuns = false;  ///< Whether each row is a run of its own, and so is marked.
    std::size_t guides = 0; ///< The last columns that are straight lines to read the others by.
};

/// What an analysis found: a series of states, and whatever else it can give. Tables, pictures,
/// plots, exports and the report ask these questions, and never which analysis it came from.
class Solution {
public:
    virtual ~Solution() = default;

    [[nodiscard]] virtual Series series() const = 0;
    /// These take an index below the series' count.
    [[nodiscard]] virtual StateLabel label(Index index) const = 0;
    [[nodiscard]] virtual State state(Index index) const = 0;
    /// The state to show first.
    [[nodiscard]] virtual Index governingState() const { return 0; }

    /// If the structure is a sector, how its copies make the whole. results/wheel.h moves them.
    [[nodiscard]] virtual const Sector* wheel() const { return nullptr; }
    [[nodiscard]] virtual const BoundedResponse* bounds() const { return nullptr; }
    [[nodiscard]] virtual const TimeHistory* history() const { return nullptr; }
    [[nodiscard]] virtual const FrequencyResponse* frequencyResponse() const { return nullptr; }
    [[nodiscard]] virtual PlottedColumns plottedColumns() const { return {}; }

    /// Those that do not follow from the answers above.
    [[nodiscard]] virtual std::vector<Table> ownTables(const Structure& structure) const = 0;
    /// One line for a person: the largest displacement, say, or the range of frequencies.
    [[nodiscard]] virtual std::string summary(const Structure& structure) const = 0;
    /// Stores or loads all but `check`. While it stores, it must change nothing.
    virtual void transfer(Archive& archive) = 0;

    /// What the inertia count and the residuals showed; empty if the analysis finds no modes.
    std::string check;

    /// At `time` if it has a history, and otherwise at `index`.
    [[nodiscard]] State stateAt(Index index, double time) const {
        return history() != nullptr ? history()->stateAt(time) : state(index);
    }
    [[nodiscard]] std::vector<StateLabel> labels() const;
    /// Whether there is anything to draw on the structure.
    [[nodiscard]] bool isDrawable() const {
        return series().kind != StateKind::None || bounds() != nullptr;
    }
};

/// For a solution that only combines states, or only runs other analyses.
class StatelessSolution : public Solution {
public:
    [[nodiscard]] Series series() const final { return {}; }
    [[nodiscard]] StateLabel label(Index /*index*/) const final { return {}; }
    [[nodiscard]] State state(Index /*index*/) const final { return {}; }
};

} // namespace diapason
