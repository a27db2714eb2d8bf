#pragma once

#include "ui/document/document.h"

#include <QDateTime>
#include <QTimer>

namespace diapason {

/// Notices when another program changes the project's file or one of its meshes, and asks what to
/// do. It polls, which also works where files are replaced by renaming, and on network drives.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch(Document& document, QWidget* window);

    /// Asks first, if saving there would replace a change that the user has not seen.
    bool mayReplace(const QString& path);

Q_SIGNALS:
    void reloadWanted();

private:
    using Stamp = std::pair<QDateTime, qint64>;

    static Stamp stampOf(const QString& path);
    void restamp();
    void look();
    void lookAtProject();
    void lookAtMesh(const QString& path);

    Document& m_document;
    QWidget* m_window;
    Stamp m_project;
    std::map<QString, Stamp> m_meshes;
    QTimer m_poll;
};

/// Asks where each mesh file is that the project names and cannot find.
void locateMissingMeshes(Document& document, QWidget* window);

} // namespace diapason
