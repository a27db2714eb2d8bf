#include "solver/assembly/structure.h"

#include "solver/core/translation.h"
#include "solver/model/data/problem.h"

namespace diapason {

Structure::Structure(Project project, const Progress& progress)
    : m_project(std::move(project)), m_layout(m_project),
      m_numbering(m_layout.nodeCount(), m_layout.size()),
      m_sets(makeElementSets(m_project, m_layout, m_numbering, progress)),
      m_turning(turningNodes(m_project, m_layout)) {
    for (const auto& own : m_sets) {
        std::ranges::copy(own->connectors(), std::back_inserter(m_connectors));
    }
}

bool Structure::hasStresses() const {
    return std::ranges::any_of(m_sets,
                               [](const auto& own) { return own->stressRecovery().count > 0; });
}

ElementLoads Structure::noLoads() const {
    ElementLoads loads(m_sets.size());
    std::ranges::transform(m_sets, loads.begin(), [](const auto& own) { return own->noLoads(); });
    return loads;
}

std::string Structure::describeSlot(Index slot) const {
    const std::string& node = m_layout.nodeNames()[nodeAt(slot)];
    const std::string_view motion = motionNames[m_numbering.motionOf(slot)];
    if (slot < nodeSlots()) {
        return Tr::tr("node \"{}\" in {}", node, motion);
    }
    const ItemRef owner = m_numbering.extra(slot).owner;
    return Tr::tr("the end of {} at node \"{}\" in local {}",
                  describeItem(owner, nameOf(m_project, owner)), node, motion);
}

} // namespace diapason
