#pragma once

#include "ui/document/document.h"

#include <QListWidget>

namespace diapason {

enum class Severity { Note, Warning, Error };

/// The project's present problems, then what happened since the last run began. A click on a
/// problem selects its item.
class MessageList : public QListWidget {
    Q_OBJECT

public:
    explicit MessageList(Document& document);

    /// The `check` shows under the pointer, and in a copy.
    void log(Severity severity, const QString& text, const QString& check = {});
    void clearLog();

private:
    void showProblems();

    Document& m_document;
    std::vector<ItemRef> m_culprits; ///< Of the first rows.
};

} // namespace diapason
