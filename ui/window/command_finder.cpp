#include "ui/window/command_finder.h"

#include <QDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenuBar>
#include <QPointer>
#include <QRegularExpression>
#include <QShortcut>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace diapason {
namespace {

using Commands = QList<std::pair<QString, QPointer<QAction>>>;

void gatherCommands(const QWidget& menu, const QString& path, Commands& commands) {
    for (QAction* action : menu.actions()) {
        const QString title = path + action->text().replace(QRegularExpression("&(.)"), "\\1");
        if (!action->isEnabled() || !action->isVisible() || action->isSeparator()) {
            continue;
        }
        if (QMenu* inner = action->menu()) {
            // Some menus are filled as they open.
            Q_EMIT inner->aboutToShow();
            gatherCommands(*inner, title + " › ", commands);
        } else {
            commands.emplace_back(title, action);
        }
    }
}

/// Without case or accents.
QString searchable(const QString& text) {
    return text.normalized(QString::NormalizationForm_D)
        .remove(QRegularExpression("\\p{Mn}"))
        .toLower();
}

} // namespace

void findCommand(QMenuBar& menus) {
    Commands commands;
    gatherCommands(menus, "", commands);
    QDialog dialog(menus.window());
    dialog.setWindowTitle(QObject::tr("Find a command"));
    dialog.resize(560, 380);
    auto* typed = new QLineEdit;
    typed->setObjectName("command");
    typed->setPlaceholderText(QObject::tr("Type a part of its name"));
    auto* list = new QTreeWidget;
    list->setColumnCount(2);
    list->setHeaderHidden(true);
    list->setRootIsDecorated(false);
    list->setFocusPolicy(Qt::NoFocus);
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(typed);
    layout->addWidget(list);

    const auto fill = [&] {
        list->clear();
        int leading = 0;
        const QStringList words = searchable(typed->text()).split(' ', Qt::SkipEmptyParts);
        for (qsizetype index = 0; index < commands.size(); ++index) {
            const QString title = searchable(commands[index].first);
            const QAction* action = commands[index].second;
            if (action != nullptr && std::ranges::all_of(words, [&](const QString& word) {
                    return title.contains(word);
                })) {
                auto* row =
                    new QTreeWidgetItem({commands[index].first + (action->isChecked() ? " ✓" : ""),
                                         action->shortcut().toString(QKeySequence::NativeText)});
                row->setData(0, Qt::UserRole, index);
                // Those whose own name starts so come first.
                const bool starts = title.section(" › ", -1).startsWith(words.join(' '));
                list->insertTopLevelItem(starts ? leading++ : list->topLevelItemCount(), row);
            }
        }
        list->setCurrentItem(list->topLevelItem(0));
    };
    fill();
    QObject::connect(typed, &QLineEdit::textChanged, &dialog, fill);
    for (const int step : {-1, 1}) {
        new QShortcut(step < 0 ? Qt::Key_Up : Qt::Key_Down, &dialog, [list, step] {
            if (QTreeWidgetItem* next = list->topLevelItem(list->currentIndex().row() + step)) {
                list->setCurrentItem(next);
            }
        });
    }
    QObject::connect(typed, &QLineEdit::returnPressed, &dialog, &QDialog::accept);
    QObject::connect(list, &QTreeWidget::itemClicked, &dialog, &QDialog::accept);
    if (dialog.exec() == QDialog::Accepted && list->currentItem() != nullptr) {
        if (QAction* action = commands[list->currentItem()->data(0, Qt::UserRole).toInt()].second) {
            action->trigger();
        }
    }
}

} // namespace diapason
