#include "solver/analyses/transient/static_correction.h"

#include "solver/assembly/matrices.h"

#include <fmt/core.h>

namespace diapason {
namespace {

constexpr std::string_view remedy = "retain more modes, or turn on static_correction";

/// The stiffness that acts along a pattern of a stop; 0 if none does.
double stiffnessAlong(const ModalSystem& system, Index pattern) {
    return system.stops[static_cast<std::size_t>(pattern / 3)].greatestStiffness()[pattern % 3];
}

/// The square of the highest angular frequency in the run, or more.
double fastest(const ModalSystem& system, double duration) {
    double eigenvalue = std::max(system.stiffness.maxCoeff(), std::pow(30 / duration, 2));
    for (const TimeFunction& function : system.functions) {
        eigenvalue = std::max(eigenvalue, std::pow(function.angularFrequency(), 2));
    }
    return eigenvalue;
}

} // namespace

TruncatedModes::TruncatedModes(const Structure& structure, NaturalModes all,
                               const Eigen::MatrixXd& patterns, Index retained,
                               std::vector<std::string>& warnings)
    : m_structure(structure), m_patterns(patterns), m_lost(std::move(all.remainder)) {
    const auto& [values, vectors] = all.pairs;
    retained = std::min(retained, values.size());
    if (retained == 0) {
        throw SolveError(
            "no free motion has mass, so there are no modes; add a mass, or remove a support");
    }
    m_modes = {values.head(retained), vectors.leftCols(retained)};
    for (Index mode = retained; mode < values.size(); ++mode) {
        if (values[mode] > 0) {
            m_lost += vectors.col(mode) * (vectors.col(mode).transpose() * patterns) / values[mode];
        }
    }
    if (retained < values.size() && values[retained] <= values[retained - 1] * (1 + 1e-6)) {
        warnings.push_back(
            fmt::format("mode {} is left out, though its frequency of {:.6g} Hz is that of mode "
                        "{}; retain it too, or one direction is favoured",
                        retained + 1, hertz(values[retained]), retained));
    }
}

double TruncatedModes::carried(Index pattern) const {
    const Eigen::ArrayXd forces = m_modes.vectors.transpose() * m_patterns.col(pattern);
    return (m_modes.values.array() > 0).select(forces.square() / m_modes.values.array(), 0).sum();
}

double TruncatedModes::lost(Index pattern) const {
    return 2 * strainEnergy(m_structure, m_lost.col(pattern));
}

void TruncatedModes::checkFlexibility(const ModalSystem& system,
                                      const std::vector<const Stop*>& stops,
                                      const TransientAnalysis& settings,
                                      std::vector<std::string>& warnings) const {
    // The loss matters beside the structure's flexibility, for displacements, and beside the
    // stop's, for contact forces.
    constexpr double tolerable = 0.1;
    double worst = tolerable;
    std::string message;
    for (Index pattern = 0; pattern < system.atStops.rows(); ++pattern) {
        const double missing = lost(pattern);
        const double ofStop = missing * stiffnessAlong(system, pattern);
        const double ofStructure = ofStop > 1e-9 ? missing / (missing + carried(pattern)) : 0;
        if (std::max(ofStop, ofStructure) > worst) {
            worst = std::max(ofStop, ofStructure);
            message =
                fmt::format("the modes miss {:.2g} % of the static flexibility at stop \"{}\", "
                            "which is {:.2g} times the stop's own, so its forces are too high; {}",
                            100 * ofStructure, stops[static_cast<std::size_t>(pattern / 3)]->name,
                            ofStop, remedy);
        }
    }
    if (!message.empty()) {
        warnings.push_back(message);
    }
    for (std::size_t load = 0; load < settings.loads.size(); ++load) {
        const Index pattern = system.atStops.rows() + static_cast<Index>(load);
        // With rigid-body modes, a load may rightly strain nothing.
        if (const double missing = lost(pattern);
            m_modes.values[0] > 0 && missing > tolerable * (missing + carried(pattern))) {
            warnings.push_back(fmt::format(
                "the modes miss {:.3g} % of the static flexibility under load case \"{}\"; {}",
                100 * missing / (missing + carried(pattern)), settings.loads[load].loadCase,
                remedy));
        }
    }
}

Index TruncatedModes::addCorrections(const SparseMatrix& mass, const ModalSystem& system,
                                     double duration) {
    // Gram-Schmidt in the stiffness, where ψᵀKψ' is ψ times the forces that cause ψ'.
    Eigen::MatrixXd vectors(m_lost.rows(), m_lost.cols());
    Eigen::MatrixXd causes(m_lost.rows(), m_lost.cols());
    Index count = 0;
    for (Index pattern = 0; pattern < m_lost.cols(); ++pattern) {
        if (pattern < system.atStops.rows() && stiffnessAlong(system, pattern) == 0) {
            continue;
        }
        Eigen::VectorXd vector = m_lost.col(pattern);
        Eigen::VectorXd cause = m_patterns.col(pattern);
        for (Index earlier = 0; earlier < count; ++earlier) {
            const double overlap = vectors.col(earlier).dot(cause);
            vector -= overlap * vectors.col(earlier);
            cause -= overlap * causes.col(earlier);
        }
        // The work and the energy agree unless all that is left is round-off.
        const double energy = 2 * strainEnergy(m_structure, vector);
        if (energy > 1e-9 * (carried(pattern) + lost(pattern)) &&
            std::abs(vector.dot(cause) - energy) < 1e-3 * energy) {
            vectors.col(count) = vector / std::sqrt(energy);
            causes.col(count++) = cause / std::sqrt(energy);
        }
    }
    if (count == 0) {
        return 0;
    }

    const Eigen::MatrixXd basis = vectors.leftCols(count);
    const Eigenpairs masses = symmetricEigenpairs(basis.transpose() * (mass * basis));
    const double contact =
        system.stops.empty()
            ? 0
            : system.ofClosedStops(&StopLaw::greatestStiffness).diagonal().maxCoeff();
    const double lightest = 1 / (30 * 30 * std::max(fastest(system, duration), contact));
    const Eigen::VectorXd eigenvalues = masses.values.reverse().cwiseMax(lightest).cwiseInverse();
    const Index total = m_modes.values.size() + count;
    m_modes.values.conservativeResize(total);
    m_modes.vectors.conservativeResize(Eigen::NoChange, total);
    m_modes.values.tail(count) = eigenvalues;
    m_modes.vectors.rightCols(count) =
        basis * masses.vectors.rowwise().reverse() * eigenvalues.cwiseSqrt().asDiagonal();
    return (masses.values.array() < lightest).count();
}

} // namespace diapason
