#pragma once

#include "solver/linalg/kernels/strips.h"

#include <span>

namespace diapason {

/// Neighbouring columns of a Cholesky factor that share their rows.
struct Supernode {
    std::span<const Index> rows; ///< Ascending, so those of its own columns come first.
    Index columns = 0;
    const double* values = nullptr; ///< By columns.
};

/// Solves with a factor L·Lᵀ = P·A·Pᵀ for up to a strip of right-ownRoots sides. Separate branches
/// of the elimination tree share only the rows of the trunk, so each core takes some branches.
class SupernodalSolver {
public:
    /// Each supernode comes right after its descendants. `order` gives A's unknown for each column.
    SupernodalSolver(std::vector<Supernode> nodes, const std::vector<Index>& order,
                     std::size_t cores);

    SupernodalSolver(const SupernodalSolver&) = delete;
    SupernodalSolver& operator=(const SupernodalSolver&) = delete;

    void solve(Eigen::Ref<Eigen::MatrixXd> block) const;

private:
    using Branch = std::span<const Supernode>;

    void partition(std::size_t cores);
    void forward(Branch branch, Strip* all, Strip* trunk, Strip* own) const;
    static void backward(Branch branch, Strip* all, Strip* own);

    std::vector<Supernode> m_nodes;
    Eigen::VectorX<Index> m_columnOf; ///< L's column for each unknown of A.
    std::vector<std::vector<Branch>> m_branchesByCore;
    std::vector<Branch> m_trunk; ///< Single supernodes, ascending.
    std::vector<Index> m_trunkRows;
    Eigen::VectorX<Index> m_placeInTrunk;
    std::size_t m_tallest = 0;
};

} // namespace diapason
