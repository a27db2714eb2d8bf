#include "ui/tree/model_tree.h"

#include "ui/common/text.h"

#include <QEvent>
#include <QPainter>
#include <QScopedValueRollback>

#include <set>

namespace diapason {
namespace {

/// The heading for the title of a list too.
ItemRef refOf(const QModelIndex& index) {
    return index.parent().isValid() ? ItemRef{static_cast<ItemKind>(index.parent().row()),
                                              static_cast<std::size_t>(index.row())}
                                    : ItemRef{};
}

} // namespace

QIcon iconOf(ItemKind kind) {
    return icon(toQt(nounOf(kind)).replace(' ', '-').toStdString());
}

ModelTree::ModelTree(Document& document) : m_document(document) {
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setEditTriggers(DoubleClicked);
    setSelectionMode(ExtendedSelection);
    setMouseTracking(true);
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
    connect(&document, &Document::hoverChanged, viewport(), qOverload<>(&QWidget::update));
    connect(this, &QTreeWidget::entered, this,
            [this](const QModelIndex& index) { m_document.hover(refOf(index)); });
    connect(this, &QTreeWidget::itemSelectionChanged, this, &ModelTree::choose);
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
    return refOf(currentIndex());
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
    const QVariant red = colours::load;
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
        top->setText(0, count == 0 ? translated(list.title)
                                   : QString("%1 (%2)").arg(translated(list.title)).arg(count));
        top->setData(0, Qt::ForegroundRole, anyFaulty ? red : QVariant());
    }
    showSelection();
}

void ModelTree::showSelection() {
    if (m_choosing) {
        return;
    }
    const QScopedValueRollback guard(m_updating, true);
    QItemSelection rows;
    const std::vector<ItemRef>& items = m_document.selected().items;
    // Runs of neighbours are one range each, or thousands of items would take seconds.
    for (std::size_t first = 0, last = 0; last < items.size(); first = ++last) {
        while (last + 1 < items.size() &&
               items[last + 1] == ItemRef{items[last].kind, items[last].index + 1}) {
            ++last;
        }
        rows.select(indexFromItem(rowOf(items[first])), indexFromItem(rowOf(items[last])));
    }
    setCurrentItem(rowOf(m_document.selection()), 0, QItemSelectionModel::ClearAndSelect);
    selectionModel()->select(rows, QItemSelectionModel::Select);
}

void ModelTree::choose() {
    if (m_updating) {
        return;
    }
    std::vector<ItemRef> items;
    std::ranges::transform(selectedIndexes(), std::back_inserter(items), refOf);
    std::erase(items, ItemRef{});
    if (currentListItem() && selectionModel()->isSelected(currentIndex())) {
        items.push_back(refOf(currentIndex()));
    }
    if (!items.empty() || currentListItem() || currentKind() == ItemKind::Heading) {
        const QScopedValueRollback guard(m_choosing, true);
        m_document.select(Selection(items));
        Q_EMIT itemChosen(m_document.selection());
    }
}

void ModelTree::drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const {
    if (index.parent().isValid() && refOf(index) == m_document.hovered()) {
        painter->fillRect(option.rect, faded(colours::hover, 50));
    }
    QTreeWidget::drawRow(painter, option, index);
}

void ModelTree::leaveEvent(QEvent* /*event*/) {
    m_document.hover({});
}

void ModelTree::changeEvent(QEvent* event) {
    QTreeWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && isVisible()) {
        refresh();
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
