#include "ui/viewport/visibility.h"

#include "ui/scene/member_painter.h"

#include <QAction>

namespace diapason {
namespace {

bool standsForMembers(ItemKind kind) {
    return kind == ItemKind::Node || kind == ItemKind::Member || kind == ItemKind::Group ||
           kind == ItemKind::Section || kind == ItemKind::Material;
}

/// A node stands for the members that end at it, and a section or a material for those made of it.
std::vector<bool> membersOf(const Selection& selection, const Project& project,
                            const Layout& layout) {
    std::set<std::pair<ItemKind, std::string>> chosen;
    Names named;
    for (const ItemRef item : selection.items) {
        chosen.emplace(item.kind, nameOf(project, item));
        if (item.kind == ItemKind::Member || item.kind == ItemKind::Group) {
            named.push_back(nameOf(project, item));
        }
    }
    std::vector<bool> marked;
    marked.reserve(project.members.size());
    for (const Member& member : project.members) {
        marked.push_back(chosen.contains({ItemKind::Node, member.from}) ||
                         chosen.contains({ItemKind::Node, member.to}) ||
                         chosen.contains({ItemKind::Section, member.section}) ||
                         chosen.contains({ItemKind::Material, member.material}));
    }
    for (const std::size_t member : layout.selectMembers(named)) {
        marked[member] = true;
    }
    return marked;
}

/// The members that lie between the lowest and the highest node of the selection.
std::vector<bool> levelsOf(const Selection& selection, const Project& project,
                           const Layout& layout) {
    Names names;
    for (const ItemRef item : selection.items) {
        names.push_back(nameOf(project, item));
    }
    Interval heights{HUGE_VAL, -HUGE_VAL};
    for (const std::size_t node : layout.selectNodes(names)) {
        heights = {std::min(heights[0], layout.position(node)[2] - 1e-4 * layout.size()),
                   std::max(heights[1], layout.position(node)[2] + 1e-4 * layout.size())};
    }
    std::vector<bool> marked;
    for (const PlacedMember& member : layout.members()) {
        marked.push_back(std::ranges::all_of(member.nodes, [&](std::size_t node) {
            return layout.position(node)[2] >= heights[0] && layout.position(node)[2] <= heights[1];
        }));
    }
    return marked;
}

} // namespace

Visibility::Visibility(Document& document, QObject* parent)
    : QObject(parent), m_document(document) {
    for (const auto& [name, text, keys] :
         {std::tuple("hide", tr("&Hide the selection"), "Ctrl+H"),
          {"isolate", tr("&Isolate the selection"), "Ctrl+Shift+I"},
          {"isolateLevels", tr("Isolate its l&evels"), "Ctrl+Shift+L"},
          {"showAll", tr("Show &all members"), "Ctrl+Shift+H"}}) {
        const auto command = static_cast<Command>(m_actions.size());
        QAction* action = m_actions.emplace_back(new QAction(text, this));
        action->setObjectName(name);
        action->setShortcut(QKeySequence(keys));
        connect(action, &QAction::triggered, this, [this, command] { run(command); });
    }
    connect(&document, &Document::wasReset, this, [this] { m_hidden = nullptr; });
    connect(&document, &Document::changed, this, &Visibility::enableActions);
    connect(&document, &Document::selectionChanged, this, &Visibility::enableActions);
    enableActions();
}

std::vector<ItemRef> Visibility::shownItems() const {
    const Project& project = m_document.project();
    const Layout layout(project);
    const MemberPainter members(project, layout, {}, {.hidden = m_hidden});
    std::vector<ItemRef> items = allItems(project);
    std::erase_if(items, [&](ItemRef item) {
        return item.kind == ItemKind::Node
                   ? !members.showsNode(item.index)
                   : item.kind != ItemKind::Member || !members.showsMember(item.index);
    });
    return items;
}

void Visibility::enableActions() {
    const ItemKind kind = m_document.selection().kind;
    for (QAction* action : m_actions) {
        action->setEnabled(action == m_actions.back() ? m_hidden != nullptr
                                                      : standsForMembers(kind));
    }
    if (kind == ItemKind::Section || kind == ItemKind::Material) {
        m_actions[static_cast<int>(Command::IsolateLevels)]->setEnabled(false);
    }
}

void Visibility::run(Command command) {
    const Project& project = m_document.project();
    const Layout layout(project);
    std::set<std::string> hidden;
    if (command == Command::Hide && m_hidden) {
        hidden = *m_hidden;
    }
    const std::vector<bool> chosen = (command == Command::IsolateLevels ? levelsOf : membersOf)(
        m_document.selected(), project, layout);
    for (std::size_t member = 0; member < chosen.size() && command != Command::ShowAll; ++member) {
        if (chosen[member] == (command == Command::Hide)) {
            hidden.insert(project.members[member].name);
        }
    }
    m_hidden =
        hidden.empty() ? nullptr : std::make_shared<std::set<std::string>>(std::move(hidden));
    enableActions();
    Q_EMIT changed();
}

} // namespace diapason
