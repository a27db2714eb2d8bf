#pragma once

#include "solver/linalg/direct/factorisation.h"
#include "solver/linalg/eigen/block_lanczos.h"
#include "solver/linalg/eigen/mass_space.h"

namespace diapason {

/// A motion that neither stiffness nor mass resists.
class MasslessMechanism : public SolveError {
public:
    explicit MasslessMechanism(Eigen::VectorXd motion)
        : SolveError("a motion has neither stiffness nor mass"), m_motion(std::move(motion)) {}
    [[nodiscard]] const Eigen::VectorXd& motion() const { return m_motion; }

private:
    Eigen::VectorXd m_motion;
};

/// The evidence that a set of modes is whole and right.
struct ModeCheck {
    double limit = 0;               ///< The λ below which the modes were counted.
    std::optional<Index> counted{}; ///< From the inertia of K − limit · M, if that was taken.
    Index found = 0;                ///< Below the limit.
    double residual = 0;            ///< The largest ‖φ − λK⁻¹Mφ‖, in the norm of M.
};

/// Finds the lowest solutions of K φ = λ M φ, where both matrices may be singular.
///
/// With Φ the modes found so far, starting from K's null space, P = I − ΦΦᵀM removes them. The
/// next modes are the largest eigenvalues μ = 1/λ of P K⁻¹ Pᵀ M. As Pᵀ leaves loads in equilibrium,
/// K can be factorised on temporary supports, which then carry nothing: no shift has to be guessed.
///
/// One Lanczos run can drop copies of a repeated frequency. An inertia count says how many modes
/// there are, and the search goes on until it has them all. Without a count, it is repeated from
/// new starts until it finds nothing below the modes wanted.
class ModeFinder {
public:
    /// `Complex` is for a Hermitian problem written as a real one, with the real and imaginary part
    /// of each unknown side by side. Each mode φ is then followed by iφ, and counts twice.
    enum class Field { Real, Complex };

    /// `freeMotions` spans K's null space; `blocks` is as for `massSpace`. Keeps a reference to
    /// `mass`.
    ModeFinder(SparseMatrix&& stiffness, const SparseMatrix& mass, const std::vector<Index>& blocks,
               const SparseMatrix& freeMotions, const Progress& progress,
               Field field = Field::Real);

    /// The number of modes that exist.
    [[nodiscard]] Index available() const { return m_space.mass.rows(); }

    /// Makes sure that the lowest `count` modes are among those found.
    void find(Index count, bool verify, const Progress& progress);
    /// The same for all up to λ = `ceiling`. Returns false, early, if they are more than `most`.
    bool findUpTo(double ceiling, Index most, bool verify, const Progress& progress);
    /// In a complex problem, φ and iφ are one mode here.
    [[nodiscard]] ModeCheck check() const;

    /// Ascending λ, exactly 0 for free motions, with shapes of unit generalised mass.
    [[nodiscard]] Eigenpairs modes() const;

    /// P K⁻¹ Pᵀ · loads: the static response of the modes not yet found.
    [[nodiscard]] Eigen::MatrixXd residualFlexibility(const Eigen::MatrixXd& loads) const;

    /// The same with the elastic modes that have been found.
    [[nodiscard]] Eigen::MatrixXd flexibility(const Eigen::MatrixXd& loads) const;

private:
    [[nodiscard]] Index found() const { return std::ssize(m_values); }
    [[nodiscard]] double lowest(Index count) const;
    [[nodiscard]] Index foundBelow(double limit) const;
    [[nodiscard]] double gapAbove(double value, double width) const;
    [[nodiscard]] bool mayHaveDroppedCopies() const;
    bool countAndComplete(double ceiling, Index most, const Progress& progress);
    void probe(Index count, const Progress& progress);
    Eigenpairs search(Index count, const Progress& progress);
    void removeFound(Eigen::VectorXd& shape) const;
    void adopt(const Eigenpairs& pairs, const Progress& progress);
    void add(double value, const Eigen::VectorXd& shape);
    void addAll(const Eigen::VectorXd& values, Eigen::MatrixXd shapes);
    void makeRoom(Index modes);
    void append(double value, const Eigen::VectorXd& shape);
    [[nodiscard]] SparseMatrix temporarySupports() const;

    SparseMatrix m_stiffness;
    const SparseMatrix& m_mass;
    Index m_copies; ///< Of each mode.
    MassSpace m_space;
    std::unique_ptr<Factorisation> m_factor;
    std::vector<double> m_values;
    Eigen::MatrixXd m_shapes;  ///< Φ, in its first found() columns.
    Eigen::MatrixXd m_momenta; ///< MΦ, likewise.
    unsigned m_searches = 0;
    Index m_sureCopies = 1; ///< Of one frequency, in the last search.
    ModeCheck m_check;
};

} // namespace diapason
