#pragma once

// What a project keeps for its report. None of it bears on a result.

#include "solver/core/translation.h"
#include "solver/core/values.h"

namespace diapason {

struct ReportSettings {
    std::string reference{};
    std::string revision{};
    std::string author{};
    std::string checker{};
    bool model = true;
    bool sections = true;
    bool methods = true;
    bool pictures = true;
    bool tables = true;
    std::optional<Names> analyses{}; ///< All of them if absent.
    bool operator==(const ReportSettings&) const = default;
};

/// What a picture of a result shows: the contours, then the diagrams of member forces.
inline constexpr auto shownNames = std::to_array<std::string_view>({Tr::noop("displacement"),
                                                                    "ux",
                                                                    "uy",
                                                                    "uz",
                                                                    "von_mises",
                                                                    "sxx",
                                                                    "syy",
                                                                    "szz",
                                                                    "sxy",
                                                                    "syz",
                                                                    "sxz",
                                                                    "s1",
                                                                    "s3",
                                                                    Tr::noop("normal"),
                                                                    Tr::noop("utilisation"),
                                                                    "n",
                                                                    "vy",
                                                                    "vz",
                                                                    "mx",
                                                                    "my",
                                                                    "mz"});

/// A picture for the report, drawn again from the latest results.
struct SavedView {
    std::string name{};
    std::string analysis{}; ///< Empty for the model.
    std::string loadCase{}; ///< Drawn on the model; may be empty.
    std::size_t shown = 0;  ///< In `shownNames`.
    bool extremes = false;  ///< Over all times or frequencies, in place of one.
    int mode = 1;
    double frequency = 0;
    double time = 0;
    double azimuth = -58;
    double elevation = 22;
    std::optional<double> height{}; ///< Of what is in view; all is fitted if absent.
    Point3 centre{};
    bool operator==(const SavedView&) const = default;
};

} // namespace diapason
