// The main window's menus and its tool bar.

#include "ui/common/text.h"
#include "ui/files/project_files.h"
#include "ui/modelling/assign_menu.h"
#include "ui/modelling/model_actions.h"
#include "ui/results/results_pane.h"
#include "ui/verification/verification.h"
#include "ui/viewport/view_tools.h"
#include "ui/viewport/viewport.h"
#include "ui/window/command_finder.h"
#include "ui/window/docks.h"
#include "ui/window/edit_actions.h"
#include "ui/window/export_actions.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"
#include "ui/window/start_page.h"

#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

namespace diapason {

void MainWindow::createMenus() {
    QToolBar* toolBar = addToolBar(tr("Tools"));
    toolBar->setObjectName("tools");
    toolBar->setMovable(false);
    toolBar->setIconSize({22, 22});
    toolBar->toggleViewAction()->setVisible(false);

    createFileMenu(*toolBar);
    const qsizetype fileActions = toolBar->actions().size();
    QMenu* editMenu = menuBar()->addMenu(tr("&Edit"));
    QMenu* modelMenu = menuBar()->addMenu(tr("&Model"));
    QMenu* viewMenu = menuBar()->addMenu(tr("&View"));
    QMenu* runMenu = menuBar()->addMenu(tr("&Analysis"));
    QMenu* settings = menuBar()->addMenu(tr("&Settings"));
    settings->addAction(tr("Display &units…"), this, &MainWindow::chooseUnits)
        ->setObjectName("displayUnits");
    addPreferenceMenus(*settings);
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Find a command…"), QKeySequence("Ctrl+K"), this,
                    [this] { findCommand(*menuBar()); })
        ->setObjectName("findCommand");
    help->addAction(tr("&Verification…"), this, [this] { showVerification(this); })
        ->setObjectName("verification");
    help->addAction(tr("&About Diapason"), this, [this] {
        QMessageBox::about(this, tr("About Diapason"),
                           tr("Diapason %1\nStructural dynamics.\n\nFree software under the GNU "
                              "General Public License, version 3 or later.")
                               .arg(QApplication::applicationVersion()));
    });
    auto* runOne = new QAction(icon("run"), tr("Run &selected analysis"), this);
    QAction* remove = addEditActions(m_document, *m_tree, *m_viewport, *editMenu, *toolBar, runOne);
    toolBar->addSeparator();
    createModelMenu(*modelMenu, *toolBar, remove);
    toolBar->addSeparator();
    createRunMenu(*runMenu, *toolBar, runOne);
    addMenuButton(*toolBar, *findChild<QMenu*>("exports"))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolBar->addSeparator();
    m_viewport->addActions(*viewMenu, *toolBar);
    viewMenu->addSeparator();
    m_docks->addActions(*viewMenu);

    for (QAction* action : toolBar->actions()) {
        if (!action->shortcut().isEmpty()) {
            action->setToolTip(QString("%1 (%2)").arg(
                action->toolTip(), action->shortcut().toString(QKeySequence::NativeText)));
        }
    }
    m_needProject +=
        toolBar->actions().mid(fileActions) + QList{editMenu->menuAction(), modelMenu->menuAction(),
                                                    viewMenu->menuAction(), runMenu->menuAction()};
    m_needProject.removeIf([](const QAction* action) { return !action->isEnabled(); });
    for (QAction* action : m_needProject) {
        action->setEnabled(false);
    }
}

