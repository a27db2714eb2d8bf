#include "app/commands.h"
#include "solver/analyses/run.h"
#include "solver/io/results/csv.h"
#include "solver/model/data/problem.h"
#include "solver/results/comparison.h"

#include <fmt/core.h>

namespace diapason {
namespace {

/// The named analysis, or the first that gives modes.
Result modesOf(const std::string& path, const std::string& name, std::optional<Dialect> dialect) {
    try {
        const Project project = openInput(path, std::nullopt, dialect);
        const auto first = std::ranges::find_if(project.analyses, [](const Analysis& analysis) {
            return analysis.traits().givesModes;
        });
        if (first == project.analyses.end()) {
            throw FileError(path + ": there is no modal or cyclic analysis to compare");
        }
        return runAnalysis(project, name.empty() ? first->name : name);
    } catch (const InputError& error) {
        throw FileError(path + ": " + error.what());
    }
}

} // namespace

ExitStatus compareCommand(const CompareOptions& options) {
    const Names& names = options.analyses;
    const Result first =
        modesOf(options.projects[0], names.empty() ? "" : names.front(), options.dialect);
    const Result second =
        modesOf(options.projects[1], names.empty() ? "" : names.back(), options.dialect);
    const Comparison comparison = compare(first, second);
    createFolder(options.folder);
    fmt::print("{} modes against {}, on {} nodes\n", comparison.mac.rows(), comparison.mac.cols(),
               comparison.commonNodes);
    for (const Table& table : comparison.tables) {
        const std::filesystem::path path =
            std::filesystem::path(options.folder) / (table.name() + ".csv");
        writeCsv(path, table, options.style);
        fmt::print("  in {}\n", path.string());
    }
    return ExitStatus::Done;
}

} // namespace diapason
