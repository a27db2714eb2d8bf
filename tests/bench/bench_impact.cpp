// Times the stepping of 50 modes against 10 stops, beside the bare products that a step needs, and
// counts what it allocates. Usage: bench_impact STEPS [alone]

#include "solver/analyses/transient/fixed_step.h"

#include <atomic>
#include <chrono>
#include <cstdio>

namespace {
std::atomic<long> allocations = 0;
}

// NOLINTBEGIN: glibc's names.
extern "C" void* __libc_malloc(std::size_t);
extern "C" void* malloc(std::size_t size) noexcept {
    allocations.fetch_add(1, std::memory_order_relaxed);
    return __libc_malloc(size);
}
// NOLINTEND

using namespace diapason;

namespace {

/// A shaken tube, which rattles in five holes and against five flat stops, with friction.
Project rattlingTube(double steps) {
    constexpr double step = 2e-6;
    Project project{{.materials = {{"steel", 2e11, 0.3, 7800}},
                     .sections = {{"tube", Tube{0.01, 0.001}}},
                     .nodes = {{"A", {0, 0, 0}}, {"B", {5.5, 0, 0}}},
                     .members = {{"tube", "A", "B", "tube", "steel", Theory::Euler, 55}},
                     .supports = {{"ends", {"A", "B"}, MotionSet().set()}}}};
    project.functions = {{"shake", Sine{60, 31}}};
    for (int number = 1; number <= 10; ++number) {
        const bool round = number % 2 == 0;
        project.stops.push_back({.name = std::to_string(number),
                                 .node = "tube:" + std::to_string(5 * number),
                                 .direction = {round ? 1.0 : 0.0, round ? 0.0 : 1.0, 0},
                                 .gap = 2e-4,
                                 .stiffness = 1e6,
                                 .friction = 0.2,
                                 .shape = round ? StopShape::Circle : StopShape::Plane});
    }
    project.analyses = {{"run", TransientAnalysis{.modes = 50,
                                                  .duration = steps * step,
                                                  .outputStep = steps * step / 1000,
                                                  .scheme = Scheme::CentralDifference,
                                                  .step = step,
                                                  .damping = {{0.01}},
                                                  .baseAcceleration = {{{0, 0.8, 0.6}, "shake"}}}}};
    return project;
}

template <class Work>
double secondsOf(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Each step takes the modes to the stops, and the stops' forces back.
double bareProducts(const ModalSystem& system, long steps) {
    Eigen::VectorXd modal = Eigen::VectorXd::Ones(system.size());
    Eigen::VectorXd atStops(system.atStops.rows());
    Eigen::VectorXd forces(system.size());
    volatile double kept = 0;
    return secondsOf([&] {
        for (long step = 0; step < steps; ++step) {
            modal[0] = static_cast<double>(step);
            atStops.noalias() = system.atStops * modal;
            forces.noalias() = system.atStops.transpose() * atStops;
            kept = forces[0];
        }
    });
}

} // namespace

int main(int argc, char** argv) try {
    const double steps = argc > 1 ? std::stod(argv[1]) : 1e6;
    const Structure structure(rattlingTube(steps), {});
    const Analysis& analysis = structure.project().analyses[0];
    const auto& settings = std::get<TransientAnalysis>(analysis.type);
    std::vector<std::string> warnings;
    const ModalSystem system = reduceToModes(structure, analysis, settings, {}, warnings);
    Recorder recorder(settings, system.stateRows(), chosenFrom(structure.project().stops, {}));
    // From the first report of progress, which comes within the loop.
    long before = -1;
    const Progress progress(
        [&](double, std::string_view) { before = before < 0 ? allocations.load() : before; }, {});
    const double seconds =
        secondsOf([&] { integrateFixed(system, settings, recorder, progress, warnings); });
    const long allocated = allocations - before;
    std::size_t impacts = 0;
    for (const StopRecord& stop : recorder.finish(0).stops) {
        impacts += stop.impacts.size();
    }
    if (argc < 3) {
        const double bare = bareProducts(system, std::lround(steps));
        std::printf("  %.0f steps in %.3f s, %.2f times the bare products' %.3f s; %zu impacts, "
                    "%ld allocations\n",
                    steps, seconds, seconds / bare, bare, impacts, allocated);
    }
} catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
}
