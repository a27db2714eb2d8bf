#pragma once

#include "solver/elements/registry/families.h"
#include "solver/model/data/project.h"

namespace diapason {

/// A valid project cut into elements, with its own copy of the project.
class Structure {
public:
    Structure(Project project, const Progress& progress);
    Structure(const Structure&) = delete;
    Structure& operator=(const Structure&) = delete;

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const Layout& layout() const { return m_layout; }
    [[nodiscard]] const Slots& numbering() const { return m_numbering; }
    [[nodiscard]] const ElementSets& sets() const { return m_sets; }
    /// One family's set, for the checks and the results that belong to it alone.
    template <class Set>
    [[nodiscard]] const Set& set() const {
        return static_cast<const Set&>(**std::ranges::find_if(m_sets, [](const auto& own) {
            return dynamic_cast<const Set*>(own.get()) != nullptr;
        }));
    }
    /// Of all the sets.
    [[nodiscard]] const std::vector<Connector>& connectors() const { return m_connectors; }
    /// Whether any element gives stresses at its nodes.
    [[nodiscard]] bool hasStresses() const;
    /// Each set's matrix of zeros.
    [[nodiscard]] ElementLoads noLoads() const;

    [[nodiscard]] Index nodeSlots() const { return m_numbering.atNodes(); }
    [[nodiscard]] Index slotCount() const { return m_numbering.count(); }
    [[nodiscard]] std::size_t nodeAt(Index slot) const { return m_numbering.nodeOf(slot); }
    [[nodiscard]] double slotSize(Index slot) const { return m_numbering.sizeOf(slot); }
    /// False for a node of a solid that nothing gives a rotation.
    [[nodiscard]] bool turns(std::size_t node) const { return m_turning[node]; }

    /// `node "B" in uy`, or the like for the released end of a member.
    [[nodiscard]] std::string describeSlot(Index slot) const;

private:
    Project m_project;
    Layout m_layout;
    Slots m_numbering;
    ElementSets m_sets;
    std::vector<bool> m_turning;
    std::vector<Connector> m_connectors;
};

} // namespace diapason
