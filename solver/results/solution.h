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
    /// Whether the `parts` of its states have all their loads and inertia, so that member forces
    /// follow.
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
    std::vector<double> modes{}; ///< The natural frequencies, if the first column is of frequency.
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
    /// Of its states, on which `joints` has weights.
    [[nodiscard]] virtual Coordinates coordinates() const { return {}; }
    [[nodiscard]] virtual const TimeHistory* history() const { return nullptr; }
    [[nodiscard]] virtual const FrequencyResponse* frequencyResponse() const { return nullptr; }
    [[nodiscard]] virtual PlottedColumns plottedColumns() const { return {}; }

    /// Those that do not follow from the answers above.
    [[nodiscard]] virtual std::vector<Table> ownTables(const Structure& structure) const = 0;
    /// One line for a person: the largest displacement, say, or the range of frequencies.
    [[nodiscard]] virtual std::string summary(const Structure& structure) const = 0;
    /// Stores or loads all but the members below. While it stores, it must change nothing.
    virtual void transfer(Archive& archive) = 0;

    /// What the inertia count and the residuals showed; empty if the analysis finds no modes.
    std::string check;
    /// Over all its states. Null where those are shapes of no particular size.
    std::shared_ptr<const BoundedResponse> extremes;
    /// Null unless it has a series of states with forces at their joints.
    std::shared_ptr<const JointSeries> joints;

    /// The extremes, if it has no states to draw: those of a spectrum or an envelope.
    [[nodiscard]] const BoundedResponse* bounds() const {
        return series().kind == StateKind::None ? extremes.get() : nullptr;
    }

    /// At `time` if it has a history, and otherwise at `index`.
    [[nodiscard]] State stateAt(Index index, double time) const {
        return history() != nullptr ? history()->stateAt(time) : state(index);
    }
    /// The same as one real state; or of a harmonic response, as its real and its imaginary part.
    [[nodiscard]] std::vector<State> parts(Index index, double time) const;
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
