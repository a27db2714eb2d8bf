#pragma once

#include "solver/analyses/natural_modes.h"
#include "solver/analyses/transient/modal_system.h"

namespace diapason {

/// The retained modes, and the static flexibility that leaving out the others loses.
class TruncatedModes {
public:
    /// The damping ratio of a capped vector: its ringing is an artefact, and must die out.
    static constexpr double cappedDamping = 0.1;

    /// `all.remainder` is for `patterns`: three for each stop, then the loads. Keeps references to
    /// `structure` and `patterns`.
    TruncatedModes(const Structure& structure, NaturalModes all, const Eigen::MatrixXd& patterns,
                   Index retained, std::vector<std::string>& warnings);

    [[nodiscard]] const Eigenpairs& modes() const { return m_modes; }

    /// Warns of the stop, and of the load, that the lost flexibility matters to most.
    void checkFlexibility(const ModalSystem& system, const std::vector<const Stop*>& stops,
                          const TransientAnalysis& settings,
                          std::vector<std::string>& warnings) const;

    /// Appends the lost static responses as further modes, made orthogonal in mass and stiffness.
    /// One far faster than anything else, as at a massless node, would only shorten the step. It is
    /// given the mass that caps its frequency, which keeps its flexibility. Returns how many of the
    /// last modes are capped.
    Index addCorrections(const SparseMatrix& mass, const ModalSystem& system, double duration);

private:
    [[nodiscard]] double carried(Index pattern) const;
    [[nodiscard]] double lost(Index pattern) const;

    const Structure& m_structure;
    const Eigen::MatrixXd& m_patterns;
    Eigenpairs m_modes;
    Eigen::MatrixXd m_lost; ///< The static response of the other modes to each pattern.
};

} // namespace diapason
