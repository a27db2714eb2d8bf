#include "ui/window/start_page.h"

#include "ui/common/text.h"
#include "ui/files/project_files.h"

#include <QCommandLinkButton>
#include <QDir>
#include <QVBoxLayout>

namespace diapason {
namespace {

QLabel* heading(const QString& text, double scale) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

void addLink(QVBoxLayout& column, std::string_view iconName, const QString& name, QString title,
             const QString& detail, const std::function<void()>& action) {
    auto* link = new QCommandLinkButton(title.replace('&', "&&"), detail);
    link->setIcon(icon(iconName));
    link->setObjectName(name);
    link->setCursor(Qt::PointingHandCursor);
    QObject::connect(link, &QCommandLinkButton::clicked, link, action);
    column.addWidget(link);
}

} // namespace

const std::vector<Example>& examples() {
    static const std::vector<Example> list = [] {
        std::vector<Example> found;
        for (const QFileInfo& file : QDir(":/projects").entryInfoList(QDir::Files, QDir::Name)) {
            const Heading heading = readProject(file.filePath()).heading;
            found.push_back(
                {file.filePath(), toQt(heading.title), toQt(heading.notes).section('\n', 0, 0)});
        }
        std::ranges::sort(found, {}, &Example::title);
        return found;
    }();
    return list;
}

StartPage::StartPage(ProjectFiles& files) {
    auto* start = new QVBoxLayout;
    start->addWidget(heading(tr("Start"), 1.3));
    addLink(*start, "new", "newLink", tr("New project"), tr("Begin with an empty model."),
            [&files] { files.create(); });
    addLink(*start, "open", "openLink", tr("Open…"), tr("Choose a project file."),
            [&files] { files.askAndOpen(); });
    addLink(*start, "import", "importLink", tr("Import…"),
            tr("A mesh, a CalculiX deck or a STEP file."), [&files] { files.askAndImport(); });
    if (!ProjectFiles::recent().isEmpty()) {
        start->addSpacing(16);
        start->addWidget(heading(tr("Recent"), 1.3));
    }
    for (const QString& path : ProjectFiles::recent().mid(0, 5)) {
        const QFileInfo file(path);
        addLink(*start, "project", "recentLink", file.fileName(), file.path(),
                [&files, path] { files.open(path); });
    }
    start->addStretch();

    auto* offered = new QVBoxLayout;
    offered->addWidget(heading(tr("Examples"), 1.3));
    for (const Example& example : examples()) {
        addLink(*offered, "analysis", QFileInfo(example.path).baseName(), example.title,
                example.summary, [&files, path = example.path] { files.open(path); });
    }
    offered->addStretch();

    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(40, 50, 40, 20);
    grid->setHorizontalSpacing(30);
    grid->addWidget(heading("Diapason", 2.6), 0, 1, 1, 2);
    grid->addWidget(
        new QLabel(tr("Structural dynamics. Open an example and press F5 to see its results.")), 1,
        1, 1, 2);
    grid->setRowMinimumHeight(2, 30);
    grid->addLayout(start, 3, 1);
    grid->addLayout(offered, 3, 2);
    grid->setRowStretch(3, 1);
    int column = 0;
    for (const int stretch : {1, 2, 4, 1}) {
        grid->setColumnStretch(column++, stretch);
    }
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setBackgroundRole(QPalette::Base);
}

} // namespace diapason
