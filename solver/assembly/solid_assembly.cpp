#include "solver/assembly/solid_assembly.h"

#include "solver/core/memory.h"
#include "solver/core/parallel.h"

namespace diapason {
namespace {

/// For each node, those that share a cell with it, ascending.
std::vector<std::vector<int>> neighboursIn(const Structure& structure) {
    std::vector<std::vector<int>> neighbours(structure.layout().nodeCount());
    for (const MeshedSolid& solid : structure.solids()) {
        for (std::size_t cell = 0; cell < solid.mesh->cells.size(); ++cell) {
            for (const std::size_t node : solid.mesh->nodesOf(cell)) {
                for (const std::size_t other : solid.mesh->nodesOf(cell)) {
                    neighbours[solid.firstNode + node].push_back(
                        static_cast<int>(solid.firstNode + other));
                }
            }
        }
    }
    for (std::vector<int>& list : neighbours) {
        keepEachOnce(list);
    }
    return neighbours;
}

/// Adds element matrices straight into a sparse matrix whose pattern is laid out first, which
/// takes a fraction of the memory of a list of entries.
class Assembler {
public:
    /// `width` is 3 if the directions are coupled, and 1 if each has the same matrix of its own.
    Assembler(const Structure& structure, Index width)
        : m_neighbours(neighboursIn(structure)), m_width(width),
          m_matrix(structure.slotCount(), structure.slotCount()) {
        Index entries = 0;
        for (const std::vector<int>& list : m_neighbours) {
            entries += 3 * width * std::ssize(list);
        }
        if (entries > std::numeric_limits<int>::max()) {
            throw std::bad_alloc();
        }
        // With the copies that follow, before any factor.
        requireMemory(36 * static_cast<double>(entries));
        m_matrix.reserve(entries);
        for (Index slot = 0; slot < m_matrix.cols(); ++slot) {
            m_matrix.startVec(slot);
            if (slot >= structure.nodeSlots() || slot % 6 >= 3) {
                continue;
            }
            for (const int other : m_neighbours[structure.nodeAt(slot)]) {
                for (Index row = 0; row < width; ++row) {
                    m_matrix.insertBack(6 * Index{other} + (width == 1 ? slot % 6 : row), slot) = 0;
                }
            }
        }
        m_matrix.finalize();
    }

    /// Only the columns of the nodes in one of several `parts`, so that threads can share the work.
    void add(const MeshedSolid& solid, std::size_t cell, const Eigen::MatrixXd& local,
             std::size_t part, std::size_t parts) {
        Index column = -m_width;
        for (const std::size_t node : solid.mesh->nodesOf(cell)) {
            column += m_width;
            if (node % parts != part) {
                continue;
            }
            const std::vector<int>& list = m_neighbours[solid.firstNode + node];
            const int* starts = m_matrix.outerIndexPtr() + slotOf(solid.firstNode + node);
            Index row = 0;
            for (const std::size_t other : solid.mesh->nodesOf(cell)) {
                const Index place =
                    std::ranges::lower_bound(list, static_cast<int>(solid.firstNode + other)) -
                    list.begin();
                for (Index axis = 0; axis < 3; ++axis) {
                    Eigen::VectorXd::Map(m_matrix.valuePtr() + starts[axis] + m_width * place,
                                         m_width) +=
                        local.col(column + axis % m_width).segment(row, m_width);
                }
                row += m_width;
            }
        }
    }

