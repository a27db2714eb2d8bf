#pragma once

#include "ui/document/clock.h"

#include <QToolBar>

namespace diapason {

/// Play, step, scrub, speed and loop for the clock, and the exports of the motion.
class TransportBar : public QToolBar {
    Q_OBJECT

public:
    explicit TransportBar(Clock& clock);

Q_SIGNALS:
    void videoWanted();
    void paraViewWanted();

private:
    void addButtons(Clock& clock);
    void addScrubber(Clock& clock);
};

} // namespace diapason
