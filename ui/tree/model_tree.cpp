#include "ui/tree/model_tree.h"

#include "ui/text.h"

#include <QScopedValueRollback>

#include <set>

namespace diapason {

QIcon iconOf(ItemKind kind) {
    return icon(toQt(nounOf(kind)).replace(' ', '-').toStdString());
}

ModelTree::ModelTree(Document& document) : m_document(document) {
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setEditTriggers(DoubleClicked);
    // One top-level row for each ItemKind, in order.
    (new QTreeWidgetItem(this, {tr("Project")}))->setIcon(0, iconOf(ItemKind::Heading));
    for (const ListInfo& list : projectLists) {
        (new QTreeWidgetItem(this))->setIcon(0, iconOf(list.kind));
    }

    connect(&document, &Document::changed, this, &ModelTree::refresh);
    connect(&document, &Document::selectionChanged, this, &ModelTree::showSelection);
    connect(&document, &Document::wasReset, this, [this] {
        constexpr std::size_t shortList = 6;
        refresh();
        for (const ListInfo& list : projectLists) {
            topLevelItem(static_cast<int>(list.kind))
                ->setExpanded(itemCount(m_document.project(), list.kind) <= shortList);
        }
    });
    connect(this, &QTreeWidget::currentItemChanged, this, &ModelTree::choose);
    connect(this, &QTreeWidget::itemClicked, this, &ModelTree::choose);
    connect(this, &QTreeWidget::itemChanged, this, &ModelTree::rename);
    refresh();
}

ItemKind ModelTree::currentKind() const {
    const QModelIndex index = currentIndex();
    return static_cast<ItemKind>(
        std::max(0, index.parent().isValid() ? index.parent().row() : index.row()));
}

std::optional<ItemRef> ModelTree::currentListItem() const {
    if (!currentIndex().parent().isValid()) {
        return std::nullopt;
    }
    return ItemRef{currentKind(), static_cast<std::size_t>(currentIndex().row())};
}

QTreeWidgetItem* ModelTree::rowOf(ItemRef ref) const {
    QTreeWidgetItem* top = topLevelItem(static_cast<int>(ref.kind));
    return ref.kind == ItemKind::Heading ? top : top->child(static_cast<int>(ref.index));
}

void ModelTree::refresh() {
    const QScopedValueRollback guard(m_updating, true);
    const Project& project = m_document.project();
    std::set<ItemRef> faulty;
    for (const Problem& problem : m_document.problems()) {
        faulty.insert(problem.item.value_or(ItemRef{}));
    }
    const QVariant red = QColor(0xc6, 0x28, 0x28);
    for (const ListInfo& list : projectLists) {
        QTreeWidgetItem* top = topLevelItem(static_cast<int>(list.kind));
        const std::size_t count = itemCount(project, list.kind);
        while (static_cast<std::size_t>(top->childCount()) > count) {
            delete top->child(top->childCount() - 1);
        }
        QList<QTreeWidgetItem*> added;
        bool anyFaulty = false;
        for (std::size_t index = 0; index < count; ++index) {
            const ItemRef ref{list.kind, index};
            QTreeWidgetItem* row = rowOf(ref);
            if (row == nullptr) {
                row = added.emplace_back(new QTreeWidgetItem);
                row->setFlags(row->flags() | Qt::ItemIsEditable);
            }
            row->setText(0, toQt(nameOf(project, ref)));
            row->setData(0, Qt::ForegroundRole, faulty.contains(ref) ? red : QVariant());
            anyFaulty = anyFaulty || faulty.contains(ref);
        }
        top->addChildren(added);
        top->setText(0, count == 0 ? toQt(list.title)
                                   : QString("%1 (%2)").arg(toQt(list.title)).arg(count));
        top->setData(0, Qt::ForegroundRole, anyFaulty ? red : QVariant());
    }
    showSelection();
}

void ModelTree::showSelection() {
    const QScopedValueRollback guard(m_updating, true);
    setCurrentItem(rowOf(m_document.selection()));
}

void ModelTree::choose() {
    const std::optional<ItemRef> item = currentListItem();
    if (!m_updating && (item || currentKind() == ItemKind::Heading)) {
        m_document.select(item.value_or(ItemRef{}));
        Q_EMIT itemChosen(m_document.selection());
    }
}

void ModelTree::rename(QTreeWidgetItem* row) {
    if (m_updating || row->parent() == nullptr) {
        return;
    }
    const ItemRef ref{static_cast<ItemKind>(indexOfTopLevelItem(row->parent())),
                      static_cast<std::size_t>(row->parent()->indexOfChild(row))};
    Item item = diapason::itemAt(m_document.project(), ref);
    nameOf(item) = row->text(0).trimmed().toStdString();
    m_document.replace(ref, item);
    refresh();
}

} // namespace diapason
