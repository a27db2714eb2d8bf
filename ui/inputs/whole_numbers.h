#pragma once

#include <QStyledItemDelegate>
#include <QTableView>
#include <QTimer>

namespace diapason {

/// Widens a column rather than cut a number short. Numbers are what stands to the right.
class WholeNumbers : public QStyledItemDelegate {
public:
    explicit WholeNumbers(QTableView* view) : QStyledItemDelegate(view), m_view(view) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        if (const int needed = sizeHint(option, index).width();
            needed > option.rect.width() &&
            (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0) {
            QTimer::singleShot(0, m_view, [view = m_view, column = index.column(), needed] {
                view->setColumnWidth(column, std::max(view->columnWidth(column), needed + 2));
            });
        }
        QStyledItemDelegate::paint(painter, option, index);
    }

private:
    QTableView* m_view;
};

} // namespace diapason
