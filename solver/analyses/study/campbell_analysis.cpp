#include "solver/analyses/study/campbell_analysis.h"

#include "solver/core/translation.h"
#include "solver/model/data/quantities.h"
#include "solver/results/comparison.h"

#include <fmt/core.h>

#include <numbers>
#include <set>

namespace diapason {
namespace {

constexpr double rpmPerUnit = 30 / std::numbers::pi;

/// One mode over the speeds; NaN where it is not among those found.
struct Track {
    Column frequencies;
    std::optional<int> diameter;
};

/// What a warning says, whatever the speed that it was given at.
std::string withoutFigures(std::string text) {
    std::erase_if(text, [](char c) { return (c >= '0' && c <= '9') || c == '.'; });
    return text;
}

/// With only that analysis, and its load case at that speed.
Project atSpeed(Project project, const std::string& name, double speed) {
    project = reducedTo(name, std::move(project));
    for (LoadCase& loadCase : project.loadCases) {
        for (Load& load : loadCase.loads) {
            if (auto* spin = std::get_if<Centrifugal>(&load)) {
                spin->speed = speed;
            }
        }
    }
    return project;
}

/// Gives each mode of `result` the track of its partner among those of `previous`, or a new one.
Indices extend(std::vector<Track>& tracks, const Result* previous, const Indices& before,
               const Result& result, std::size_t point, std::size_t points) {
    const std::vector<StateLabel> modes = result.solution->labels();
    std::vector<std::optional<std::size_t>> inherited(modes.size());
    const std::vector<std::optional<Index>> partners = previous != nullptr
                                                           ? compare(*previous, result).partners
                                                           : std::vector<std::optional<Index>>{};
    for (std::size_t mode = 0; mode < partners.size(); ++mode) {
        if (const std::optional<Index> partner = partners[mode]) {
            inherited[static_cast<std::size_t>(*partner)] = before[mode];
        }
    }
    Indices now;
    for (std::size_t mode = 0; mode < inherited.size(); ++mode) {
        now.push_back(inherited[mode].value_or(tracks.size()));
        if (now.back() == tracks.size()) {
            const std::optional<int> diameter = result.solution->wheel() != nullptr
                                                    ? std::optional(modes[mode].diameter)
                                                    : std::nullopt;
            const auto number = std::ranges::count(tracks, diameter, &Track::diameter) + 1;
            tracks.push_back({{diameter ? fmt::format("mode {}/{}", *diameter, number)
                                        : fmt::format("mode {}", number),
                               "Hz",
                               {},
                               std::vector(points, std::nan(""))},
                              diameter});
        }
        tracks[now.back()].frequencies.values[point] = modes[mode].value;
    }
    return now;
}

/// On a wheel, an engine order drives only the diameter that it aliases to. Between speeds, f² is
/// taken as linear in Ω², as Southwell's rule has it.
Table crossingsOf(const std::vector<Track>& tracks, const std::vector<double>& rpm,
                  const std::vector<int>& orders, int sectors) {
    Names names(tracks.size());
    std::ranges::transform(tracks, names.begin(), [](const Track& track) {
        return track.frequencies.name.substr(std::string_view("mode ").size());
    });
    Table table("crossings");
    table.addColumn("order");
    table.addTextColumn("mode", names.empty() ? Names{""} : names);
    table.addColumn("speed", "rpm");
    table.addColumn("frequency", "Hz");
    for (const int order : orders) {
        for (std::size_t index = 0; index < tracks.size(); ++index) {
            const Track& track = tracks[index];
            const bool driven =
                !track.diameter ||
                track.diameter == std::min(order % sectors, sectors - order % sectors);
            const auto excess = [&](std::size_t point) {
                return std::pow(track.frequencies.values[point], 2) -
                       std::pow(order * rpm[point] / 60, 2);
            };
            for (std::size_t point = 1; driven && point < rpm.size(); ++point) {
                if (const double from = excess(point - 1); from != 0 && from * excess(point) <= 0) {
                    const double speed =
                        std::sqrt(std::lerp(std::pow(rpm[point - 1], 2), std::pow(rpm[point], 2),
                                            from / (from - excess(point))));
                    table << static_cast<double>(order) << index << speed << order * speed / 60;
                }
            }
        }
    }
    return table;
}

} // namespace

StudySolution solveAnalysis(const Project& project, const CampbellAnalysis& settings,
                            AnalysisRunner run, const Progress& progress,
                            std::vector<std::string>& warnings) {
    const auto points = static_cast<std::size_t>(settings.points);
    std::vector<double> rpm;
    std::vector<Track> tracks;
    std::optional<Result> previous;
    Indices tracksOfModes;
    std::set<std::string> said;
    for (std::size_t point = 0; point < points; ++point) {
        const auto share = [&](std::size_t done, std::size_t all) {
            return static_cast<double>(done) / static_cast<double>(std::max<std::size_t>(1, all));
        };
        const double speed =
            std::lerp(settings.speeds[0], settings.speeds[1], share(point, points - 1));
        rpm.push_back(rounded(rpmPerUnit * speed, 12));
        const auto warn = [&](const std::string& text) {
            if (said.insert(withoutFigures(text)).second) {
                warnings.push_back(Tr::tr("at {:g} rpm: {}", rpm.back(), text));
            }
        };
        try {
            Result result = run(atSpeed(project, settings.analysis, speed), settings.analysis,
                                progress.part(share(point, points), share(point + 1, points)));
            std::ranges::for_each(result.warnings, warn);
            tracksOfModes = extend(tracks, previous ? &*previous : nullptr, tracksOfModes, result,
                                   point, points);
            previous = std::move(result);
        } catch (const SolveError& error) {
            if (!previous) {
                throw SolveError(error.what());
            }
            warn(error.what());
        }
    }
    const auto* wheel =
        std::get_if<CyclicAnalysis>(&findNamed(project.analyses, settings.analysis)->type);
    StudySolution solution;
    solution.columns = {{"speed", "rpm", {}, rpm}};
    solution.crossings =
        crossingsOf(tracks, rpm, settings.orders, wheel != nullptr ? wheel->sectors : 1);
    solution.guides = settings.orders.size();
    std::ranges::transform(tracks, std::back_inserter(solution.columns), &Track::frequencies);
    for (const int order : settings.orders) {
        Column& line =
            solution.columns.emplace_back(Column{fmt::format("order {}", order), "Hz", {}, rpm});
        std::ranges::transform(rpm, line.values.begin(),
                               [&](double speed) { return order * speed / 60; });
    }
    return solution;
}

} // namespace diapason
