#pragma once

#include "ui/document/document.h"

#include <QTreeWidget>
#include <map>
#include <set>

namespace diapason {

/// The project's items by kind. Selects, and renames in place.
class ModelTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit ModelTree(Document& document);

    /// The kind of the current row, be it a list's title or one of its items.
    [[nodiscard]] ItemKind currentKind() const;
    /// The current row, if it is an item that can be renamed or deleted.
    [[nodiscard]] std::optional<ItemRef> currentListItem() const;
    [[nodiscard]] QTreeWidgetItem* rowOf(ItemRef ref) const;

    /// A new pane that holds both.
    [[nodiscard]] QWidget* underSearchBox();
    /// The analyses that have results, as a branch of their own.
    void listResults(const QStringList& analyses);
    void scrollTo(const QModelIndex& index, ScrollHint hint) override;

Q_SIGNALS:
    void resultChosen(const QString& analysis);
    void itemChosen(diapason::ItemRef ref);

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option,
                 const QModelIndex& index) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    /// Hides the rows of a list that do not match, and the list if that leaves none.
    void search(ItemKind kind);
    /// Whether it has few enough rows to stand unfolded.
    [[nodiscard]] bool isShort(ItemKind kind) const;
    /// As `runsOfLikeItems`.
    [[nodiscard]] std::size_t runAt(ItemRef item) const;
    /// What a row says of the like items that it stands for. A click on it lists them.
    [[nodiscard]] QString badgeOf(const QModelIndex& index) const;
    [[nodiscard]] QRect badgeArea(const QModelIndex& index) const;
    void showSelection();
    void choose();
    void rename(QTreeWidgetItem* row);

    Document& m_document;
    QLineEdit* m_search;
    std::map<ItemKind, Indices> m_runs;
    std::set<ItemKind> m_spread; ///< The lists whose like items each have a row.
    bool m_updating = false;
    bool m_choosing = false;
};

/// The icon of a kind of item.
QIcon iconOf(ItemKind kind);

} // namespace diapason
