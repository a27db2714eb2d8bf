#pragma once

#include <QScrollArea>

namespace diapason {

class ProjectFiles;

/// What the window shows before a project is open: New, Open, the recent files and the examples.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    explicit StartPage(ProjectFiles& files);
};

struct Example {
    QString path;
    QString title;
    QString summary; ///< The first paragraph of its notes.
};

/// The projects built into the program.
const std::vector<Example>& examples();

} // namespace diapason
