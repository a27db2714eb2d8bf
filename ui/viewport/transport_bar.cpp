#include "ui/viewport/transport_bar.h"

#include "ui/common/text.h"
#include "ui/inputs/editors.h"

#include <QMenu>
#include <QProxyStyle>
#include <QSlider>

namespace diapason {
namespace {

/// A click on the slider goes to that place, as in a media player.
class JumpingStyle final : public QProxyStyle {
public:
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override {
        return hint == SH_Slider_AbsoluteSetButtons
                   ? static_cast<int>(Qt::LeftButton)
                   : QProxyStyle::styleHint(hint, option, widget, returned);
    }
};

} // namespace

TransportBar::TransportBar(Clock& clock) {
    setIconSize({18, 18});
    addButtons(clock);
    addScrubber(clock);

    static constexpr std::array speeds{0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 10.0};
    QStringList names;
    for (const double speed : speeds) {
        names.append(QString("%1×").arg(speed));
    }
    auto* speed = new ChoiceEditor(names, names.indexOf("1×"), [&clock](int index) {
        clock.setSpeed(speeds.at(static_cast<std::size_t>(index)));
    });
    speed->setObjectName("speed");
    speed->setToolTip(tr("Playing speed"));
    speed->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    addWidget(speed);

    QAction* loop = addAction(icon("loop"), tr("Loop"));
    loop->setObjectName("loop");
    loop->setCheckable(true);
    loop->setChecked(true);
    connect(loop, &QAction::toggled, &clock, &Clock::setLooping);

    QToolButton* exports = toolButton("export", tr("Export"), tr("Export the motion"));
    exports->setObjectName("exportMotion");
    auto* menu = new QMenu(this);
    menu->addAction(tr("Video…"), this, &TransportBar::videoWanted)->setObjectName("exportVideo");
    menu->addAction(tr("ParaView series…"), this, &TransportBar::paraViewWanted)
        ->setObjectName("exportParaView");
    exports->setMenu(menu);
    exports->setPopupMode(QToolButton::InstantPopup);
    addWidget(exports);
}

void TransportBar::addButtons(Clock& clock) {
    const auto add = [&](std::string_view name, const QString& text, const QString& keys,
                         const std::function<void()>& act) {
        QAction* action = addAction(icon(name), QString("%1 (%2)").arg(text, keys),
                                    QKeySequence(keys), &clock, act);
        action->setObjectName(toQt(name));
        return action;
    };
    add("step-back", tr("Previous output"), "Alt+Left", [&clock] { clock.stepBy(-1); });
    QAction* play = add("play", tr("Play or pause"), "Ctrl+Space",
                        [&clock] { clock.setPlaying(!clock.isPlaying()); });
    add("step-forward", tr("Next output"), "Alt+Right", [&clock] { clock.stepBy(1); });
    connect(&clock, &Clock::playingChanged, play,
            [play](bool playing) { play->setIcon(icon(playing ? "pause" : "play")); });
}

void TransportBar::addScrubber(Clock& clock) {
    auto* slider = new QSlider(Qt::Horizontal);
    auto* style = new JumpingStyle;
    style->setParent(this);
    slider->setStyle(style);
    slider->setObjectName("scrubber");
    addWidget(slider);
    connect(slider, &QSlider::sliderPressed, &clock, [&clock] { clock.setPlaying(false); });
    connect(slider, &QSlider::valueChanged, &clock,
            [&clock](int instant) { clock.pauseAt(instant * clock.step()); });

    auto* typed = new QLineEdit;
    typed->setObjectName("time");
    typed->setToolTip(tr("Type a time"));
    typed->setFixedWidth(fontMetrics().horizontalAdvance("0.00000000") + 12);
    addWidget(typed);
    auto* unit = new QLabel;
    addWidget(unit);
    connect(typed, &QLineEdit::textEdited, &clock, [&clock] { clock.setPlaying(false); });
    connect(typed, &QLineEdit::editingFinished, &clock, [&clock, typed] {
        if (typed->isModified()) {
            clock.pauseAt(
                shownUnit(Quantity::Time, {}).parse(typed->text()).value_or(clock.time()));
        }
    });

    connect(&clock, &Clock::timeChanged, this, [&clock, slider, typed, unit] {
        const QSignalBlocker blocker(slider);
        slider->setMaximum(qRound(clock.duration() / clock.step()));
        slider->setPageStep(std::max(1, slider->maximum() / 20));
        slider->setValue(qRound(clock.time() / clock.step()));
        if (!clock.isPlaying() || !typed->hasFocus()) {
            typed->setText(shownUnit(Quantity::Time, {}).figure(clock.time()));
        }
        unit->setText(' ' + shownUnit(Quantity::Time, {}).symbol + "  ");
    });
}

} // namespace diapason
