#pragma once

#include <numeric>
#include <vector>

namespace diapason {

/// Items that are merged into sets.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t items) : m_parent(items) {
        std::iota(m_parent.begin(), m_parent.end(), 0);
    }

    /// The item that stands for a set.
    std::size_t root(std::size_t item) {
        while (m_parent[item] != item) {
            item = m_parent[item] = m_parent[m_parent[item]];
        }
        return item;
    }

    void merge(std::size_t item, std::size_t into) {
        const std::size_t target = root(into);
        m_parent[root(item)] = target;
    }

    /// Each item's set, numbered from 0 in the order of the roots, and the number of sets.
    std::pair<std::vector<std::size_t>, std::size_t> numbered() {
        std::vector<std::size_t> sets(m_parent.size());
        std::size_t count = 0;
        for (std::size_t item = 0; item < sets.size(); ++item) {
            sets[item] = root(item) == item ? count++ : 0;
        }
        for (std::size_t item = 0; item < sets.size(); ++item) {
            sets[item] = sets[root(item)];
        }
        return {std::move(sets), count};
    }

private:
    std::vector<std::size_t> m_parent;
};

} // namespace diapason
