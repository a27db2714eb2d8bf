#include "solver/linalg/direct/supernodes.h"

#include "solver/core/parallel.h"

#include <algorithm>
#include <ranges>

namespace diapason {
namespace {

/// The work of a solve, in entries of L. Gathering and scattering a row costs about eight.
double workOf(const Supernode& node) {
    return static_cast<double>(std::ssize(node.rows) * (node.columns + 8));
}

/// A supernode with its descendants.
struct Subtree {
    std::size_t first = 0;
    double work = 0;
    std::vector<std::size_t> children{};
};

/// One for each supernode, and a last that joins the roots.
std::vector<Subtree> subtreesOf(const std::vector<Supernode>& nodes) {
    std::vector<Subtree> trees(nodes.size() + 1, {.first = nodes.size()});
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        const Supernode& node = nodes[index];
        trees[index].first = std::min(trees[index].first, index);
        trees[index].work += workOf(node);
        std::size_t parent = nodes.size();
        if (std::ssize(node.rows) > node.columns) {
            const auto after =
                std::ranges::upper_bound(nodes, node.rows[static_cast<std::size_t>(node.columns)],
                                         {}, [](const Supernode& own) { return own.rows[0]; });
            parent = static_cast<std::size_t>(after - nodes.begin()) - 1;
        }
        trees[parent].first = std::min(trees[parent].first, trees[index].first);
        trees[parent].work += trees[index].work;
        trees[parent].children.push_back(index);
    }
    return trees;
}

/// Which subtrees each core takes, and how long the busiest works.
struct LoadBalance {
    std::vector<std::vector<std::size_t>> rootsByCore;
    double longest = 0;
};

/// Gives each root in turn, the heaviest first, to the core that has least to do.
LoadBalance balanceLoad(const std::vector<Subtree>& trees, std::vector<std::size_t>& roots,
                        std::size_t cores) {
    std::ranges::sort(roots, std::greater(), [&](std::size_t root) { return trees[root].work; });
    LoadBalance balance{std::vector<std::vector<std::size_t>>(cores)};
    std::vector<double> loads(cores);
    for (const std::size_t root : roots) {
        const auto least = std::ranges::min_element(loads);
        *least += trees[root].work;
        balance.rootsByCore[static_cast<std::size_t>(least - loads.begin())].push_back(root);
        balance.longest = std::max(balance.longest, *least);
    }
    return balance;
}

Panel panelOf(const Supernode& node) {
    return Eigen::MatrixXd::Map(node.values, std::ssize(node.rows), node.columns);
}

} // namespace

SupernodalSolver::SupernodalSolver(std::vector<Supernode> nodes, const std::vector<Index>& order,
                                   std::size_t cores)
    : m_nodes(std::move(nodes)), m_columnOf(std::ssize(order)), m_placeInTrunk(std::ssize(order)) {
    for (Index column = 0; const Index unknown : order) {
        m_columnOf[unknown] = column++;
    }
    for (const Supernode& node : m_nodes) {
        m_tallest = std::max(m_tallest, node.rows.size());
    }
    partition(cores);
    for (const Branch single : m_trunk) {
        for (const Index row : single[0].rows.first(static_cast<std::size_t>(single[0].columns))) {
            m_placeInTrunk[row] = std::ssize(m_trunkRows);
            m_trunkRows.push_back(row);
        }
    }
}

