#pragma once

#include "solver/model/data/project.h"

#include <QTimer>

#include <future>
#include <memory>
#include <mutex>
#include <stop_token>

namespace diapason {

struct Result;
using SharedResult = std::shared_ptr<const Result>;

/// Solves analyses on a worker thread, which has its own copy of the project. Signals arrive on the
/// thread of the runner, with their text in English.
///
/// The worker leaves its news in a list that a timer collects, so that all that the two threads
/// share is behind one lock, which ThreadSanitizer can see.
class Runner : public QObject {
    Q_OBJECT

public:
    Runner();
    ~Runner() override { m_stop.request_stop(); }

    [[nodiscard]] bool isRunning() const { return m_running; }

    void start(const Project& project, const Names& analyses);
    /// Ends the run at once. A worker that is inside a factorisation winds down on its own.
    void cancel();
    /// Stops the run and drops whatever it has yet to deliver.
    void abandon();

Q_SIGNALS:
    void runningChanged(bool running);
    void progressed(int percent, const QString& analysis, const QString& stage);
    void solved(const diapason::SharedResult& result);
    /// For a mechanism, `motion` has it as its one mode.
    void failed(const QString& analysis, const QString& reason,
                const diapason::SharedResult& motion);
    void finished(bool cancelled);

private:
    void work(const std::stop_token& stop, const Project& project, const Names& analyses, int run);
    void setRunning(bool running);
    void collect();

    bool m_running = false;
    int m_run = 0;
    std::stop_source m_stop;
    QTimer m_poll;
    std::mutex m_lock;
    std::vector<std::pair<int, std::function<void()>>> m_news; ///< Each with the number of its run.
    /// Last, so that they are waited for before the rest is destroyed.
    std::vector<std::future<void>> m_workers;
};

} // namespace diapason
