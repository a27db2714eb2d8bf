#include "ui/document/clock.h"

#include <algorithm>
#include <cmath>

namespace diapason {

Clock::Clock() {
    m_ticks.setInterval(25);
    connect(&m_ticks, &QTimer::timeout, this, &Clock::tick);
}

double Clock::playingTime() const {
    // Long enough to follow a run with many outputs, and never a mere flash.
    constexpr double outputsPerSecond = 120;
    return std::clamp(m_duration / m_step / outputsPerSecond, 5.0, 40.0) / m_speed;
}

void Clock::start(double duration, double step) {
    m_duration = duration;
    m_step = step;
    seek(0);
    setPlaying(true);
}

void Clock::seek(double time) {
    m_time = std::clamp(time, 0.0, m_duration);
    Q_EMIT timeChanged();
}

void Clock::pauseAt(double time) {
    setPlaying(false);
    seek(time);
}

void Clock::scrubTo(double time) {
    pauseAt(std::round(time / m_step) * m_step);
}

void Clock::stepBy(int direction) {
    scrubTo(m_time + direction * 0.501 * m_step);
}

void Clock::setPlaying(bool playing) {
    if (playing == isPlaying()) {
        return;
    }
    if (playing) {
        m_time = m_time < m_duration ? m_time : 0;
        m_sinceTick.start();
        m_ticks.start();
    } else {
        m_ticks.stop();
    }
    Q_EMIT playingChanged(playing);
}

void Clock::tick() {
    const double seconds = static_cast<double>(std::min<qint64>(m_sinceTick.restart(), 200)) / 1000;
    const double next = m_time + seconds / playingTime() * m_duration;
    if (next >= m_duration && !m_looping) {
        pauseAt(m_duration);
    } else {
        seek(m_time < m_duration ? next : 0);
    }
}

} // namespace diapason
