#pragma once

#include "solver/sections/section_report.h"

#include <QElapsedTimer>
#include <QObject>

#include <thread>

namespace diapason {

struct SectionRequest {
    Section section;
    std::vector<Material> materials;
    std::optional<Material> material; ///< The member's.
    bool withSamples = false;
    bool operator==(const SectionRequest&) const = default;
};

struct SectionAnswer {
    SectionReport report;
    SectionReport::Samples fibres; ///< Empty unless asked for.
    SectionReport::Samples fine;

    SectionAnswer(const SectionRequest& request, const Progress& progress);
};

/// Analyses valid sections off the GUI thread. Requests that arrive during one replace each other,
/// so a drag is followed as fast as the answers come.
class SectionWorker : public QObject {
    Q_OBJECT

public:
    /// Does nothing if that is the latest request already.
    void request(SectionRequest wanted);
    /// Drops the answer, and any that is on its way.
    void clear();

    /// The latest, which may be to an earlier request while `isBusy`; or null.
    [[nodiscard]] const SectionAnswer* answer() const { return m_answer.get(); }
    [[nodiscard]] const QString& failure() const { return m_failure; }
    [[nodiscard]] bool isBusy() const { return m_running && m_wanted; }

Q_SIGNALS:
    void answered();

private:
    void start(const SectionRequest& request);
    void finish(const SectionRequest& request, const std::shared_ptr<const SectionAnswer>& answer,
                const QString& failure, int era);

    std::optional<SectionRequest> m_wanted;
    std::shared_ptr<const SectionAnswer> m_answer;
    QString m_failure;
    bool m_running = false;
    int m_era = 0; ///< Counts the calls to `clear`.
    QElapsedTimer m_sinceStart;
    std::jthread m_worker; ///< Last, so that it is joined before the rest is destroyed.
};

} // namespace diapason
