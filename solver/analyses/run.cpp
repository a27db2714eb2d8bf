#include "solver/analyses/run.h"

#include "solver/analyses/cyclic/cyclic_analysis.h"
#include "solver/analyses/harmonic/harmonic_analysis.h"
#include "solver/analyses/modal/modal_analysis.h"
#include "solver/analyses/spectrum/spectrum_analysis.h"
#include "solver/analyses/stability/buckling_analysis.h"
#include "solver/analyses/statics/envelope_analysis.h"
#include "solver/analyses/statics/static_analysis.h"
#include "solver/analyses/study/campbell_analysis.h"
#include "solver/analyses/study/study_analysis.h"
#include "solver/analyses/transient/transient_analysis.h"
#include "solver/checks/diagnosis.h"
#include "solver/checks/model_checks.h"
#include "solver/checks/overlap.h"
#include "solver/model/checks/validation.h"
#include "solver/results/tables.h"

#include <set>

namespace diapason {
namespace {

void solve(Result& result, const Analysis& analysis, const Progress& progress) {
    const Structure& structure = *result.structure;
    const Progress solving = progress.part(0.05, 0.9);
    checkMeshFiles(structure.project(), result.warnings);
    const Project& project = structure.project();
    std::vector<std::string>& warnings = result.warnings;
    if (analysis.takesSupports()) {
        checkOverlap(structure, warnings);
        checkNodalLoadsOnFaces(structure, analysis, warnings);
        checkSpringsApart(structure, analysis, warnings);
    }
    const auto with = [&](const auto& solver, const auto& settings) {
        result.solution = solver(structure, analysis, settings, solving, warnings);
    };
    std::visit(
        Overloaded{[&](const StaticAnalysis& settings) {
                       result.solution =
                           solveLoadCase(structure, analysis, settings.loadCase, solving, warnings);
                   },
                   [&](const ModalAnalysis& settings) { with(solveModal, settings); },
                   [&](const TransientAnalysis& settings) { with(solveTransient, settings); },
                   [&](const CyclicAnalysis& settings) { with(solveCyclic, settings); },
                   [&](const HarmonicAnalysis& settings) { with(solveHarmonic, settings); },
                   [&](const SpectrumAnalysis& settings) { with(solveSpectrum, settings); },
                   [&](const BucklingAnalysis& settings) { with(solveBuckling, settings); },
                   [&](const EnvelopeAnalysis& settings) { with(solveEnvelope, settings); },
                   [&](const CampbellAnalysis& settings) {
                       result.solution = solveCampbell(project, settings, solving, warnings);
                   },
                   [&](const Study& study) {
                       result.solution = solveStudy(project, study, solving, warnings);
                   }},
        analysis.type);
    // An analysis made of several solutions may say one thing twice.
    std::set<std::string> said;
    std::erase_if(warnings,
                  [&](const std::string& warning) { return !said.insert(warning).second; });
    const Progress tabulating = progress.part(0.9, 1, "Filling tables");
    tabulate(result, tabulating);
    tabulating.report(1);
}

} // namespace

Result runAnalysis(const Project& project, const std::string& analysis, const Progress& progress) {
    if (Problems problems = validateRun(project, {analysis}); !problems.empty()) {
        throw InputError(std::move(problems));
    }
    Result result{analysis};
    try {
        result.structure = std::make_shared<Structure>(project, progress.part(0, 0.05, "Meshing"));
        solve(result, *findNamed(project.analyses, analysis), progress);
        return result;
    } catch (Mechanism& mechanism) {
        mechanism.structure = result.structure;
        throw;
    } catch (const std::bad_alloc&) {
        throw SolveError("there is not enough memory; use a coarser mesh or fewer modes");
    }
}

} // namespace diapason
