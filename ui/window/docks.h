#pragma once

#include <QList>
#include <QObject>

class QDockWidget;
class QMainWindow;
class QMenu;
class QStackedWidget;
class QTabBar;

namespace diapason {

/// The panes around the viewport: where they stand, from one start to the next, and the keys that
/// reach them.
class Docks : public QObject {
    Q_OBJECT

public:
    struct Contents {
        QWidget* tree;
        QWidget* inspector;
        QWidget* messages;
        QWidget* plot;
        /// The tabs of one dock, with their titles. The first has the results.
        QList<std::pair<QString, QWidget*>> tables;
    };

    /// They stay hidden until `reveal`. `centre` takes its turn of the focus.
    Docks(QMainWindow& window, const Contents& contents, QWidget* centre);
    ~Docks() override;

    void addActions(QMenu& menu);
    /// As they were left, or else in their usual places.
    void reveal();
    void remember();

    void showMessages();
    void showResults();
    void showPlot(bool shown);
    /// Gives the plot and the tables the room under the properties, or takes it back.
    void suitResults(bool suited);
    /// Closes the docks at the bottom, or opens those again.
    void setAside(bool aside);

private:
    QDockWidget* add(const char* name, const QString& title, QWidget* content);
    void arrange();
    void shareBottom();
    /// With the pane that has the focus; or if one fills it already, puts the others back.
    void fillWindow();
    void unfill();
    void focusNext(int step);

    QMainWindow& m_window;
    QWidget* m_centre;
    QTabBar* m_tabs;
    QStackedWidget* m_pages;
    QList<QDockWidget*> m_all;
    QDockWidget* m_tree;
    QDockWidget* m_inspector;
    QDockWidget* m_messages;
    QDockWidget* m_plot;
    QDockWidget* m_tables;
    QList<QDockWidget*> m_setAside;
    QByteArray m_unfilled; ///< The layout, while one pane fills the window.
    bool m_revealed = false;
    bool m_hasRun = false; ///< Until then, the view has most of the height.
};

} // namespace diapason
