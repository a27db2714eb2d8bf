#pragma once

// What the search for mechanisms needs to know of elements.

#include "solver/elements/slots.h"
#include "solver/linalg/kernels/sparse.h"

namespace diapason {

/// The pieces of a set that can only move as rigid bodies if nothing is strained, and how they meet
/// the nodes.
struct RigidParts {
    struct Joint {
        std::size_t node;
        std::size_t part;
        auto operator<=>(const Joint&) const = default;
    };
    /// A joint at which some motions, in the axes that are the rows of `axes`, are released.
    struct Hinge : Joint {
        Matrix3 axes;
        std::array<Index, rigidMotions> released; ///< The extra slot of each, or noSlot.
    };

    std::size_t count = 0;
    std::vector<Joint> welds{};      ///< These share all six motions.
    std::vector<Joint> ballJoints{}; ///< These share the translations.
    std::vector<Hinge> hinges{};
};

/// A spring and a damper on the difference of two slots.
struct Connector {
    ItemRef source;
    Index from;
    Index to; ///< noSlot for the ground.
    double stiffness;
    double damping;

    [[nodiscard]] double extension(const Eigen::Ref<const Eigen::VectorXd>& field) const {
        return field[from] - (to == noSlot ? 0 : field[to]);
    }
};

/// Measures of a motion, as rows over the slots, each about 1 for a motion of unit size.
class MotionMeasures {
public:
    /// Keeps a reference.
    explicit MotionMeasures(const Slots& numbering) : m_numbering(numbering) {}

    void addSlot(Index slot) { m_rows.add(m_count++, slot, 1 / m_numbering.sizeOf(slot)); }

    /// One measure for each row, over the slots from `first` on.
    template <class Dense>
    void addRows(Index first, const Dense& rows) {
        m_rows.addBlock(m_count, first, rows);
        m_count += rows.rows();
    }

    void addExtension(const Connector& connector) {
        if (connector.to != noSlot) {
            m_rows.add(m_count, connector.to, -1 / m_numbering.sizeOf(connector.to));
        }
        addSlot(connector.from);
    }

    [[nodiscard]] SparseMatrix matrix() const { return m_rows.build(m_count, m_numbering.count()); }

private:
    const Slots& m_numbering;
    SparseBuilder m_rows;
    Index m_count = 0;
};

} // namespace diapason
