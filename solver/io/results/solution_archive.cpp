#include "solver/io/results/solution_archive.h"

#include "solver/analyses/run.h"

namespace diapason {

void storeSolution(std::ostream& stream, const Result& result) {
    Archive archive(stream, *result.structure);
    std::string analysis = result.analysis;
    std::vector<std::string> warnings = result.warnings;
    // An archive that stores changes nothing.
    auto& solution = const_cast<Solution&>(*result.solution);
    archive.plain(analysis, warnings, solution.check);
    solution.transfer(archive);
}

void loadSolution(std::istream& stream, Result& result) {
    Archive archive(stream, *result.structure);
    archive.plain(result.analysis, result.warnings);
    const Analysis* analysis = findNamed(result.structure->project().analyses, result.analysis);
    Archive::expect(analysis != nullptr);
    std::unique_ptr<Solution> solution = blankSolution(*analysis);
    archive.plain(solution->check);
    solution->transfer(archive);
    result.solution = std::move(solution);
}

} // namespace diapason
