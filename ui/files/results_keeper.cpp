#include "ui/files/results_keeper.h"

#include "solver/io/results/results_file.h"
#include "solver/io/text/text_file.h"
#include "ui/common/text.h"
#include "ui/inputs/dialogs.h"

namespace diapason {
namespace {

void replaceResults(const std::filesystem::path& path, const Project& project,
                    const std::vector<SharedResult>& results) {
    std::error_code absent;
    std::filesystem::remove(path, absent);
    std::vector<const Result*> all(results.size());
    std::ranges::transform(results, all.begin(), &SharedResult::get);
    if (!all.empty()) {
        writeResults(path, project, all);
    }
}

} // namespace

ResultsKeeper::ResultsKeeper(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window) {}

void ResultsKeeper::keep(std::vector<SharedResult> results) {
    if (m_document.path().isEmpty() || !m_document.undoStack().isClean()) {
        return;
    }
    std::erase_if(results, [this](const SharedResult& result) {
        return !m_document.sameModelAs(result->structure->project());
    });
    const auto warn = [this](const std::string& cause) {
        QMetaObject::invokeMethod(
            this,
            [this, cause] {
                Q_EMIT m_document.noted(tr("The results were not kept: %1").arg(toQt(cause)));
            },
            Qt::QueuedConnection);
    };
    m_writing = std::async(std::launch::async, [warn, earlier = m_writing,
                                                path = resultsPathOf(toPath(m_document.path())),
                                                project = m_document.project(),
                                                results = std::move(results)]() mutable {
        // In order; and the finished task must not hold on to the results.
        if (earlier.valid()) {
            std::exchange(earlier, {}).wait();
        }
        try {
            replaceResults(path, std::exchange(project, {}), std::exchange(results, {}));
        } catch (const std::exception& error) {
            warn(error.what());
        }
    });
}

std::vector<SharedResult> ResultsKeeper::restore() {
    if (m_writing.valid()) {
        m_writing.wait();
    }
    const std::filesystem::path path = resultsPathOf(toPath(m_document.path()));
    std::vector<SharedResult> results;
    if (std::error_code ignored;
        m_document.path().isEmpty() || !std::filesystem::exists(path, ignored)) {
        return results;
    }
    try {
        runWithProgress(m_window, tr("Reading the results…"),
                        [&, project = m_document.project()](const Progress& progress) {
                            for (Result& result : readResults(path, project, progress)) {
                                results.push_back(std::make_shared<Result>(std::move(result)));
                            }
                        });
    } catch (const std::runtime_error& error) {
        Q_EMIT m_document.noted(tr("The kept results were not used: %1. Press F5 to run again.")
                                    .arg(toQt(error.what())));
    }
    return results;
}

} // namespace diapason