void MainWindow::createModelMenu(QMenu& menu, QToolBar& toolBar, QAction* remove) {
    QMenu* templates = menu.addMenu(icon("portal-frame"), tr("&Template"));
    addTemplateActions(m_document, this, *templates, [this] { m_viewport->lookAnew(); });
    addMenuButton(toolBar, *templates)->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    menu.addSeparator();
    m_viewport->tools().addActions(menu, toolBar);
    menu.addSeparator();
    QMenu* assign = menu.addMenu(icon("support"), tr("&Assign to the selection"));
    assign->setObjectName("assign");
    connect(assign, &QMenu::aboutToShow, this, [this, assign] {
        qDeleteAll(assign->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        assign->clear();
        fillAssignMenu(*assign, m_document, this);
        if (assign->isEmpty()) {
            assign->addAction(tr("First select nodes, members or groups"))->setEnabled(false);
        }
    });
    m_viewport->tools().setContextActions(addFrameActions(m_document, this, menu) + QList{remove});
}

void MainWindow::createFileMenu(QToolBar& toolBar) {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    toolBar.addAction(menu->addAction(icon("new"), tr("&New"), QKeySequence::New, m_files,
                                      &ProjectFiles::create));
    toolBar.addAction(menu->addAction(icon("open"), tr("&Open…"), QKeySequence::Open, m_files,
                                      &ProjectFiles::askAndOpen));

    QMenu* recent = menu->addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    const auto listRecent = [this, recent] {
        recent->clear();
        for (const QString& path : ProjectFiles::recent()) {
            recent->addAction(QString(path).replace('&', "&&"), this, [this, path] { open(path); });
        }
        recent->setDisabled(recent->isEmpty());
    };
    // Queued, since the action that opened the file is among those replaced.
    connect(m_files, &ProjectFiles::recentChanged, this, listRecent, Qt::QueuedConnection);
    listRecent();
    QMenu* offered = menu->addMenu(tr("Open &example"));
    for (const Example& example : examples()) {
        offered->addAction(example.title, this, [this, path = example.path] { open(path); });
    }

    menu->addAction(icon("import"), tr("&Import a mesh, a deck, a STEP or a DXF file…"),
                    QKeySequence("Ctrl+I"), m_files, &ProjectFiles::askAndImport)
        ->setObjectName("import");

    menu->addSeparator();
    m_needProject = {menu->addAction(icon("save"), tr("&Save"), QKeySequence::Save, m_files,
                                     &ProjectFiles::save),
                     menu->addAction(tr("Save &as…"), QKeySequence("Ctrl+Shift+S"), m_files,
                                     &ProjectFiles::saveAs)};
    toolBar.addAction(m_needProject.front());
    toolBar.addSeparator();
    QMenu* exports = menu->addMenu(icon("export"), tr("E&xport"));
    exports->setObjectName("exports");
    addExportActions(m_document, *m_results, *m_viewport, *exports);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::createRunMenu(QMenu& menu, QToolBar& toolBar, QAction* runOne) {
    QAction* runAll =
        menu.addAction(icon("run"), tr("&Run"), Qt::Key_F5, this, [this] { run(std::nullopt); });
    runAll->setObjectName("run");
    runAll->setToolTip(tr("Run every analysis"));
    runOne->setObjectName("runOne");
    runOne->setShortcut(QKeySequence("Shift+F5"));
    menu.addAction(runOne);
    connect(runOne, &QAction::triggered, this, [this] { run(m_document.selection()); });
    QAction* cancel =
        menu.addAction(icon("cancel"), tr("&Cancel"), Qt::Key_Escape, &m_runner, &Runner::cancel);
    cancel->setObjectName("cancel");
    cancel->setEnabled(false);
    for (QAction* action : {runAll, cancel}) {
        toolBar.addAction(action);
        qobject_cast<QToolButton*>(toolBar.widgetForAction(action))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    menu.addSeparator();
    menu.addAction(findChild<QAction*>("add study"));
    QAction* compare =
        menu.addAction(icon("compare"), tr("C&ompare two runs…"), m_results, &ResultsPane::compare);
    compare->setEnabled(false);
    connect(m_results, &ResultsPane::listChanged, compare,
            [this, compare] { compare->setEnabled(m_results->canCompare()); });
    connect(&m_runner, &Runner::runningChanged, cancel, &QAction::setEnabled);
    connect(&m_runner, &Runner::runningChanged, runAll, &QAction::setDisabled);
}

} // namespace diapason
