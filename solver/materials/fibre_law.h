#pragma once

#include "solver/model/data/material.h"

namespace diapason {

/// A material as a member's fibre feels it: in stretch along the member, and in shear across it.
struct FibreLaw {
    double axialModulus;
    double shearModulus;
    double density;

    [[nodiscard]] double stress(double strain) const { return axialModulus * strain; }
};

inline FibreLaw fibreLawOf(const Material& material) {
    return {material.young, material.young / (2 * (1 + material.poisson)), material.density};
}

} // namespace diapason
