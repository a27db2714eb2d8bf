#pragma once

#include <string>

namespace diapason {

struct Material {
    std::string name{};
    double young = 0;
    double poisson = 0;
    double density = 0;
    bool operator==(const Material&) const = default;
};

} // namespace diapason
