#pragma once

#include "ui/scene/scene.h"

#include <QToolBar>

class QComboBox;
class QLabel;
class QMenu;
class QSlider;

namespace diapason {

/// The bar under the viewport, and the switches in the View menu: what is drawn, and how large.
class ViewOptions : public QToolBar {
    Q_OBJECT

public:
    ViewOptions();

    void addSwitches(QMenu& menu, QToolBar& toolBar);
    void reset(const Project& project);
    /// Shows the controls that suit the active view. `kept` is whether it has a result to go back
    /// to.
    void adapt(const Result* shown, bool kept, bool anyMoves);
    /// Beside the amplitude; nothing where the scale means nothing.
    void showFactor(std::optional<double> scale);

    [[nodiscard]] SceneOptions optionsFor(const Result* shown) const;
    /// Chooses one of `shownNames`, if this bar offers it; else the deformed shape.
    void choose(std::size_t shown, bool overall);
    /// 1 for the natural one.
    [[nodiscard]] double amplitude() const;
    [[nodiscard]] bool isPaused() const { return m_pause->isChecked(); }

Q_SIGNALS:
    void optionsChanged();
    void amplitudeChanged();
    void pauseChanged();
    void resultWanted(bool wanted);

private:
    QAction* addToggle(const QString& text, const QString& tip);

    QAction* m_showModel;
    QAction* m_showResult;
    QAction* m_pause = nullptr;
    QAction* m_diagramSlot = nullptr;
    QAction* m_overall = nullptr;
    QAction* m_undeformed = nullptr;
    QAction* m_extremes = nullptr;
    std::vector<std::pair<QAction*, bool SceneOptions::*>> m_switches;
    QList<QAction*> m_resultControls;
    QComboBox* m_diagram;
    QSlider* m_amplitude;
    QLabel* m_factor;
};

} // namespace diapason
