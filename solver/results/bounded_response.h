#pragma once

// Rules that combine states into bounds.

#include "solver/results/archive.h"
#include "solver/results/state.h"

namespace diapason {

/// The least and the greatest value of each of some quantities.
struct Bounds {
    Eigen::MatrixX2d values;
    Eigen::MatrixX2i sources{}; ///< In an envelope, the load case that gives each.

    [[nodiscard]] Eigen::VectorXd sizes() const { return values.cwiseAbs().rowwise().maxCoeff(); }
    /// The one further from zero.
    [[nodiscard]] double governing(Index row) const {
        return values(row, values.row(row).sum() >= 0 ? 1 : 0);
    }
};

/// The peaks under a response spectrum, which have either sign, or the envelope of some load cases.
/// They do not all occur together.
struct BoundedResponse {
    Bounds motion;    ///< Of every slot.
    Bounds reactions; ///< Likewise.
    Indices supportedNodes;
    std::vector<std::pair<std::size_t, double>> cuts; ///< Members, and places along them.
    Bounds forces;                                    ///< Six at each cut.
    Bounds deflections; ///< Three at each cut, in global axes; as `shownMotion`.
    std::vector<StressPlace> places;
    Bounds stresses; ///< At each place, those of `stressNames`.

    Names loadCases{}; ///< Of an envelope.
    /// With each excitation times its behaviour factor q; empty if none has one.
    Bounds designMotion{};

    [[nodiscard]] bool isEnvelope() const { return !loadCases.empty(); }
    [[nodiscard]] bool hasDesignMotion() const { return designMotion.values.rows() > 0; }
    /// What a person is shown: the design displacements, where there are any.
    [[nodiscard]] const Bounds& shownMotion() const {
        return hasDesignMotion() ? designMotion : motion;
    }
    /// The largest of that motion, and its place.
    [[nodiscard]] std::string summary(const Structure& structure) const;

    void transfer(Archive& archive);
};

/// Bounds every displacement, reaction, member force and stress. With q the values of one of them
/// in the real states `terms`, those are ±‖mix · q‖; or if `mix` is empty, the least and the
/// greatest of q. `behaviour` is empty, or has a factor for each row of the mix, which gives the
/// design motion.
BoundedResponse boundsOver(const Structure& structure, const std::vector<State>& terms,
                           const Eigen::MatrixXd& mix, const Eigen::VectorXd& behaviour,
                           const Progress& progress);

} // namespace diapason
