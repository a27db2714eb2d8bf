#include "ui/document/runner.h"

#include "solver/analyses/run.h"
#include "ui/text.h"

namespace diapason {

void Runner::start(const Project& project, const Names& analyses) {
    abandon();
    setRunning(true);
    m_worker = std::jthread([this, project, analyses, run = m_run](const std::stop_token& stop) {
        work(stop, project, analyses, run);
    });
}

void Runner::cancel() {
    m_worker.request_stop();
}

void Runner::abandon() {
    cancel();
    ++m_run;
    setRunning(false);
}

void Runner::setRunning(bool running) {
    if (running != m_running) {
        m_running = running;
        Q_EMIT runningChanged(running);
    }
}

void Runner::work(const std::stop_token& stop, const Project& project, const Names& analyses,
                  int run) {
    const auto post = [&](const auto& action) {
        QMetaObject::invokeMethod(
            this,
            [this, run, action] {
                if (run == m_run) {
                    action();
                }
            },
            Qt::QueuedConnection);
    };
    bool cancelled = false;
    for (std::size_t index = 0; index < analyses.size() && !cancelled; ++index) {
        const QString name = toQt(analyses[index]);
        std::pair<int, std::string_view> shown;
        const auto listener = [&](double fraction, std::string_view stage) {
            const int percent = static_cast<int>(100 * (static_cast<double>(index) + fraction) /
                                                 static_cast<double>(analyses.size()));
            if (shown != std::pair(percent, stage)) {
                shown = {percent, stage};
                post([this, percent, text = name + ": " + toQt(stage)] {
                    Q_EMIT progressed(percent, text);
                });
            }
        };
        try {
            const SharedResult result = std::make_shared<Result>(
                runAnalysis(project, analyses[index], Progress(listener, stop)));
            post([this, result] { Q_EMIT solved(result); });
        } catch (const Cancelled&) {
            cancelled = true;
        } catch (const std::exception& error) {
            post([this, name, reason = QString(error.what())] { Q_EMIT failed(name, reason); });
        }
    }
    post([this, cancelled] {
        setRunning(false);
        Q_EMIT finished(cancelled);
    });
}

} // namespace diapason
