#include "ui/window/docks.h"

#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>

namespace diapason {
namespace {

constexpr auto geometryKey = "geometry";
constexpr auto layoutKey = "panes";

QWidget* firstInput(QWidget& pane) {
    const auto takesFocus = [](const QWidget* widget) {
        return widget->isVisible() && widget->isEnabled() &&
               (widget->focusPolicy() & Qt::TabFocus) != 0;
    };
    const QList<QWidget*> widgets =
        QList{pane.focusWidget() != nullptr ? pane.focusWidget() : &pane} +
        pane.findChildren<QWidget*>();
    const auto found = std::ranges::find_if(widgets, takesFocus);
    return found != widgets.end() ? *found : nullptr;
}

} // namespace

Docks::Docks(QMainWindow& window, const Contents& contents, QWidget* centre)
    : m_window(window), m_centre(centre), m_tabs(new QTabBar), m_pages(new QStackedWidget),
      m_tree(add("modelDock", tr("Model"), contents.tree)),
      m_inspector(add("propertiesDock", tr("Properties"), contents.inspector)),
      m_messages(add("messagesDock", tr("Messages"), contents.messages)),
      m_plot(add("plotDock", tr("Plot"), contents.plot)),
      m_tables(add("tablesDock", tr("Results and sheets"), m_pages)) {
    m_tabs->setObjectName("sheets");
    m_tabs->setFocusPolicy(Qt::StrongFocus);
    m_tabs->setExpanding(false);
    m_tabs->setDocumentMode(true);
    for (const auto& [title, page] : contents.tables) {
        m_tabs->addTab(title);
        m_pages->addWidget(page);
    }
    connect(m_tabs, &QTabBar::currentChanged, m_pages, &QStackedWidget::setCurrentIndex);
    m_tables->setTitleBarWidget(m_tabs);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    if (!window.restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        // Less the frame, which is not known yet.
        window.resize(QSize(1360, 860).boundedTo(window.screen()->availableSize() - QSize(6, 36)));
    }
}

Docks::~Docks() {
    qDeleteAll(m_all);
}

QDockWidget* Docks::add(const char* name, const QString& title, QWidget* content) {
    QDockWidget* dock = m_all.emplace_back(new QDockWidget(title, &m_window));
    dock->setObjectName(name);
    dock->setWidget(content);
    dock->hide();
    return dock;
}

void Docks::addActions(QMenu& menu) {
    QMenu* panes = menu.addMenu(tr("&Panes"));
    for (QDockWidget* dock : m_all) {
        panes->addAction(dock->toggleViewAction());
    }
    panes->addSeparator();
    panes->addAction(tr("&Next pane"), Qt::Key_F6, this, [this] { focusNext(1); });
    panes->addAction(tr("&Previous pane"), QKeySequence("Shift+F6"), this,
                     [this] { focusNext(-1); });
    panes->addAction(tr("Next &sheet"), Qt::Key_F7, this, [this] {
        m_tables->show();
        m_tabs->setCurrentIndex((m_tabs->currentIndex() + 1) % m_tabs->count());
        m_pages->currentWidget()->setFocus();
    });
    panes->addAction(tr("&Fill the window with this pane"), Qt::Key_F11, this, &Docks::fillWindow)
        ->setObjectName("fillWindow");
    panes->addAction(tr("&Reset the layout"), this, &Docks::arrange)->setObjectName("resetLayout");
}

void Docks::fillWindow() {
    QWidget* focused = QApplication::focusWidget();
    if (!m_unfilled.isEmpty()) {
        unfill();
        return;
    }
    m_unfilled = m_window.saveState();
    for (QDockWidget* dock : m_all) {
        dock->isAncestorOf(focused) ? m_window.centralWidget()->hide() : dock->hide();
    }
}

void Docks::unfill() {
    if (!m_unfilled.isEmpty()) {
        m_window.centralWidget()->show();
        m_window.restoreState(std::exchange(m_unfilled, {}));
    }
}

void Docks::suitResults(bool suited) {
    const Qt::DockWidgetArea area = suited ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea;
    if (m_window.corner(Qt::BottomRightCorner) != area && m_unfilled.isEmpty()) {
        m_window.setCorner(Qt::BottomRightCorner, area);
        // The first result makes room for itself. After that, the sizes are the user's.
        if (suited && !std::exchange(m_hasRun, true) &&
            m_tables->height() < m_window.height() / 3) {
            shareBottom();
        }
    }
}

void Docks::arrange() {
    unfill();
    m_window.addDockWidget(Qt::LeftDockWidgetArea, m_tree);
    m_window.addDockWidget(Qt::RightDockWidgetArea, m_inspector);
    m_window.addDockWidget(Qt::RightDockWidgetArea, m_messages);
    m_window.addDockWidget(Qt::BottomDockWidgetArea, m_plot);
    m_window.addDockWidget(Qt::BottomDockWidgetArea, m_tables, Qt::Horizontal);
    for (QDockWidget* dock : m_all) {
        dock->setFloating(false);
        dock->setVisible(dock != m_plot || !m_plot->isHidden());
    }
    m_window.resizeDocks({m_tree, m_inspector}, {215, 310}, Qt::Horizontal);

    shareBottom();
}

void Docks::reveal() {
    if (!std::exchange(m_revealed, true)) {
        arrange();
        m_window.restoreState(QSettings().value(layoutKey).toByteArray());
        // It comes and goes with transient results.
        m_plot->hide();
    }
}

void Docks::remember() {
    QSettings().setValue(geometryKey, m_window.saveGeometry());
    if (m_revealed) {
        unfill();
        suitResults(false);
        setAside(false);
        showPlot(false);
        QSettings().setValue(layoutKey, m_window.saveState());
    }
}

void Docks::showMessages() {
    unfill();
    m_messages->show();
}

void Docks::showResults() {
    unfill();
    m_tables->show();
    m_tabs->setCurrentIndex(0);
}

void Docks::showPlot(bool shown) {
    unfill();
    if (shown == m_plot->isHidden()) {
        m_plot->setVisible(shown);
        shareBottom();
    }
}

void Docks::setAside(bool aside) {
    unfill();
    for (QDockWidget* dock : {m_plot, m_tables}) {
        if (aside && !dock->isHidden() && !dock->isFloating() &&
            m_window.dockWidgetArea(dock) == Qt::BottomDockWidgetArea) {
            m_setAside.append(dock);
        }
    }
    for (QDockWidget* dock : m_setAside) {
        dock->setHidden(aside);
    }
    if (!aside && !std::exchange(m_setAside, {}).isEmpty()) {
        shareBottom();
    }
}

void Docks::shareBottom() {
    const int whole = m_window.height();
    const int share = m_hasRun ? 35 : 24;
    const int bottom = whole * (m_plot->isHidden() ? share : 42) / 100;
    const bool isUnderSide = m_window.corner(Qt::BottomRightCorner) == Qt::BottomDockWidgetArea;
    // The menus and the bars take about 100 pixels.
    const int side = whole - 100 - (isUnderSide ? bottom : 0);
    if (!m_plot->isHidden()) {
        m_window.resizeDocks({m_plot, m_tables},
                             {m_window.width() * 46 / 100, m_window.width() * 38 / 100},
                             Qt::Horizontal);
    }
    m_window.resizeDocks({m_inspector, m_messages, m_tables}, {side - side / 4, side / 4, bottom},
                         Qt::Vertical);
}

void Docks::focusNext(int step) {
    QList<QWidget*> panes{m_tree, m_centre, m_inspector, m_messages, m_plot, m_pages};
    panes.removeIf([](QWidget* pane) { return firstInput(*pane) == nullptr; });
    const auto current = std::ranges::find_if(
        panes, [](const QWidget* pane) { return pane->isAncestorOf(QApplication::focusWidget()); });
    if (!panes.isEmpty()) {
        QWidget* next =
            firstInput(*panes[(current - panes.begin() + panes.size() + step) % panes.size()]);
        next->activateWindow();
        next->setFocus(Qt::TabFocusReason);
    }
}

} // namespace diapason
