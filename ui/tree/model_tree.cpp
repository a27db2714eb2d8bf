#include "ui/tree/model_tree.h"

#include "ui/common/text.h"
#include "ui/tree/like_items.h"

#include <QEvent>
#include <QPainter>
#include <QScopedValueRollback>

#include <QLineEdit>
#include <QMouseEvent>
#include <QVBoxLayout>
#include <set>

namespace diapason {
namespace {

constexpr int resultsRow = static_cast<int>(projectLists.size()) + 1;
constexpr std::size_t shortList = 6;

bool isOfResults(const QModelIndex& index) {
    return (index.parent().isValid() ? index.parent() : index).row() == resultsRow;
}

/// The heading for the title of a list too, and for a result.
ItemRef refOf(const QModelIndex& index) {
    return index.parent().isValid() && !isOfResults(index)
               ? ItemRef{static_cast<ItemKind>(index.parent().row()),
                         static_cast<std::size_t>(index.row())}
               : ItemRef{};
}

} // namespace

QIcon iconOf(ItemKind kind) {
    return icon(toQt(nounOf(kind)).replace(' ', '-').toStdString());
}

ModelTree::ModelTree(Document& document) : m_document(document), m_search(new QLineEdit) {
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

    auto* results = new QTreeWidgetItem(this, {tr("Results")});
    results->setIcon(0, icon("sheet"));
    results->setHidden(true);
    m_search->setObjectName("treeSearch");
    m_search->setPlaceholderText(tr("Search"));
    m_search->setClearButtonEnabled(true);

    connect(m_search, &QLineEdit::textChanged, this, [this] {
        refresh();
        topLevelItem(resultsRow)
            ->setHidden(!m_search->text().isEmpty() || topLevelItem(resultsRow)->childCount() == 0);
        for (int row = 0; row < resultsRow; ++row) {
            topLevelItem(row)->setExpanded(!m_search->text().isEmpty() ||
                                           isShort(static_cast<ItemKind>(row)));
        }
    });
    connect(&document, &Document::changed, this, &ModelTree::refresh);
    connect(&document, &Document::selectionChanged, this, &ModelTree::showSelection);
    connect(&document, &Document::wasReset, this, [this] {
        m_spread.clear();
        m_search->clear();
        refresh();
        for (const ListInfo& list : projectLists) {
            topLevelItem(static_cast<int>(list.kind))->setExpanded(isShort(list.kind));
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
    return isOfResults(index)
               ? ItemKind::Heading
               : static_cast<ItemKind>(
                     std::max(0, index.parent().isValid() ? index.parent().row() : index.row()));
}

std::optional<ItemRef> ModelTree::currentListItem() const {
    if (refOf(currentIndex()) == ItemRef{}) {
        return std::nullopt;
    }
    return refOf(currentIndex());
}

QTreeWidgetItem* ModelTree::rowOf(ItemRef ref) const {
    QTreeWidgetItem* top = topLevelItem(static_cast<int>(ref.kind));
    return ref.kind == ItemKind::Heading ? top : top->child(static_cast<int>(ref.index));
}

void ModelTree::listResults(const QStringList& analyses) {
    const QScopedValueRollback guard(m_updating, true);
    QTreeWidgetItem& top = *topLevelItem(resultsRow);
    qDeleteAll(top.takeChildren());
    for (const QString& name : analyses) {
        new QTreeWidgetItem(&top, {name});
    }
    top.setHidden(analyses.isEmpty());
    top.setExpanded(true);
    showSelection();
}

QWidget* ModelTree::underSearchBox() {
    auto* pane = new QWidget;
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addWidget(m_search);
    column->addWidget(this);
    return pane;
}

/// A selection that is made elsewhere does not unfold its list.
void ModelTree::scrollTo(const QModelIndex& index, ScrollHint hint) {
    const bool isFolded = index.parent().isValid() && !isExpanded(index.parent());
    QTreeWidget::scrollTo(m_updating && isFolded ? index.parent() : index, hint);
}

void ModelTree::search(ItemKind kind) {
    QTreeWidgetItem& top = *topLevelItem(static_cast<int>(kind));
    const QString wanted = m_search->text().trimmed();
    const bool hasFaults = top.data(0, Qt::ForegroundRole).isValid();
    const Indices& runs = m_runs[kind] =
        wanted.isEmpty() && !m_spread.contains(kind) && !hasFaults
            ? runsOfLikeItems(m_document.project(), kind)
            : Indices(static_cast<std::size_t>(top.childCount()), 1);
    bool anyShown = false;
    for (int index = 0; index < top.childCount(); ++index) {
        QTreeWidgetItem& row = *top.child(index);
        const bool shown = runs[static_cast<std::size_t>(index)] > 0 &&
                           row.text(0).contains(wanted, Qt::CaseInsensitive);
        if (shown == row.isHidden()) {
            row.setHidden(!shown);
        }
        anyShown = anyShown || shown;
    }
    top.setHidden(!anyShown);
}

bool ModelTree::isShort(ItemKind kind) const {
    const auto runs = m_runs.find(kind);
    return runs == m_runs.end() ||
           std::cmp_less_equal(std::ssize(runs->second) - std::ranges::count(runs->second, 0U),
                               shortList);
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
        search(list.kind);
        if (!added.isEmpty() &&
            (std::cmp_equal(added.size(), count) || std::cmp_greater(added.size(), shortList))) {
            top->setExpanded(isShort(list.kind));
        }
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
    // One of a run, selected alone, needs a row of its own.
    if (items.size() == 1 && runAt(items.front()) != 1) {
        m_spread.insert(items.front().kind);
        search(items.front().kind);
    }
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
    if (isOfResults(currentIndex())) {
        Q_EMIT resultChosen(currentItem()->text(0));
        return;
    }
    std::vector<ItemRef> items;
    std::ranges::transform(selectedIndexes(), std::back_inserter(items), refOf);
    std::erase(items, ItemRef{});
    for (const ItemRef first : std::vector(items)) {
        for (std::size_t further = 1; further < runAt(first); ++further) {
            items.push_back({first.kind, first.index + further});
        }
    }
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
    if (refOf(index) != ItemRef{} && refOf(index) == m_document.hovered()) {
        painter->fillRect(option.rect, faded(colours::hover, 50));
    }
    QTreeWidget::drawRow(painter, option, index);
    if (const QString badge = badgeOf(index); !badge.isEmpty()) {
        painter->fillRect(badgeArea(index), palette().button());
        painter->setPen(palette().color(QPalette::ButtonText));
        painter->drawText(badgeArea(index), Qt::AlignCenter, badge);
    }
}

std::size_t ModelTree::runAt(ItemRef item) const {
    const auto runs = m_runs.find(item.kind);
    return runs != m_runs.end() && item.index < runs->second.size() ? runs->second[item.index] : 1;
}

QString ModelTree::badgeOf(const QModelIndex& index) const {
    const std::size_t run = runAt(refOf(index));
    return run > 1 ? tr("+%L1 alike").arg(run - 1) : "";
}

QRect ModelTree::badgeArea(const QModelIndex& index) const {
    const int width = fontMetrics().horizontalAdvance(badgeOf(index)) + 10;
    return {viewport()->width() - width, visualRect(index).top(), width,
            visualRect(index).height()};
}

void ModelTree::mousePressEvent(QMouseEvent* event) {
    if (const QModelIndex index = indexAt(event->pos());
        !badgeOf(index).isEmpty() && badgeArea(index).contains(event->pos())) {
        m_spread.insert(refOf(index).kind);
        refresh();
        return;
    }
    QTreeWidget::mousePressEvent(event);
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
