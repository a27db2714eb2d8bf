#pragma once

#include "solver/model/geometry/sector.h"

#include <memory>

namespace diapason {

struct CyclicMode {
    int diameter;
    int number; ///< From 1 within the diameter.
    double frequency;
    bool isDouble;
};

/// With k the nodal diameter and α the angle of a sector, sector s, counted from 0, moves by
/// Re(φ·exp(i(k·s·α − ψ))) in its own axes. The phase ψ is 0 for the first shape and π/2 for the
/// second of a double mode; growing with time, it makes a wave that travels about the axis.
struct CyclicSolution {
    Sector sector;
    std::vector<CyclicMode> modes; ///< By diameter, then by frequency.
    /// For each mode, two fields of slots: Re φ and Im φ. The wheel has unit generalised mass.
    std::shared_ptr<const Eigen::MatrixXd> shapes;
    std::string check{};

    [[nodiscard]] auto partsOf(std::size_t mode) const {
        return shapes->middleCols<2>(2 * static_cast<Index>(mode));
    }
    /// The factors on Re φ and Im φ in one sector.
    [[nodiscard]] Vector2 mix(std::size_t mode, int sectorIndex, double phase) const;
};

/// exp(i·k·α), exactly ±1 where a diameter's modes are single.
std::complex<double> phaseShift(int diameter, int sectors);

} // namespace diapason
