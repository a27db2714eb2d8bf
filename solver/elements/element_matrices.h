#pragma once

#include "solver/core/vectors.h"

#include <functional>
#include <span>

namespace diapason {

/// One kind of matrix of all the elements of a set, for the assembler. They may be unsymmetric.
struct ElementMatrices {
    std::size_t count = 0;
    /// The elements use this many slots of each of their nodes, from its first: 3 in a solid.
    Index slotsPerNode = 6;
    /// A matrix has one row for each node, and applies to each of those slots alone.
    bool sameInEachDirection = false;
    /// Zeros stay in the pattern, so that the slots of a node are ordered and factorised together.
    bool keepsZeros = false;
    /// Appends, in the order of an element's rows, the first slot of each node and each extra slot.
    std::function<void(std::size_t element, std::vector<Index>& firstSlots)> connect{};
    /// Fills in those of the elements from `first` on. Several threads may call it at once.
    std::function<void(std::size_t first, std::span<Eigen::MatrixXd> matrices)> compute{};
};

/// A `compute` for elements that share no work.
template <class MatrixOf>
auto oneByOne(const MatrixOf& matrixOf) {
    return [matrixOf](std::size_t first, std::span<Eigen::MatrixXd> matrices) {
        for (Eigen::MatrixXd& matrix : matrices) {
            matrix = matrixOf(first++);
        }
    };
}

} // namespace diapason
