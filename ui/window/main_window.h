#pragma once

#include "ui/document/clock.h"
#include "ui/document/document.h"
#include "ui/document/runner.h"

#include <QMainWindow>

class QStackedWidget;

namespace diapason {

class Docks;
class MessageList;
class ModelTree;
class PlotPane;
class ProjectFiles;
class Recovery;
class ResultsPane;
class SectionEditor;
class StressPane;
class Viewport;

/// Lays out the panes and connects them to the document and the runner.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return m_document; }
    void open(const QString& path);
    /// Of what a crash left unsaved. Returns true if a project was recovered.
    bool offerRecovery();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    // In menus.cpp.
    void createMenus();
    void createFileMenu(QToolBar& toolBar);
    void createModelMenu(QMenu& menu, QToolBar& toolBar, QAction* remove);
    void createRunMenu(QMenu& menu, QToolBar& toolBar, QAction* runOne);

    QWidget* createInspector();
    QWidget* createWorkspace();
    void showSectionEditor(bool shown);
    void connectPanes();
    void connectRunner();
    void addMassLabel();
    void keepResults();
    void addResult(const SharedResult& result);
    /// Leaves the start page.
    void showWorkspace();
    void showResult(const SharedResult& result, int mode);
    void chooseUnits();
    void updateTitle();
    void reportFailure(const QString& text);
    /// Runs one analysis, or all.
    void run(std::optional<ItemRef> only);

    Document m_document;
    Runner m_runner;
    Clock m_clock;
    SharedResult m_shown;
    std::string m_awaited; ///< The analysis to show when its run ends.
    ProjectFiles* m_files;
    std::unique_ptr<Recovery> m_recovery;
    ModelTree* m_tree;
    ResultsPane* m_results;
    MessageList* m_messages;
    PlotPane* m_plot;
    Viewport* m_viewport;
    SectionEditor* m_editor;
    StressPane* m_stresses;
    QStackedWidget* m_pages;
    QWidget* m_workspace;
    std::unique_ptr<Docks> m_docks;
    QList<QAction*> m_needProject; ///< Disabled on the start page.
};

} // namespace diapason
