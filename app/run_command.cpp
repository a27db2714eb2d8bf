#include "app/commands.h"

#include "solver/analyses/run.h"
#include "solver/io/results/csv.h"
#include "solver/io/results/paraview.h"
#include "solver/io/results/workbook.h"
#include "solver/io/text/text_file.h"
#include "solver/model/checks/cautions.h"
#include "solver/model/checks/validation.h"

#include <fmt/format.h>

#include <unistd.h>

namespace diapason {
namespace {

namespace fs = std::filesystem;

/// Draws on standard error if that is a terminal, and wipes itself at the end.
class ProgressBar {
public:
    ProgressBar() = default;
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    ~ProgressBar() {
        if (m_percent >= 0) {
            std::fputs("\r\x1b[K", stderr);
        }
    }

    void show(double fraction, std::string_view stage) {
        constexpr int width = 25;
        const int percent = static_cast<int>(100 * fraction);
        if (m_terminal && (percent != m_percent || stage != m_stage)) {
            m_percent = percent;
            m_stage = stage;
            fmt::print(stderr, "\r[{:<{}}] {:3} % {}\x1b[K",
                       std::string(static_cast<std::size_t>(percent * width / 100), '#'), width,
                       percent, stage);
        }
    }

private:
    bool m_terminal = isatty(STDERR_FILENO) == 1;
    int m_percent = -1;
    std::string_view m_stage;
};

Result solve(const Project& project, const std::string& analysis) {
    ProgressBar bar;
    return runAnalysis(
        project, analysis,
        Progress([&](double fraction, std::string_view stage) { bar.show(fraction, stage); }, {}));
}

/// An earlier run's tables must not pass for this one's.
void removeOldTables(const fs::path& folder) {
    std::error_code absent;
    fs::remove(folder / "motion.pvd", absent);
    for (const TableKind& kind : tableKinds) {
        fs::remove(folder / fmt::format("{}.csv", kind.name), absent);
    }
}

void printFrequencies(const Table& table) {
    constexpr std::size_t mostLines = 10;
    const bool cyclic = table.columns().front().name == "nodal_diameter";
    for (std::size_t row = 0; row < std::min(mostLines, table.rowCount()); ++row) {
        fmt::print("  {}{:>4} {:>#12.6g} Hz\n",
                   cyclic ? fmt::format("diameter {:>2}, mode", table.columns().front().text(row))
                          : "",
                   table.column("mode").text(row), table.column("frequency").at(row));
    }
    if (table.rowCount() > mostLines) {
        fmt::print("     …\n");
    }
}

void printFindings(const Result& result) {
    for (const Finding& finding : result.findings) {
        const std::string value =
            fmt::format("{:.6g} {}", finding.value,
                        unitOf(finding.quantity, result.structure->project().heading.units));
        std::string line = fmt::format("  {:<38}{:<20}{}", finding.title, value, finding.place);
        line.erase(line.find_last_not_of(' ') + 1);
        fmt::print("{}\n", line);
    }
}

bool isWanted(const Table& table, const RunOptions& options) {
    return options.tables.empty() || std::ranges::count(options.tables, table.name()) > 0;
}

void deliver(const Result& result, const fs::path& folder, const RunOptions& options) {
    removeOldTables(folder);
    createFolder(folder);
    Names files;
    for (const Table& table : result.tables) {
        if (isWanted(table, options)) {
            files.push_back(table.name() + ".csv");
            writeCsv(folder / files.back(), table, options.style);
        }
    }
    if (options.paraview) {
        files.emplace_back("motion.pvd");
        writeParaViewSeries(folder / files.back(), result);
    }
    for (const std::string& warning : result.warnings) {
        fmt::print(stderr, "warning: analysis \"{}\": {}\n", result.analysis, warning);
    }
    fmt::print("{}: {}\n", result.analysis, result.summary());
    if (!result.check().empty()) {
        fmt::print("  check: {}\n", result.check());
    }
    printFindings(result);
    if (result.tables.front().name() == "frequencies") {
        printFrequencies(result.tables.front());
    }
    fmt::print("  in {}: {}\n", folder.string(), fmt::join(files, ", "));
    std::fflush(stdout);
}

} // namespace

ExitStatus runCommand(const RunOptions& options) {
    const Project project = openInput(options.project, options.units, options.dialect);
    const Names analyses =
        options.analyses.empty() ? namesIn(project, ItemKind::Analysis) : options.analyses;
    if (Problems problems = validateRun(project, analyses); !problems.empty()) {
        throw InputError(std::move(problems));
    }
    for (const Problem& caution : cautionsOf(project)) {
        fmt::print(stderr, "warning: {}\n", caution.text());
    }
    createFolder(options.folder);

    ExitStatus status = ExitStatus::Done;
    std::vector<Result> kept;
    for (const std::string& analysis : analyses) {
        const fs::path folder = fs::path(options.folder) / analysis;
        try {
            Result result = solve(project, analysis);
            deliver(result, folder, options);
            if (options.workbook) {
                std::erase_if(result.tables,
                              [&](const Table& table) { return !isWanted(table, options); });
                kept.push_back(std::move(result));
            }
        } catch (const SolveError& error) {
            removeOldTables(folder);
            fmt::print(stderr, "error: analysis \"{}\": {}\n", analysis, error.what());
            status = ExitStatus::Unsolved;
        }
    }
    if (options.workbook) {
        std::vector<const Result*> results(kept.size());
        std::ranges::transform(kept, results.begin(), [](const Result& result) { return &result; });
        writeWorkbook(fs::path(options.folder) / "results.xlsx", results);
    }
    return status;
}

} // namespace diapason
