#include "app/commands.h"

#include "solver/io/project/project_file.h"
#include "solver/io/results/csv.h"
#include "solver/io/text/text_file.h"
#include "solver/results/section_tables.h"

#include <fmt/core.h>

namespace diapason {

ExitStatus sectionsCommand(const SectionsOptions& options) {
    const Project project = readProjectFile(options.project);
    std::optional<Components> forces;
    if (!options.forces.empty()) {
        std::copy_n(options.forces.begin(), rigidMotions, forces.emplace().begin());
    }
    const std::vector<Table> tables = sectionTables(project, forces);
    const std::filesystem::path folder = options.folder;
    createFolder(folder);
    std::error_code absent;
    std::filesystem::remove(folder / "section_stresses.csv", absent);

    const Table& constants = tables.front();
    for (std::size_t row = 0; row < constants.rowCount(); ++row) {
        fmt::print("{}:", constants.column("section").text(row));
        for (const char* name : {"area", "iy", "iz", "j"}) {
            fmt::print("  {} {:.6g} {}", name, constants.column(name).at(row),
                       constants.column(name).unit);
        }
        fmt::print("\n");
    }
    for (const Table& table : tables) {
        const std::filesystem::path path = folder / (table.name() + ".csv");
        writeCsv(path, table, options.style);
        fmt::print("  in {}\n", path.string());
    }
    return ExitStatus::Done;
}

} // namespace diapason
