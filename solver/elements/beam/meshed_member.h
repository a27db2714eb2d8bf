#pragma once

#include "solver/elements/beam/beam_element.h"
#include "solver/elements/slots.h"

#include <memory>

namespace diapason {

struct ElementEnd {
    std::size_t node = 0;
    /// For each local motion, the slot that replaces the node's motion; for warp, its only slot.
    std::array<Index, motionNames.size()> own{noSlot, noSlot, noSlot, noSlot,
                                              noSlot, noSlot, noSlot};

    [[nodiscard]] bool isReleased() const {
        return std::any_of(own.begin(), own.begin() + rigidMotions,
                           [](Index slot) { return slot != noSlot; });
    }
};

using ElementEnds = std::array<ElementEnd, 2>;

struct MeshedMember {
    Matrix3 axes; ///< From global to local components.
    std::shared_ptr<const SectionProperties> section;
    BeamElement element; ///< All of a member's elements are alike.
    std::vector<ElementEnds> elements;

    /// An element's local end motions, from a field.
    [[nodiscard]] BeamElement::Vector gather(const ElementEnds& ends,
                                             const Eigen::Ref<const Eigen::VectorXd>& field) const;
    /// Adds an element's local end forces to a field.
    void scatter(const ElementEnds& ends, const BeamElement::Vector& forces,
                 Eigen::VectorXd& field) const;
};

/// The part of a member's load that lies on one of its elements.
LineLoad loadOnElement(const LineLoad& load, std::size_t element, std::size_t elements);

} // namespace diapason
