#include "ui/files/recovery.h"

#include "solver/io/import/mesh_file.h"
#include "solver/io/project/project_file.h"
#include "solver/io/text/text_file.h"
#include "ui/common/text.h"
#include "ui/inputs/dialogs.h"

#include <QDateTime>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardPaths>
#include <QUuid>

namespace diapason {
namespace {

QString recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery/";
}

void removeCopy(const QString& stem) {
    QFile::remove(stem + ".json");
    QFile::remove(stem + ".origin");
}

} // namespace

Recovery::Recovery(Document& document, QWidget* window)
    : m_document(document), m_window(window),
      m_stem(recoveryFolder() + QUuid::createUuid().toString(QUuid::Id128)),
      m_lock(m_stem + ".lock") {
    m_timer.setSingleShot(true);
    m_timer.setInterval(2000);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::write);
    connect(&document, &Document::changed, this, &Recovery::follow);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &Recovery::follow);
}

Recovery::~Recovery() {
    m_writing = {};
    removeCopy(m_stem);
}

void Recovery::follow() {
    if (!m_timer.isActive()) {
        m_timer.start();
    }
    // A copy that outlived a save would be offered in place of newer work.
    if (m_document.undoStack().isClean()) {
        write();
    }
}

void Recovery::write() {
    if (m_document.undoStack().isClean()) {
        settle();
        removeCopy(m_stem);
        return;
    }
    if (m_writing.valid() &&
        m_writing.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        m_timer.start();
        return;
    }
    settle();
    QDir().mkpath(recoveryFolder());
    if (!m_lock.isLocked()) {
        m_lock.tryLock();
    }
    m_writing = std::async(std::launch::async,
                           [stem = toPath(m_stem), origin = m_document.path().toStdString(),
                            project = m_document.project()] {
                               writeFileAtomically(stem + ".origin", origin, Durability::Synced);
                               writeProjectFile(stem + ".json", project);
                           });
}

bool Recovery::settle() {
    try {
        if (m_writing.valid()) {
            m_writing.get();
        }
        return true;
    } catch (const std::exception& error) {
        if (!std::exchange(m_warned, true)) {
            Q_EMIT m_document.editRefused(
                tr("Autosave failed, so save often: %1").arg(toQt(error.what())));
        }
        return false;
    }
}

bool Recovery::offer() {
    for (const QFileInfo& file :
         QDir(recoveryFolder()).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        const QString stem = recoveryFolder() + file.completeBaseName();
        QLockFile lock(stem + ".lock");
        // Stale only once its program is gone, however old.
        lock.setStaleLockTime(0);
        if (lock.tryLock() && offerCopy(stem)) {
            return true;
        }
    }
    return false;
}

bool Recovery::offerCopy(const QString& stem) {
    QFile note(stem + ".origin");
    const QString origin = note.open(QIODevice::ReadOnly) ? QString::fromUtf8(note.readAll()) : "";
    const QDateTime when = QFileInfo(stem + ".json").lastModified();
    QMessageBox box(QMessageBox::Question, "Diapason",
                    tr("Diapason stopped with unsaved changes to %1, as of %2. Recover them?")
                        .arg(origin.isEmpty() ? tr("a new project") : origin,
                             QLocale().toString(when, QLocale::ShortFormat)),
                    QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Yes)->setText(tr("&Recover"));
    box.button(QMessageBox::Discard)->setText(tr("&Discard them"));
    box.button(QMessageBox::Cancel)->setText(tr("&Later"));
    box.setDefaultButton(QMessageBox::Yes);
    const int answer = box.exec();
    if (answer == QMessageBox::Discard) {
        removeCopy(stem);
    }
    if (answer != QMessageBox::Yes) {
        return false;
    }
    try {
        // If the project was saved since, Save must ask for a name, and not replace that work.
        const QString home = QFileInfo(origin).lastModified() > when ? "" : origin;
        m_document.reset(withPathsFrom(std::filesystem::path(toPath(home)).parent_path(),
                                       readProjectFile(toPath(stem + ".json"))),
                         home);
    } catch (const std::runtime_error& error) {
        showFailure(m_window, tr("\"%1\" cannot be opened.").arg(stem + ".json"), error.what());
        return false;
    }
    m_document.undoStack().resetClean();
    write();
    if (settle()) {
        removeCopy(stem);
    }
    return true;
}

} // namespace diapason
