#include "solver/io/results/solution_archive.h"

#include "solver/analyses/run.h"

namespace diapason {
namespace {

/// `transfer` takes the value, if there is one.
template <class Value, class Transfer>
void transferShared(Archive& archive, std::shared_ptr<const Value>& pointer,
                    const Transfer& transfer) {
    std::uint8_t present = pointer ? 1 : 0;
    archive.plain(present);
    if (present != 0) {
        if (archive.loads()) {
            pointer = std::make_shared<Value>();
        }
        transfer(const_cast<Value&>(*pointer));
    }
}

void transferSolution(Archive& archive, Solution& solution) {
    archive.plain(solution.check);
    solution.transfer(archive);
    transferShared(archive, solution.extremes, [&](BoundedResponse& bounds) {
        bounds.transfer(archive, solution.series().count);
    });
    transferShared(archive, solution.joints, [&](JointSeries& joints) {
        joints.transfer(archive);
        Archive::expect(joints.weights.rows() <= solution.coordinates().rows());
    });
}

} // namespace

void storeSolution(std::ostream& stream, const Result& result) {
    Archive archive(stream, *result.structure);
    std::string analysis = result.analysis;
    std::vector<std::string> warnings = result.warnings;
    // An archive that stores changes nothing.
    auto& solution = const_cast<Solution&>(*result.solution);
    archive.plain(analysis, warnings);
    transferSolution(archive, solution);
}

void loadSolution(std::istream& stream, Result& result) {
    Archive archive(stream, *result.structure);
    archive.plain(result.analysis, result.warnings);
    const Analysis* analysis = findNamed(result.structure->project().analyses, result.analysis);
    Archive::expect(analysis != nullptr);
    std::unique_ptr<Solution> solution = blankSolution(*analysis);
    transferSolution(archive, *solution);
    Archive::expect(solution->extremes || !analysis->traits().givesReactions);
    result.solution = std::move(solution);
}

} // namespace diapason
