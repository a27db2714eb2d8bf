#pragma once

#include "ui/document/document.h"
#include "ui/document/runner.h"

namespace diapason {

/// Keeps results in a file beside the project, and brings them back. No failure is more than a
/// message.
class ResultsKeeper : public QObject {
    Q_OBJECT

public:
    ResultsKeeper(Document& document, QWidget* window);

    /// Those that are up to date, in the background. Does nothing while the project has unsaved
    /// edits.
    void keep(std::vector<SharedResult> results);
    [[nodiscard]] std::vector<SharedResult> restore();

private:
    Document& m_document;
    QWidget* m_window;
    std::shared_future<void> m_writing;
};

} // namespace diapason
