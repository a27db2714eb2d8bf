#include "ui/viewport/view_options.h"

#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/scene/diagram.h"

#include <QActionGroup>
#include <QComboBox>
#include <QMenu>
#include <QSlider>

namespace diapason {
namespace {

constexpr int naturalAmplitude = 30; ///< On a slider from 0 to 100.

} // namespace

ViewOptions::ViewOptions()
    : m_showModel(addAction(tr("Model"))), m_showResult(addAction(tr("Result"))),
      m_diagram(new QComboBox), m_amplitude(new QSlider(Qt::Horizontal)), m_factor(new QLabel) {
    setIconSize({18, 18});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* shown = new QActionGroup(this);
    for (const auto& [action, name, keys] : {std::tuple(m_showModel, "showModel", Qt::Key_F3),
                                             {m_showResult, "showResult", Qt::Key_F4}}) {
        shown->addAction(action)->setCheckable(true);
        action->setObjectName(name);
        action->setShortcut(keys);
    }
    connect(shown, &QActionGroup::triggered, this,
            [this] { Q_EMIT resultWanted(m_showResult->isChecked()); });
    m_resultControls.append(addSeparator());

    m_pause = addAction(icon("pause"), tr("Pause"));
    m_pause->setObjectName("pause");
    m_pause->setCheckable(true);
    connect(m_pause, &QAction::toggled, this, &ViewOptions::pauseChanged);

    m_diagram->setObjectName("diagram");
    m_diagram->setToolTip(
        tr("The deformed shape, a diagram of a member force, or the stress in members"));
    m_diagram->addItem(tr("Deformed shape"), 0);
    for (Index force = 0; force < 6; ++force) {
        m_diagram->addItem(diagramName(force), Contour::count + static_cast<int>(force));
    }
    for (const int contour : {Contour::VonMises, Contour::MemberNormal, Contour::Utilisation}) {
        m_diagram->addItem(Contour{contour}.name(), contour);
    }
    connect(m_diagram, &QComboBox::currentIndexChanged, this, &ViewOptions::optionsChanged);
    m_diagramSlot = addWidget(m_diagram);
    m_overall = addToggle(tr("Extremes"), tr("Show the extremes over all times or frequencies"));
    m_overall->setObjectName("overall");
    m_overall->setChecked(false);

    m_amplitude->setObjectName("amplitude");
    m_amplitude->setAccessibleName(tr("Amplitude"));
    m_amplitude->setRange(0, 100);
    m_amplitude->setValue(naturalAmplitude);
    m_amplitude->setFixedWidth(100);
    connect(m_amplitude, &QSlider::valueChanged, this, &ViewOptions::amplitudeChanged);
    m_factor->setMinimumWidth(fontMetrics().horizontalAdvance(" × 8.88e+08 "));
    m_resultControls.append({addWidget(new QLabel("  " + tr("Amplitude") + ' ')),
                             addWidget(m_amplitude), addWidget(m_factor)});
    m_undeformed = addToggle(tr("Undeformed"), tr("Show the undeformed outline"));
    m_extremes = addToggle(tr("Min, max"), tr("Mark the lowest and the highest value"));
    m_switches = {{m_undeformed, &SceneOptions::undeformed}, {m_extremes, &SceneOptions::extremes}};
}

QAction* ViewOptions::addToggle(const QString& text, const QString& tip) {
    QAction* action = m_resultControls.emplace_back(addAction(text));
    action->setToolTip(tip);
    action->setCheckable(true);
    action->setChecked(true);
    connect(action, &QAction::toggled, this, &ViewOptions::optionsChanged);
    return action;
}

void ViewOptions::addSwitches(QMenu& menu, QToolBar& toolBar) {
    const auto add = [&](std::string_view name, const QString& text, bool SceneOptions::* option) {
        QAction* action = menu.addAction(icon(name), text);
        action->setObjectName(toQt(name));
        action->setCheckable(true);
        action->setChecked(SceneOptions{}.*option);
        action->setIconVisibleInMenu(false);
        toolBar.addAction(action);
        connect(action, &QAction::toggled, this, &ViewOptions::optionsChanged);
        m_switches.emplace_back(action, option);
    };
    add("section", tr("Show sections"), &SceneOptions::sections);
    add("support", tr("Show supports"), &SceneOptions::supports);
    add("load-case", tr("Show loads and reactions"), &SceneOptions::loads);
    add("node-names", tr("Show node names"), &SceneOptions::nodeNames);
    add("member-names", tr("Show member names"), &SceneOptions::memberNames);
}

void ViewOptions::reset(const Project& project) {
    const QSignalBlocker blocker(this);
    choose(0, false);
    m_amplitude->setValue(naturalAmplitude);
    for (const auto& [action, option] : m_switches) {
        // Any more names would bury the model.
        action->setChecked(option == &SceneOptions::nodeNames ? project.nodes.size() <= 60
                                                              : action->isChecked());
    }
}

void ViewOptions::adapt(const Result* shown, bool kept, bool anyMoves) {
    (shown != nullptr ? m_showResult : m_showModel)->setChecked(true);
    m_showResult->setEnabled(kept);
    for (QAction* control : m_resultControls) {
        control->setVisible(shown != nullptr);
    }
    m_pause->setVisible(anyMoves);
    m_diagramSlot->setVisible(shown != nullptr && hasDiagrams(*shown));
    m_overall->setVisible(shown != nullptr && shown->solution->extremes && shown->solution->joints);
    m_diagram->setItemText(
        0, shown != nullptr && (shown->solution->bounds() != nullptr || optionsFor(shown).overall)
               ? tr("Extreme values")
               : tr("Deformed shape"));
    for (QAction* action : {m_undeformed, m_extremes}) {
        action->setEnabled(!optionsFor(shown).diagram);
    }
}

void ViewOptions::showFactor(std::optional<double> scale) {
    m_factor->setText(
        scale ? QString(" × %1").arg(*scale, 0, 'g', *scale >= 1e3 && *scale < 1e5 ? 5 : 3) : "");
}

SceneOptions ViewOptions::optionsFor(const Result* shown) const {
    SceneOptions options;
    for (const auto& [action, option] : m_switches) {
        options.*option = action->isChecked();
    }
    if (shown != nullptr && hasDiagrams(*shown)) {
        options.show(m_diagram->currentData().toUInt());
    }
    options.overall = m_overall->isChecked() && shown != nullptr && shown->solution->extremes &&
                      shown->solution->joints;
    return options;
}

void ViewOptions::choose(std::size_t shown, bool overall) {
    const QSignalBlocker blocker(this);
    m_diagram->setCurrentIndex(std::max(0, m_diagram->findData(static_cast<int>(shown))));
    m_overall->setChecked(overall);
}

double ViewOptions::amplitude() const {
    return static_cast<double>(m_amplitude->value()) / naturalAmplitude;
}

} // namespace diapason
