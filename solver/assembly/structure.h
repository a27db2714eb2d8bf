#pragma once

#include "solver/core/progress.h"
#include "solver/elements/beam/beam_element.h"
#include "solver/model/data/project.h"
#include "solver/model/geometry/layout.h"

#include <memory>

namespace diapason {

// A field over the structure, such as a displacement or a load, is a vector of "slots": six for
// each node, in global axes, then one for each warping unknown and each released member motion.

inline constexpr Index noSlot = -1;

constexpr Index slotOf(std::size_t node, std::size_t motion = 0) {
    return static_cast<Index>(node * rigidMotions + motion);
}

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

/// Whether two members that leave a node in these unit directions are in line, and share warping.
bool runsOn(const Vector3& outward, const Vector3& other);

struct MeshedSolid {
    std::size_t firstNode;
    const PreparedMesh* mesh;
    std::vector<const Material*> materials; ///< Of each cell.
};

/// A slot after those of the nodes.
struct ExtraSlot {
    std::size_t node;
    std::size_t member;
    std::size_t motion; ///< Local to the member.
    bool shared;        ///< Warping that the node passes on, and that its support can hold.
};

/// One motion's term of a spring: `stiffness` on the difference of two slots.
struct SpringTerm {
    std::size_t spring;
    Index from;
    Index to; ///< noSlot for the ground.
    double stiffness;
    double damping;

    [[nodiscard]] double extension(const Eigen::Ref<const Eigen::VectorXd>& field) const {
        return field[from] - (to == noSlot ? 0 : field[to]);
    }
};

/// A valid project cut into elements, with its own copy of the project.
class Structure {
public:
    Structure(Project project, const Progress& progress);
    Structure(const Structure&) = delete;
    Structure& operator=(const Structure&) = delete;

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const Layout& layout() const { return m_layout; }
    [[nodiscard]] const std::vector<MeshedMember>& members() const { return m_members; }
    [[nodiscard]] const std::vector<MeshedSolid>& solids() const { return m_solids; }
    [[nodiscard]] const std::vector<SpringTerm>& springTerms() const { return m_springTerms; }

    [[nodiscard]] Index nodeSlots() const { return slotOf(m_layout.nodeCount()); }
    [[nodiscard]] Index slotCount() const { return nodeSlots() + std::ssize(m_extraSlots); }
    [[nodiscard]] const ExtraSlot& extraSlot(Index slot) const {
        return m_extraSlots[static_cast<std::size_t>(slot - nodeSlots())];
    }
    /// The node that any slot is at.
    [[nodiscard]] std::size_t nodeAt(Index slot) const;
    /// The warping reported for a node, or noSlot. At a corner it is that of the first member.
    [[nodiscard]] Index warpSlot(std::size_t node) const { return m_warpSlots[node]; }
    [[nodiscard]] bool hasWarping() const;
    /// False for a node of a solid that nothing gives a rotation.
    [[nodiscard]] bool turns(std::size_t node) const { return m_turning[node]; }
    /// The value of a slot that moves the structure about as far as a unit translation does.
    [[nodiscard]] double slotSize(Index slot) const;

    /// `node "B" in uy`, or the like for the released end of a member.
    [[nodiscard]] std::string describeSlot(Index slot) const;

private:
    Index addSlot(const ExtraSlot& slot);
    void meshMembers(const Progress& progress);
    void connectWarping();
    void collectSprings();

    Project m_project;
    Layout m_layout;
    std::vector<MeshedMember> m_members;
    std::vector<MeshedSolid> m_solids;
    std::vector<bool> m_turning;
    std::vector<SpringTerm> m_springTerms;
    std::vector<ExtraSlot> m_extraSlots;
    std::vector<Index> m_warpSlots;
};

} // namespace diapason
