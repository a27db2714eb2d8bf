#include "solver/assembly/assembler.h"

#include "solver/core/memory.h"
#include "solver/core/parallel.h"

namespace diapason {
namespace {

/// Adds element matrices straight into a sparse matrix whose pattern is laid out first, which takes
/// a fraction of the memory of a list of entries. It works by blocks: the slots that the elements
/// use at one node, or one extra slot.
class Assembler {
public:
    Assembler(const Slots& numbering, const ElementMatrices& elements, SparseMatrix& matrix)
        : m_elements(elements), m_nodeSlots(numbering.atNodes()), m_matrix(matrix),
          m_neighbours(blockOf(numbering.count())) {
        findNeighbours();
        layOut();
    }

    /// Only the columns of the blocks in one of several `parts`, so that threads can share the
    /// work.
    void add(const std::vector<Index>& blocks, const Eigen::MatrixXd& local, std::size_t part,
             std::size_t parts) {
        Index column = 0;
        for (const Index block : blocks) {
            if (blockOf(block) % parts == part) {
                addColumns(block, blocks, local, column);
            }
            column += rowsOf(block);
        }
    }

private:
    [[nodiscard]] std::size_t blockOf(Index slot) const {
        return static_cast<std::size_t>(slot < m_nodeSlots ? slot / 6
                                                           : m_nodeSlots / 6 + slot - m_nodeSlots);
    }
    [[nodiscard]] Index slotsOf(Index block) const {
        return block < m_nodeSlots ? m_elements.slotsPerNode : 1;
    }
    /// In an element's matrix, and in a column of the whole.
    [[nodiscard]] Index rowsOf(Index block) const {
        return m_elements.sameInEachDirection ? 1 : slotsOf(block);
    }

    void findNeighbours() {
        std::vector<Index> blocks;
        for (std::size_t element = 0; element < m_elements.count; ++element) {
            blocks.clear();
            m_elements.connect(element, blocks);
            for (const Index block : blocks) {
                std::vector<int>& list = m_neighbours[blockOf(block)];
                list.insert(list.end(), blocks.begin(), blocks.end());
            }
        }
        std::ranges::for_each(m_neighbours, keepEachOnce<int>);
    }

    /// Calls `visit` with the first row and the number of rows of each block in a column.
    template <class Visit>
    void forEachBlockIn(Index column, const Visit& visit) const {
        const Index direction = column < m_nodeSlots ? column % 6 : 0;
        if (direction < slotsOf(column)) {
            for (const int other : m_neighbours[blockOf(column)]) {
                visit(other + (m_elements.sameInEachDirection ? direction : 0), rowsOf(other));
            }
        }
    }

    void layOut() {
        Index entries = 0;
        for (Index column = 0; column < m_matrix.cols(); ++column) {
            forEachBlockIn(column, [&](Index /*first*/, Index rows) { entries += rows; });
        }
        if (entries > std::numeric_limits<int>::max()) {
            throw std::bad_alloc();
        }
        // With the copies that follow, before any factor.
        requireMemory(36 * static_cast<double>(entries));
        m_matrix.reserve(entries);
        for (Index column = 0; column < m_matrix.cols(); ++column) {
            m_matrix.startVec(column);
            forEachBlockIn(column, [&](Index first, Index rows) {
                for (Index row = first; row < first + rows; ++row) {
                    m_matrix.insertBack(row, column) = 0;
                }
            });
        }
        m_matrix.finalize();
    }

    void addColumns(Index block, const std::vector<Index>& blocks, const Eigen::MatrixXd& local,
                    Index column) {
        const std::vector<int>& list = m_neighbours[blockOf(block)];
        // The nodes come first, and all have as many rows.
        const Index nodes = std::ranges::lower_bound(list, m_nodeSlots) - list.begin();
        const int* starts = m_matrix.outerIndexPtr() + block;
        Index row = 0;
        for (const Index other : blocks) {
            const Index place = std::ranges::lower_bound(list, other) - list.begin();
            const Index offset = place + std::min(place, nodes) * (rowsOf(0) - 1);
            const Index rows = rowsOf(other);
            for (Index direction = 0; direction < slotsOf(block); ++direction) {
                Eigen::VectorXd::Map(m_matrix.valuePtr() + starts[direction] + offset, rows) +=
                    local.col(column + (m_elements.sameInEachDirection ? 0 : direction))
                        .segment(row, rows);
            }
            row += rows;
        }
    }

    const ElementMatrices& m_elements;
    Index m_nodeSlots;
    SparseMatrix& m_matrix;
    /// For each block, the first slots of those that share an element with it, ascending.
    std::vector<std::vector<int>> m_neighbours;
};

} // namespace

SparseMatrix assemble(const Slots& numbering, const ElementMatrices& elements,
                      const Progress& progress) {
    constexpr std::size_t elementsAtOnce = 1024;
    SparseMatrix matrix(numbering.count(), numbering.count());
    Assembler assembler(numbering, elements, matrix);
    std::vector<Eigen::MatrixXd> locals;
    for (std::size_t first = 0; first < elements.count; first += elementsAtOnce) {
        progress.report(first, elements.count);
        locals.resize(std::min(elementsAtOnce, elements.count - first));
        const std::size_t parts = locals.size() < 50 ? 1 : coreCount();
        inParallel(parts, [&](std::size_t part) {
            const std::size_t from = locals.size() * part / parts;
            elements.compute(first + from, std::span(locals).subspan(
                                               from, locals.size() * (part + 1) / parts - from));
        });
        // Each entry is summed in the order of the elements, however many threads there are.
        inParallel(parts, [&](std::size_t part) {
            std::vector<Index> blocks;
            for (std::size_t index = 0; index < locals.size(); ++index) {
                blocks.clear();
                elements.connect(first + index, blocks);
                assembler.add(blocks, locals[index], part, parts);
            }
        });
    }
    if (!elements.keepsZeros) {
        matrix.prune(0.0, 0.0);
        matrix.data().squeeze();
    }
    return matrix;
}

SparseMatrix assembleSome(const Slots& numbering, const ElementMatrices& elements,
                          const Indices& chosen) {
    ElementMatrices some = elements;
    some.count = chosen.size();
    some.connect = [&](std::size_t index, std::vector<Index>& firstSlots) {
        elements.connect(chosen[index], firstSlots);
    };
    some.compute = [&](std::size_t first, std::span<Eigen::MatrixXd> matrices) {
        // Neighbours in the list may share work, so they are asked for together.
        for (std::size_t done = 0, run = 1; done < matrices.size(); done += run) {
            for (run = 1; done + run < matrices.size() &&
                          chosen[first + done + run] == chosen[first + done] + run;
                 ++run) {
            }
            elements.compute(chosen[first + done], matrices.subspan(done, run));
        }
    };
    return assemble(numbering, some, Progress());
}

} // namespace diapason