    void moveTo(SparseMatrix& matrix) { matrix.swap(m_matrix); }

private:
    std::vector<std::vector<int>> m_neighbours;
    Index m_width;
    SparseMatrix m_matrix;
};

SparseMatrix
assemble(const Structure& structure, Index width,
         const std::function<Eigen::MatrixXd(const MeshedSolid&, std::size_t)>& matrixOf,
         const Progress& progress) {
    constexpr std::size_t cellsAtOnce = 1024;
    std::size_t cells = 0;
    for (const MeshedSolid& solid : structure.solids()) {
        cells += solid.mesh->cells.size();
    }
    Assembler assembler(structure, width);
    std::size_t done = 0;
    for (const MeshedSolid& solid : structure.solids()) {
        for (std::size_t first = 0; first < solid.mesh->cells.size(); first += cellsAtOnce) {
            progress.report(done, cells);
            std::vector<Eigen::MatrixXd> locals(
                std::min(cellsAtOnce, solid.mesh->cells.size() - first));
            const std::size_t parts = locals.size() < 50 ? 1 : coreCount();
            inParallel(parts, [&](std::size_t part) {
                for (std::size_t cell = part; cell < locals.size(); cell += parts) {
                    locals[cell] = matrixOf(solid, first + cell);
                }
            });
            // Each entry is summed in the order of the cells, however many threads there are.
            inParallel(parts, [&](std::size_t part) {
                for (std::size_t cell = 0; cell < locals.size(); ++cell) {
                    assembler.add(solid, first + cell, locals[cell], part, parts);
                }
            });
            done += locals.size();
        }
    }
    SparseMatrix matrix;
    assembler.moveTo(matrix);
    return matrix;
}

} // namespace

NodeVectors gather(const MeshedSolid& solid, std::size_t cell,
                   const Eigen::Ref<const Eigen::VectorXd>& field) {
    const std::span<const std::size_t> nodes = solid.mesh->nodesOf(cell);
    NodeVectors motion(3, std::ssize(nodes));
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        motion.col(static_cast<Index>(node)) =
            field.segment<3>(slotOf(solid.firstNode + nodes[node]));
    }
    return motion;
}

void scatter(const MeshedSolid& solid, std::size_t cell, const NodeVectors& forces,
             Eigen::VectorXd& field) {
    Index column = 0;
    for (const std::size_t node : solid.mesh->nodesOf(cell)) {
        field.segment<3>(slotOf(solid.firstNode + node)) += forces.col(column++);
    }
}

Eigen::VectorXd energiesOfSolids(const Structure& structure,
                                 const Eigen::Ref<const Eigen::MatrixXd>& motions,
                                 const Progress& progress) {
    constexpr std::size_t cellsAtOnce = 500;
    Eigen::VectorXd energies = Eigen::VectorXd::Zero(motions.cols());
    for (const MeshedSolid& solid : structure.solids()) {
        const std::size_t cells = solid.materials.size();
        const std::size_t pieces = (cells + cellsAtOnce - 1) / cellsAtOnce;
        Eigen::MatrixXd sums = Eigen::MatrixXd::Zero(motions.cols(), static_cast<Index>(pieces));
        inParallel(pieces, progress, [&](std::size_t piece, const Progress& own) {
            own.report(0);
            for (std::size_t cell = piece * cellsAtOnce;
                 cell < std::min(cells, (piece + 1) * cellsAtOnce); ++cell) {
                const SolidElement element = elementOf(solid, cell);
                for (Index column = 0; column < motions.cols(); ++column) {
                    sums(column, static_cast<Index>(piece)) +=
                        element.strainEnergy(gather(solid, cell, motions.col(column)));
                }
            }
        });
        energies += sums.rowwise().sum();
    }
    return energies;
}

SparseMatrix stiffnessOfSolids(const Structure& structure, const Progress& progress) {
    return assemble(
        structure, 3,
        [](const MeshedSolid& solid, std::size_t cell) {
            return elementOf(solid, cell).stiffness();
        },
        progress);
}

SparseMatrix prestressOfSolids(const Structure& structure, const Eigen::VectorXd& motion,
                               const Matrix3& spin, const Progress& progress) {
    const auto matrixOf = [&](const MeshedSolid& solid, std::size_t cell) {
        const Eigen::MatrixXd stress =
            elementOf(solid, cell).geometricStiffness(gather(solid, cell, motion));
        const Eigen::MatrixXd mass = solidMass(*solid.mesh, cell, solid.materials[cell]->density);
        return Eigen::MatrixXd(Eigen::MatrixXd::NullaryExpr(
            3 * mass.rows(), 3 * mass.rows(), [&](Index row, Index column) {
                return (row % 3 == column % 3 ? stress(row / 3, column / 3) : 0) -
                       mass(row / 3, column / 3) * spin(row % 3, column % 3);
            }));
    };
    SparseMatrix matrix = assemble(structure, 3, matrixOf, progress);
    matrix.prune(0.0, 0.0);
    return matrix;
}

SparseMatrix massOfSolids(const Structure& structure, const Progress& progress) {
    SparseMatrix mass = assemble(
        structure, 1,
        [](const MeshedSolid& solid, std::size_t cell) {
            return solidMass(*solid.mesh, cell, solid.materials[cell]->density);
        },
        progress);
    mass.prune(0.0, 0.0);
    return mass;
}

} // namespace diapason
