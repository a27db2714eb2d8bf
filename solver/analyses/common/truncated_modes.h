#pragma once

// What a modal method loses with the modes that it leaves out, and how to get it back.

#include "solver/analyses/common/natural_modes.h"
#include "solver/core/translation.h"

namespace diapason {

/// The dampers that can move, as fields of forces.
struct DamperForces {
    /// Each one costs a solve and a field, so only so many of the strongest are followed.
    static constexpr std::size_t most = 300;

    DamperForces(const Structure& structure, const Unknowns& unknowns);

    std::vector<Connector> terms;
    bool isWhole = true; ///< False if there are more.

    /// `others`, then a column for each term: a unit force at each end.
    [[nodiscard]] Eigen::MatrixXd after(Eigen::MatrixXd others) const;
};

/// The retained modes, and the static response of the others to some fields of forces.
class TruncatedModes {
public:
    /// A loss of more than this share draws a warning.
    static constexpr double tolerable = 0.1;

    /// `all.remainder` is for `patterns`, which end with those of `dampers`. Keeps references to
    /// all but `all`. Throws SolveError if there are no modes.
    TruncatedModes(const Structure& structure, const SparseMatrix& mass, NaturalModes all,
                   const Eigen::MatrixXd& patterns, const DamperForces& dampers, Index retained,
                   std::vector<std::string>& warnings);

    [[nodiscard]] const Eigenpairs& modes() const { return m_modes; }

    /// The static response to a pattern, of the retained elastic modes and of the others.
    [[nodiscard]] Eigen::VectorXd carriedMotion(Index pattern) const;
    [[nodiscard]] Eigen::VectorXd lostMotion(Index pattern) const { return m_lost.col(pattern); }
    /// The work of the pattern on each of those: its flexibility.
    [[nodiscard]] double carried(Index pattern) const;
    [[nodiscard]] double lost(Index pattern) const;
    /// The ω² of the lost motion, at or above that of the first mode left out that the pattern
    /// drives.
    [[nodiscard]] double lostEigenvalue(Index pattern) const;

    /// Whether what is lost is round-off beside the rigid-body motion at `omega`.
    [[nodiscard]] bool strainsNothing(Index pattern, double omega) const;

    // Each warns if too much is lost. `omega` is the highest angular frequency of the excitation.
    void checkLoad(Index pattern, const std::string& loadCase, double omega,
                   std::vector<std::string>& warnings) const;
    void checkBaseMotion(Index pattern, std::vector<std::string>& warnings) const;
    void checkDampers(double omega, std::vector<std::string>& warnings) const;

    /// The warning that the modes stop short of an excitation at that frequency, in Hz.
    [[nodiscard]] std::string tooFewFor(double frequency) const;

    /// The name of the damper that the lost flexibility matters to most, if it does.
    [[nodiscard]] std::optional<std::string> flexibleDamper(double omega) const;

    /// The static correction vectors, orthonormal in the stiffness, of `patterns` and of each
    /// damper whose force at `omega` would change by more than `negligible`.
    [[nodiscard]] Eigen::MatrixXd correctionVectors(std::vector<Index> patterns, double omega,
                                                    double negligible,
                                                    std::vector<std::string>& warnings) const;

private:
    void checkStiffParts(Index pattern, const std::string& loadCase,
                         std::vector<std::string>& warnings) const;
    [[nodiscard]] Index patternOf(std::size_t damper) const;
    /// c·ω times the lost flexibility, which is in series with the damper.
    [[nodiscard]] double complianceAt(std::size_t damper, double omega) const;

    const Structure& m_structure;
    const SparseMatrix& m_mass;
    const Eigen::MatrixXd& m_patterns;
    const DamperForces& m_dampers;
    Eigenpairs m_modes;
    Eigen::MatrixXd m_lost;
    Eigen::MatrixXd m_modalForces; ///< Φᵀ · patterns.
};

/// How a warning of lost flexibility ends.
inline std::string truncationRemedy() {
    return Tr::tr("retain more modes, or turn on static_correction");
}

} // namespace diapason
