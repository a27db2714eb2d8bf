#include "ui/section_editor/section_worker.h"

namespace diapason {

SectionAnswer::SectionAnswer(const SectionRequest& request, const Progress& progress)
    : report(request.section, request.materials, request.material ? &*request.material : nullptr,
             progress) {
    if (request.withSamples) {
        fibres = report.samples(false);
        fine = report.samples(true);
    }
}

void SectionWorker::request(SectionRequest wanted) {
    constexpr int patience = 300; // Milliseconds.
    if (wanted == m_wanted) {
        return;
    }
    if (!m_running) {
        start(wanted);
    } else if (m_sinceStart.elapsed() > patience) {
        m_worker.request_stop();
    }
    m_wanted = std::move(wanted);
}

void SectionWorker::clear() {
    ++m_era;
    m_worker.request_stop();
    m_wanted.reset();
    m_answer.reset();
    m_failure.clear();
}

void SectionWorker::start(const SectionRequest& request) {
    m_running = true;
    m_sinceStart.start();
    m_worker = std::jthread([this, request, era = m_era](const std::stop_token& stop) {
        std::shared_ptr<const SectionAnswer> answer;
        QString failure;
        try {
            answer = std::make_shared<SectionAnswer>(request, Progress({}, stop));
        } catch (const std::exception& error) {
            failure = stop.stop_requested() ? "" : error.what();
        }
        QMetaObject::invokeMethod(
            this, [this, request, answer, failure, era] { finish(request, answer, failure, era); },
            Qt::QueuedConnection);
    });
}

void SectionWorker::finish(const SectionRequest& request,
                           const std::shared_ptr<const SectionAnswer>& answer,
                           const QString& failure, int era) {
    m_running = false;
    const bool usable = era == m_era && (answer || !failure.isEmpty());
    if (usable) {
        m_answer = answer;
        m_failure = failure;
    }
    if (m_wanted && (!usable || *m_wanted != request)) {
        start(*m_wanted);
    }
    Q_EMIT answered();
}

} // namespace diapason
