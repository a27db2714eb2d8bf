#include "solver/core/parallel.h"

#include "solver/core/serial_blas.h"

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <future>
#include <numeric>
#include <thread>
#include <vector>

namespace diapason {
namespace {

thread_local bool withinTask = false;

/// Hands out tasks in order, and stops at a failure.
class Tasks {
public:
    Tasks(std::size_t count, const std::function<void(std::size_t)>& task)
        : m_task(task), m_failures(count) {}

    void work() {
        withinTask = true;
        while (!m_failed) {
            const std::size_t index = m_next++;
            try {
                if (index >= m_failures.size()) {
                    break;
                }
                m_task(index);
            } catch (...) {
                m_failures[index] = std::current_exception();
                m_failed = true;
            }
        }
        withinTask = false;
    }

    [[nodiscard]] std::vector<std::future<void>> start(std::size_t threads) {
        std::vector<std::future<void>> running(threads);
        std::ranges::generate(
            running, [this] { return std::async(std::launch::async, &Tasks::work, this); });
        return running;
    }

    void throwFirstFailure() const {
        for (const std::exception_ptr& failure : m_failures) {
            if (failure) {
                std::rethrow_exception(failure);
            }
        }
    }

private:
    const std::function<void(std::size_t)>& m_task;
    std::vector<std::exception_ptr> m_failures;
    std::atomic<std::size_t> m_next = 0;
    std::atomic<bool> m_failed = false;
};

/// Threads that wait to help one other. A new thread can take longer to start than a product of
/// blocks takes to finish.
class Crew {
public:
    void work(Tasks& tasks, std::size_t helpers) {
        std::unique_lock lock(m_mutex);
        while (m_threads.size() < helpers) {
            m_threads.emplace_back([this](const std::stop_token& stop) { serve(stop); });
        }
        m_tasks = &tasks;
        m_wanted = helpers;
        lock.unlock();
        m_changed.notify_all();
        tasks.work();
        lock.lock();
        m_wanted = 0;
        m_changed.wait(lock, [this] { return m_busy == 0; });
    }

private:
    void serve(const std::stop_token& stop) {
        std::unique_lock lock(m_mutex);
        while (m_changed.wait(lock, stop, [this] { return m_wanted > 0; })) {
            --m_wanted;
            ++m_busy;
            lock.unlock();
            m_tasks->work();
            lock.lock();
            --m_busy;
            m_changed.notify_all();
        }
    }

    std::mutex m_mutex;
    std::condition_variable_any m_changed;
    Tasks* m_tasks = nullptr;
    std::size_t m_wanted = 0;
    std::size_t m_busy = 0;
    std::vector<std::jthread> m_threads; ///< Last, so that they end first.
};

} // namespace

std::size_t coreCount() {
    cpu_set_t allowed;
    return withinTask || sched_getaffinity(0, sizeof allowed, &allowed) != 0
               ? 1
               : static_cast<std::size_t>(CPU_COUNT(&allowed));
}

void inParallel(std::size_t count, const std::function<void(std::size_t)>& task) {
    if (count < 2 || coreCount() < 2) {
        for (std::size_t index = 0; index < count; ++index) {
            task(index);
        }
        return;
    }
    Tasks tasks(count, task);
    thread_local Crew crew;
    crew.work(tasks, std::min(count, coreCount()) - 1);
    tasks.throwFirstFailure();
}

void inParallel(std::size_t count, const Progress& progress,
                const std::function<void(std::size_t, const Progress&)>& task) {
    const double share = 1 / static_cast<double>(count);
    if (count < 2 || coreCount() < 2) {
        for (std::size_t index = 0; index < count; ++index) {
            task(index, progress.part(share * static_cast<double>(index),
                                      share * static_cast<double>(index + 1)));
        }
        return;
    }
    // The listener belongs to this thread, which therefore only watches.
    std::vector<std::atomic<double>> done(count);
    const std::stop_source stop;
    const std::function<void(std::size_t)> watched = [&](std::size_t index) {
        task(index,
             Progress([&](double fraction, std::string_view /*stage*/) { done[index] = fraction; },
                      stop.get_token()));
        done[index] = 1;
    };
    const SerialBlas serial;
    Tasks tasks(count, watched);
    const auto running = tasks.start(std::min(count, coreCount()));
    try {
        for (const std::future<void>& thread : running) {
            do {
                progress.report(share * std::accumulate(done.begin(), done.end(), 0.0));
            } while (thread.wait_for(std::chrono::milliseconds(30)) != std::future_status::ready);
        }
    } catch (...) {
        stop.request_stop();
        throw;
    }
    tasks.throwFirstFailure();
}

void inPieces(std::size_t count, std::size_t size, const Progress& progress,
              const std::function<void(std::size_t first, std::size_t count)>& piece) {
    inParallel((count + size - 1) / size, progress, [&](std::size_t index, const Progress& own) {
        own.report(0);
        piece(index * size, std::min(size, count - index * size));
    });
}

} // namespace diapason
