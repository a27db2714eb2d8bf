#pragma once

#include "ui/document/document.h"

#include <QLockFile>
#include <QTimer>

#include <future>

namespace diapason {

/// Copies unsaved edits to the user's data folder, and offers the copies of a program that was
/// killed.
///
/// A copy is ID.json, with the path of its project in ID.origin. ID.lock shows that its window
/// still lives.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Document& document, QWidget* window);
    /// The window closed in good order, so its copy goes.
    ~Recovery() override;

    /// Asks about each copy, the latest first, until one is recovered.
    bool offer();

private:
    void follow();
    void write();
    /// Waits for the last write. Returns false, and says so once, if it failed.
    bool settle();
    bool offerCopy(const QString& stem);

    Document& m_document;
    QWidget* m_window;
    QString m_stem;
    QLockFile m_lock;
    QTimer m_timer;
    bool m_warned = false;
    std::future<void> m_writing;
};

} // namespace diapason
