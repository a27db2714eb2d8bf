#pragma once

#include "ui/document/document.h"
#include "ui/document/runner.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QMenu;
class QSlider;
class QToolBar;

namespace diapason {

class Canvas;

/// The 3D view of the model or of a result, with its controls.
class Viewport : public QWidget {
    Q_OBJECT

public:
    /// Adds the actions that steer the view to `menu` and `toolBar`.
    Viewport(Document& document, QMenu& menu, QToolBar& toolBar);

    void showModel();
    /// With no result, shows the model. `mode` counts from 0.
    void showResult(const SharedResult& result, int mode);

private:
    void addViewActions(QMenu& menu, QToolBar& toolBar);
    QToolBar* createControls();
    void followDocument();
    void redraw();
    void pose();

    Document& m_document;
    SharedResult m_result;
    int m_mode = 0;
    std::size_t m_loadCase = 0; ///< The one drawn on the model.

    Canvas* m_canvas;
    QTimer m_frames;
    QElapsedTimer m_clock;
    double m_phase = 0; ///< In cycles.

    QAction* m_showModel = nullptr;
    QAction* m_showResult = nullptr;
    QAction* m_sections = nullptr;
    QAction* m_supports = nullptr;
    QAction* m_loads = nullptr;
    QAction* m_nodeNames = nullptr;
    QAction* m_memberNames = nullptr;
    QAction* m_undeformed = nullptr;
    QAction* m_pause = nullptr;
    QAction* m_diagramSlot = nullptr;
    QList<QAction*> m_resultControls;
    QComboBox* m_diagram = nullptr;
    QSlider* m_amplitude = nullptr;
    QLabel* m_factor = nullptr;
};

} // namespace diapason
