#include "solver/analyses/transient/transient_analysis.h"

#include "solver/analyses/transient/adaptive_step.h"
#include "solver/analyses/transient/fixed_step.h"
#include "solver/checks/divisions.h"
#include "solver/results/cut_forces.h"

#include <fmt/core.h>

namespace diapason {
namespace {

void checkEnergy(const TransientSolution& solution, std::vector<std::string>& warnings) {
    constexpr double tolerable = 0.05;
    const auto energies =
        solution.states->middleRows<energyNames.size()>(solution.rows.energies()).cwiseAbs();
    const double residual = energies.bottomRows<1>().maxCoeff();
    const double largest = energies.topRows<5>().maxCoeff();
    if (residual > tolerable * largest) {
        warnings.push_back(fmt::format("the energy balance is off by {:.3g} % of the largest "
                                       "energy; shorten the step, or use the adaptive scheme",
                                       100 * residual / largest));
    }
}

/// Those that at some time hold over 5 % of the largest energy of any.
std::vector<JudgedShape> activeModes(const ModalSystem& system, const TransientSolution& solution) {
    const Index count = system.trueModes;
    Eigen::VectorXd energies = Eigen::VectorXd::Zero(count);
    for (const auto state : solution.states->colwise()) {
        energies = energies.cwiseMax(
            system.stiffness.head(count).cwiseProduct(state.head(count).cwiseAbs2()) +
            state.segment(solution.rows.derivative(1), count).cwiseAbs2());
    }
    std::vector<JudgedShape> judged;
    for (Index mode = 0; mode < count; ++mode) {
        if (energies[mode] > 0.05 * energies.maxCoeff()) {
            judged.push_back(judgedMode(mode, system.stiffness[mode]));
        }
    }
    return judged;
}

void checkGauges(const Structure& structure, std::vector<std::string>& warnings) {
    for (const Gauge& gauge : structure.project().gauges) {
        if (!strainPerBimoment(structure, gauge)) {
            warnings.push_back(fmt::format("gauge \"{}\" leaves out the stress of restrained "
                                           "warping, as its section's warping "
                                           "function is not known; draw the section as one body",
                                           gauge.name));
        }
    }
}

} // namespace

TransientSolution solveTransient(const Structure& structure, const Analysis& analysis,
                                 const TransientAnalysis& settings, const Progress& progress,
                                 std::vector<std::string>& warnings) {
    ModalSystem system =
        reduceToModes(structure, analysis, settings, progress.part(0, 0.15), warnings);
    Recorder recorder(settings, system.stateRows(),
                      chosenFrom(structure.project().stops, settings.stops));
    const Progress stepping = progress.part(0.15, 1, "Stepping through time");
    TransientSolution solution =
        recorder.finish(settings.scheme == Scheme::Adaptive
                            ? integrateAdaptive(system, settings, recorder, stepping)
                            : integrateFixed(system, settings, recorder, stepping, warnings));
    solution.check = system.check;
    checkDivisions(structure, analysis, system.shapes, activeModes(system, solution), nullptr,
                   warnings);
    checkGauges(structure, warnings);
    solution.damping = system.damping;
    solution.elementLoads = std::move(system.elementLoads);
    solution.shapes = std::make_shared<Eigen::MatrixXd>(std::move(system.shapes));
    solution.recordedNodes = structure.layout().selectNodes(settings.record);
    checkEnergy(solution, warnings);
    return solution;
}

} // namespace diapason
