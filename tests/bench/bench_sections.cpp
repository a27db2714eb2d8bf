// Times what the section editor computes after each edit. A benchmark, not a test.

#include "solver/sections/section_report.h"

#include <chrono>
#include <cstdio>

using namespace diapason;

int main() try {
    const std::vector<Section> sections{
        {"IPE 300", IShape{300, 150, 10.7, 150, 10.7, 7.1, 15}},
        {"HEB 1000", IShape{1000, 300, 36, 300, 36, 19, 30}},
        {"I 300, no fillets", IShape{300, 150, 10.7, 150, 10.7, 7.1, 0}},
        {"Channel, walls 1/1000", Channel{1000, 400, 1, 1, 0}}};
    for (const Section& section : sections) {
        std::array<double, 9> times{};
        std::size_t triangles = 0;
        for (double& time : times) {
            const auto start = std::chrono::steady_clock::now();
            triangles = SectionReport(section, {}, nullptr).warping()->triangles();
            time = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        }
        std::ranges::sort(times);
        std::printf("%-22s %6zu triangles, median %.3f s\n", section.name.c_str(), triangles,
                    times[times.size() / 2]);
    }
} catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
}
