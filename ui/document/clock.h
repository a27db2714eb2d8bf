#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

namespace diapason {

/// The instant shown of a transient result, shared by the animation, the plot and the tables.
class Clock : public QObject {
    Q_OBJECT

public:
    Clock();

    [[nodiscard]] double time() const { return m_time; }
    [[nodiscard]] double duration() const { return m_duration; }
    [[nodiscard]] double step() const { return m_step; }
    [[nodiscard]] bool isPlaying() const { return m_ticks.isActive(); }
    /// The real seconds that playing from start to end takes.
    [[nodiscard]] double playingTime() const;

    /// Plays a new result from its start. `step` is the time between its outputs.
    void start(double duration, double step);
    void seek(double time);
    void pauseAt(double time);
    /// Pauses at the output instant nearest to `time`.
    void scrubTo(double time);
    /// Pauses at the next output instant, or with -1 the previous one.
    void stepBy(int direction);
    void setPlaying(bool playing);
    void setSpeed(double speed) { m_speed = speed; }
    void setLooping(bool looping) { m_looping = looping; }

Q_SIGNALS:
    void timeChanged();
    void playingChanged(bool playing);

private:
    void tick();

    double m_time = 0;
    double m_duration = 1;
    double m_step = 1;
    double m_speed = 1;
    bool m_looping = true;
    QTimer m_ticks;
    QElapsedTimer m_sinceTick;
};

} // namespace diapason
