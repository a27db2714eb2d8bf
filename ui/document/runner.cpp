#include "ui/document/runner.h"

#include "solver/analyses/run.h"

namespace diapason {
namespace {

SharedResult motionOf(const std::exception& error, const std::string& analysis) {
    const auto* mechanism = dynamic_cast<const Mechanism*>(&error);
    return mechanism == nullptr ? nullptr
                                : std::make_shared<Result>(resultShowing(*mechanism, analysis));
}

} // namespace

Runner::Runner() {
    m_poll.setInterval(15);
    connect(&m_poll, &QTimer::timeout, this, &Runner::collect);
}

void Runner::collect() {
    std::unique_lock lock(m_lock);
    const auto news = std::exchange(m_news, {});
    lock.unlock();
    for (const auto& [run, action] : news) {
        if (run == m_run) {
            action();
        }
    }
}

void Runner::start(const Project& project, const Names& analyses) {
    abandon();
    setRunning(true);
    std::erase_if(m_workers, [](const std::future<void>& worker) {
        return worker.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
    m_stop = {};
    m_workers.push_back(std::async(std::launch::async, &Runner::work, this, m_stop.get_token(),
                                   project, analyses, m_run));
}

void Runner::cancel() {
    if (m_running) {
        abandon();
        Q_EMIT finished(true);
    }
}

void Runner::abandon() {
    m_stop.request_stop();
    ++m_run;
    setRunning(false);
}

void Runner::setRunning(bool running) {
    if (running != m_running) {
        m_running = running;
        running ? m_poll.start() : m_poll.stop();
        Q_EMIT runningChanged(running);
    }
}

void Runner::work(const std::stop_token& stop, const Project& project, const Names& analyses,
                  int run) {
    const auto post = [&](const std::function<void()>& action) {
        const std::scoped_lock lock(m_lock);
        if (!stop.stop_requested()) {
            m_news.emplace_back(run, action);
        }
    };
    bool cancelled = false;
    for (std::size_t index = 0; index < analyses.size() && !cancelled; ++index) {
        const std::string& name = analyses[index];
        std::pair<int, std::string_view> shown;
        const auto listener = [&](double fraction, std::string_view stage) {
            const int percent = static_cast<int>(100 * (static_cast<double>(index) + fraction) /
                                                 static_cast<double>(analyses.size()));
            if (shown != std::pair(percent, stage)) {
                shown = {percent, stage};
                post([this, percent, name, text = std::string(stage)] {
                    Q_EMIT progressed(percent, QString::fromStdString(name),
                                      QString::fromStdString(text));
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
            post([this, name, reason = std::string(error.what()),
                  motion = motionOf(error, analyses[index])] {
                Q_EMIT failed(QString::fromStdString(name), QString::fromStdString(reason), motion);
            });
        }
    }
    post([this, cancelled] {
        setRunning(false);
        Q_EMIT finished(cancelled);
    });
}

} // namespace diapason
