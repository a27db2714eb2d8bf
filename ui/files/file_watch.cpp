#include "ui/files/file_watch.h"

#include "ui/common/text.h"
#include "ui/inputs/dialogs.h"

#include <QApplication>
#include <QDir>
#include <QMessageBox>

namespace diapason {
namespace {

/// Empty unless its mesh is in a file.
QString locationOf(const Solid& solid) {
    const auto* file = std::get_if<MeshFile>(&solid.mesh);
    return file != nullptr && file->loaded.value
               ? QFile::decodeName(file->loaded.value->location.c_str())
               : "";
}

/// As an edit, which can be undone.
void readMeshFrom(Document& document, std::size_t index, const QString& path) {
    Solid solid = document.project().solids[index];
    auto& file = std::get<MeshFile>(solid.mesh);
    file.path = toPath(
        document.path().isEmpty() ? path : QFileInfo(document.path()).dir().relativeFilePath(path));
    file.loaded = {};
    document.replace({ItemKind::Solid, index}, solid);
}

bool agrees(QWidget* window, const QString& question, QMessageBox::StandardButton usual) {
    QMessageBox box(QMessageBox::Question, "Diapason", question, QMessageBox::Yes | QMessageBox::No,
                    window);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(usual);
    return box.exec() == QMessageBox::Yes;
}

} // namespace

FileWatch::FileWatch(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window) {
    connect(&document, &Document::saved, this, &FileWatch::restamp);
    connect(&document, &Document::wasReset, this, [this] {
        m_meshes.clear();
        restamp();
    });
    connect(&document, &Document::changed, this, [this] {
        for (const Solid& solid : m_document.project().solids) {
            m_meshes.try_emplace(locationOf(solid), stampOf(locationOf(solid)));
        }
    });
    connect(&m_poll, &QTimer::timeout, this, &FileWatch::look);
    m_poll.start(1000);
}

FileWatch::Stamp FileWatch::stampOf(const QString& path) {
    const QFileInfo file(path);
    return {file.lastModified(), file.size()};
}

void FileWatch::restamp() {
    m_project = stampOf(m_document.path());
}

bool FileWatch::mayReplace(const QString& path) {
    return path != m_document.path() || !QFile::exists(path) || stampOf(path) == m_project ||
           agrees(m_window,
                  tr("Another program has changed \"%1\". Replace its changes with yours?")
                      .arg(QFileInfo(path).fileName()),
                  QMessageBox::No);
}

void FileWatch::look() {
    if (!m_window->isActiveWindow() || QApplication::activeModalWidget() != nullptr ||
        QApplication::activePopupWidget() != nullptr) {
        return;
    }
    lookAtProject();
    for (auto& [path, stamp] : std::map(m_meshes)) {
        if (stampOf(path) != stamp && QFile::exists(path)) {
            m_meshes[path] = stampOf(path);
            lookAtMesh(path);
        }
    }
}

void FileWatch::lookAtProject() {
    const QString name = QFileInfo(m_document.path()).fileName();
    if (stampOf(m_document.path()) == m_project) {
        return;
    }
    if (!QFile::exists(m_document.path())) {
        Q_EMIT m_document.editRefused(
            tr("\"%1\" has been removed. Save to write it again.").arg(name));
    } else if (m_document.undoStack().isClean()
                   ? agrees(m_window,
                            tr("Another program has changed \"%1\". Read it again?").arg(name),
                            QMessageBox::Yes)
                   : agrees(m_window,
                            tr("Another program has changed \"%1\". Read it again, and lose your "
                               "unsaved changes?")
                                .arg(name),
                            QMessageBox::No)) {
        const Stamp before = m_project;
        Q_EMIT reloadWanted();
        if (m_project != before) {
            return;
        }
    }
    // What the window shows is now in no file.
    restamp();
    m_document.undoStack().resetClean();
}

void FileWatch::lookAtMesh(const QString& path) {
    const std::vector<Solid>& solids = m_document.project().solids;
    if (std::ranges::count(solids, path, locationOf) == 0 ||
        !agrees(m_window,
                tr("Another program has changed \"%1\". Read it again?")
                    .arg(QFileInfo(path).fileName()),
                QMessageBox::Yes)) {
        return;
    }
    for (std::size_t index = 0; index < solids.size(); ++index) {
        if (locationOf(solids[index]) == path) {
            readMeshFrom(m_document, index, path);
        }
    }
}

void locateMissingMeshes(Document& document, QWidget* window) {
    QString folder;
    for (std::size_t index = 0; index < document.project().solids.size(); ++index) {
        const QFileInfo missing(locationOf(document.project().solids[index]));
        if (missing.filePath().isEmpty() || missing.exists()) {
            continue;
        }
        // Files that were together have likely moved together.
        QString found = folder + '/' + missing.fileName();
        if (folder.isEmpty() || !QFile::exists(found)) {
            found = agrees(window,
                           QObject::tr("The mesh \"%1\" is not there. Look for it?")
                               .arg(missing.filePath()),
                           QMessageBox::Yes)
                        ? askForMesh(window, false)
                        : "";
        }
        if (!found.isEmpty()) {
            folder = QFileInfo(found).absolutePath();
            readMeshFrom(document, index, found);
        }
    }
}

} // namespace diapason