/// Moves the root of the heaviest branch to the trunk, again and again, and keeps the quickest cut.
void SupernodalSolver::partition(std::size_t cores) {
    constexpr double worthThreads = 3e5;
    constexpr std::size_t longestTrunk = 200;
    const std::vector<Subtree> trees = subtreesOf(m_nodes);
    m_branchesByCore = {{m_nodes}};
    if (cores < 2 || trees.back().work < worthThreads) {
        return;
    }
    std::vector<std::size_t> roots = trees.back().children;
    std::vector<std::size_t> trunk;
    std::size_t bestTrunk = 0;
    LoadBalance best{{roots}, trees.back().work};
    for (double serial = 0; !roots.empty() && trunk.size() < longestTrunk;) {
        LoadBalance balance = balanceLoad(trees, roots, cores);
        // A longer trunk cannot improve on even shares.
        const bool even =
            balance.longest * static_cast<double>(cores) < 1.02 * (trees.back().work - serial);
        balance.longest += serial;
        if (balance.longest < best.longest) {
            best = std::move(balance);
            bestTrunk = trunk.size();
        }
        if (even) {
            break;
        }
        trunk.push_back(roots.front());
        serial += workOf(m_nodes[trunk.back()]);
        roots.erase(roots.begin());
        std::ranges::copy(trees[trunk.back()].children, std::back_inserter(roots));
    }
    trunk.resize(bestTrunk);
    std::ranges::sort(trunk);
    for (const std::size_t node : trunk) {
        m_trunk.emplace_back(&m_nodes[node], 1);
    }
    m_branchesByCore.clear();
    for (const std::vector<std::size_t>& ownRoots : best.rootsByCore) {
        std::vector<Branch>& branches = m_branchesByCore.emplace_back();
        for (const std::size_t root : ownRoots) {
            branches.emplace_back(&m_nodes[trees[root].first], root + 1 - trees[root].first);
        }
    }
}

/// What the branch takes from rows beyond it goes to `trunk`, if there is one.
void SupernodalSolver::forward(Branch branch, Strip* all, Strip* trunk, Strip* own) const {
    const Index end =
        trunk != nullptr ? branch.back().rows[0] + branch.back().columns : m_columnOf.size();
    const auto at = [&](Index row) -> Strip& {
        return row < end ? all[row] : trunk[m_placeInTrunk[row]];
    };
    for (const Supernode& node : branch) {
        std::ranges::transform(node.rows, own, at);
        solveForward(panelOf(node), own);
        for (const Strip* solved = own; const Index row : node.rows) {
            at(row) = *solved++;
        }
    }
}

void SupernodalSolver::backward(Branch branch, Strip* all, Strip* own) {
    for (const Supernode& node : std::views::reverse(branch)) {
        std::ranges::transform(node.rows, own, [&](Index row) { return all[row]; });
        solveBackward(panelOf(node), own);
        std::copy_n(own, node.columns, all + node.rows[0]);
    }
}

void SupernodalSolver::solve(Eigen::Ref<Eigen::MatrixXd> block) const {
    const std::size_t cores = m_branchesByCore.size();
    std::vector<Strip> strips(static_cast<std::size_t>(block.rows()));
    Strip* all = strips.data();
    const auto forEachRow = [&](const auto& move) {
        inParallel(cores, [&](std::size_t core) {
            const Index end = static_cast<Index>(strips.size() * (core + 1) / cores);
            for (auto row = static_cast<Index>(strips.size() * core / cores); row < end; ++row) {
                move(block.row(row),
                     Eigen::RowVectorXd::Map(all[m_columnOf[row]].values.data(), block.cols()));
            }
        });
    };
    std::vector own(cores, std::vector<Strip>(m_tallest));
    std::vector taken(cores, std::vector<Strip>(m_trunkRows.size()));

    forEachRow([](const auto& row, auto strip) { strip = row; });
    inParallel(cores, [&](std::size_t core) {
        for (const Branch branch : m_branchesByCore[core]) {
            forward(branch, all, taken[core].data(), own[core].data());
        }
    });
    for (const std::vector<Strip>& changes : taken) {
        for (std::size_t place = 0; place < changes.size(); ++place) {
            auto& values = all[m_trunkRows[place]].values;
            std::ranges::transform(values, changes[place].values, values.begin(), std::plus());
        }
    }
    for (const Branch single : m_trunk) {
        forward(single, all, nullptr, own[0].data());
    }
    for (const Branch single : std::views::reverse(m_trunk)) {
        backward(single, all, own[0].data());
    }
    inParallel(cores, [&](std::size_t core) {
        for (const Branch branch : m_branchesByCore[core]) {
            backward(branch, all, own[core].data());
        }
    });
    forEachRow([](auto row, const auto& strip) { row = strip; });
}

} // namespace diapason
