#pragma once

#include "ui/document/document.h"

namespace diapason {

class FileWatch;

/// New, Open, Import and Save, with their questions and failures, and the list of recent files.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    /// `window` owns this, and its dialogs.
    ProjectFiles(Document& document, QWidget* window);

    void create();
    void askAndOpen();
    /// An example, whose path is in the resources, opens as an unsaved copy. A mesh is imported.
    void open(const QString& path);
    void askAndImport();
    /// Adds a mesh, a shape or a drawn section to the project, or with `fresh` to a new one. A
    /// whole deck is a new project.
    void importFrom(const QString& path, bool fresh);
    bool save();
    bool saveAs();
    /// Offers to save unsaved edits. Returns false if the user wants to stay.
    bool mayDiscard();

    /// The latest first.
    [[nodiscard]] static QStringList recent();

Q_SIGNALS:
    void recentChanged();
    /// A project file, with all its meshes that could be found.
    void opened();
    void imported(const QStringList& notes);

private:
    void load(const QString& path);
    bool saveTo(const QString& path);
    void remember(const QString& path);

    Document& m_document;
    QWidget* m_window;
    FileWatch* m_watch;
};

/// Reads a file or a resource. Throws FileError or InputError.
Project readProject(const QString& path);

} // namespace diapason
