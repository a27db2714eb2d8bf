#include "ui/dialogs.h"

#include "solver/io/text_file.h"
#include "solver/linalg/progress.h"
#include "ui/document/document.h"
#include "ui/text.h"

#include <QFileDialog>
#include <QMessageBox>

namespace diapason {

QString askWhereToSave(QWidget* parent, const QString& title, const QString& beside,
                       const QString& name, const QString& kind, const QString& suffix) {
    QFileDialog dialog(parent, title,
                       beside.isEmpty() ? QString() : QFileInfo(beside).absolutePath(),
                       QString("%1 (*.%2)").arg(kind, suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(name + '.' + suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

void exportFile(QWidget* parent, Document& document, const QString& name, const QString& kind,
                const QString& suffix, const std::function<void(const QString& path)>& write) {
    const QString path =
        askWhereToSave(parent, QObject::tr("Export"), document.path(), name, kind, suffix);
    if (path.isEmpty()) {
        return;
    }
    try {
        write(path);
        Q_EMIT document.noted(QObject::tr("Exported %1").arg(path));
    } catch (const Cancelled&) {
        Q_EMIT document.noted(QObject::tr("The export was cancelled."));
    } catch (const FileError& error) {
        showFailure(parent, QObject::tr("Nothing was exported."), error.what());
    }
}

void importFile(QWidget* parent, const QString& path,
                const std::function<void(const std::string& text)>& read) {
    if (path.isEmpty()) {
        return;
    }
    try {
        read(readTextFile(toPath(path)));
    } catch (const std::runtime_error& error) {
        showFailure(parent,
                    QObject::tr("\"%1\" cannot be imported.").arg(QFileInfo(path).fileName()),
                    error.what());
    }
}

void showFailure(QWidget* parent, const QString& what, const QString& causes) {
    constexpr qsizetype mostLines = 8;
    const QStringList lines = causes.split('\n');
    QMessageBox box(QMessageBox::Warning, "Diapason", "", QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(what + "\n\n" + lines.mid(0, mostLines).join("\n\n"));
    if (lines.size() > mostLines) {
        box.setText(
            box.text() + "\n\n" +
            QObject::tr("… and %1 more, under Show Details.").arg(lines.size() - mostLines));
        box.setDetailedText(causes);
    }
    box.exec();
}

} // namespace diapason
