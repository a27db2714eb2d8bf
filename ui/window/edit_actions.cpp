#include "ui/window/edit_actions.h"

#include "solver/model/fields/references.h"
#include "ui/common/text.h"
#include "ui/document/new_items.h"
#include "ui/document/suited_analysis.h"
#include "ui/modelling/assign_menu.h"
#include "ui/modelling/model_actions.h"
#include "ui/properties/property_panel.h"
#include "ui/section_editor/catalogue.h"
#include "ui/tree/model_tree.h"
#include "ui/viewport/visibility.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <QUndoView>

namespace diapason {
namespace {

void addUndoActions(QUndoStack& stack, QMenu& menu, QToolBar& toolBar) {
    const auto add = [&](QAction* action, std::string_view name, QKeySequence::StandardKey keys) {
        action->setObjectName(toQt(name));
        action->setIcon(icon(name));
        action->setShortcuts(keys);
        // The text names the edit, and may hold a file's name.
        action->setToolTip(keys == QKeySequence::Undo ? QObject::tr("Undo") : QObject::tr("Redo"));
        menu.addAction(action);
        toolBar.addAction(action);
    };
    add(stack.createUndoAction(&menu), "undo", QKeySequence::Undo);
    add(stack.createRedoAction(&menu), "redo", QKeySequence::Redo);
    auto* history = new QUndoView(&stack, menu.parentWidget());
    history->setWindowFlag(Qt::Tool);
    history->setWindowTitle(QObject::tr("History"));
    history->setEmptyLabel(QObject::tr("As it was opened"));
    history->resize(260, 320);
    menu.addAction(QObject::tr("&History"), history, &QWidget::show)->setObjectName("history");
}

/// One action for each list of the project, in order, then those of the catalogue.
QMenu* addMenuOfKinds(Document& document, QMenu& menu, QToolBar& toolBar) {
    QMenu* kinds = menu.addMenu(icon("add"), QObject::tr("&Add"));
    for (const ListInfo& list : projectLists) {
        QAction* action =
            kinds->addAction(iconOf(list.kind), QObject::tr("Add %1").arg(translated(list.noun)),
                             &document, [&document, kind = list.kind] {
                                 commitTyping();
                                 document.add(kind);
                             });
        action->setObjectName("add " + toQt(list.noun));
    }
    kinds->addSeparator();
    kinds
        ->addAction(icon("sector"), QObject::tr("Add cylinder or sector"), &document,
                    [&document] {
                        commitTyping();
                        Item item = newItem(document.project(), ItemKind::Solid);
                        std::get<Solid>(item).mesh = startingMesh(MeshSource(Cylinder{}).index(),
                                                                  document.project().heading.units);
                        document.add(item);
                    })
        ->setObjectName("add cylinder");
    kinds
        ->addAction(icon("study"), QObject::tr("Add parameter study"), &document,
                    [&document] {
                        commitTyping();
                        document.add(Analysis{unusedName(document.project(), ItemKind::Analysis,
                                                         QObject::tr("Study").toStdString() + ' '),
                                              suitedStudy(document.project(), {}, {})});
                    })
        ->setObjectName("add study");
    for (const ItemKind kind : {ItemKind::Material, ItemKind::Section}) {
        const auto choose = [&document, &menu, kind] {
            if (std::optional<Item> item = chooseFromCatalogue(menu.parentWidget(), kind,
                                                               document.project().heading.units)) {
                if (whyNotNamed(document.project(), {kind, itemCount(document.project(), kind)},
                                nameOf(*item))) {
                    nameOf(*item) = unusedName(document.project(), kind, nameOf(*item) + " copy ");
                }
                document.add(*item);
            }
        };
        kinds
            ->addAction(icon("catalogue"),
                        QObject::tr("Add %1 from the catalogue…").arg(translated(nounOf(kind))),
                        &document, choose)
            ->setObjectName("catalogue " + toQt(nounOf(kind)));
    }
    addMenuButton(toolBar, *kinds)->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return kinds;
}

void openTreeMenu(Document& document, ModelTree& tree, const QMenu& kinds,
                  const QList<QAction*>& onItem, QPoint at) {
    QMenu popup(&tree);
    const ItemKind kind = tree.currentKind();
    if (kind == ItemKind::Heading || tree.itemAt(at) == nullptr) {
        popup.addActions(kinds.actions());
    } else {
        if (tree.currentListItem()) {
            fillAssignMenu(popup, document, &tree);
            popup.addSeparator();
            popup.addActions(onItem.mid(kind == ItemKind::Analysis ? 0 : 1));
            popup.addSeparator();
        }
        popup.addAction(kinds.actions().at(static_cast<int>(kind) - 1));
        if (auto* more = kinds.findChild<QAction*>(
                kind == ItemKind::Analysis ? "add study" : "catalogue " + toQt(nounOf(kind)))) {
            popup.addAction(more);
        }
    }
    popup.exec(tree.viewport()->mapToGlobal(at));
}

} // namespace

QAction* addEditActions(Document& document, ModelTree& tree, QWidget& viewport, QMenu& menu,
                        QToolBar& toolBar, QAction* runOne) {
    addUndoActions(document.undoStack(), menu, toolBar);
    toolBar.addAction(menu.addSeparator());
    const QMenu* kinds = addMenuOfKinds(document, menu, toolBar);
    const auto add = [&](std::string_view name, const QString& text, const QKeySequence& keys,
                         const std::function<void()>& act) {
        QAction* action = menu.addAction(icon(name), text, keys, &tree, [act] {
            commitTyping();
            act();
        });
        action->setObjectName(toQt(name));
        return action;
    };
    add("box-select", QObject::tr("&Select all nodes and members"), QKeySequence::SelectAll,
        [&document, &viewport] {
            document.select(Selection(viewport.findChild<Visibility*>()->shownItems()));
        });
    const QList<QAction*> onItem{runOne,
                                 add("copy", QObject::tr("D&uplicate"), QKeySequence("Ctrl+D"),
                                     [&document] { document.duplicate(document.selection()); }),
                                 add("rename", QObject::tr("&Rename"), Qt::Key_F2,
                                     [&] {
                                         tree.scrollToItem(tree.rowOf(document.selection()));
                                         tree.editItem(tree.rowOf(document.selection()));
                                     }),
                                 add("delete", QObject::tr("&Delete"), QKeySequence::Delete,
                                     [&] { deleteSelected(document, &tree); })};
    // Elsewhere, the Delete key must not take an item that the user is not looking at.
    QAction* remove = onItem.back();
    remove->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    tree.addAction(remove);
    viewport.addAction(remove);
    toolBar.addAction(remove);

    const auto enable = [&document, &tree, onItem] {
        const std::size_t count = tree.currentListItem() ? document.selected().items.size() : 0;
        for (QAction* action : onItem) {
            action->setEnabled(count == 1 || (count > 1 && action == onItem.back()));
        }
        onItem.front()->setEnabled(count == 1 && document.selection().kind == ItemKind::Analysis);
    };
    QObject::connect(&tree, &QTreeWidget::currentItemChanged, &menu, enable);
    QObject::connect(&document, &Document::selectionChanged, &menu, enable);
    QObject::connect(&document, &Document::changed, &menu, enable);
    enable();

    tree.setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(&tree, &QWidget::customContextMenuRequested, &tree,
                     [&document, &tree, kinds, onItem](QPoint at) {
                         openTreeMenu(document, tree, *kinds, onItem, at);
                     });
    return remove;
}

} // namespace diapason
