#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Diapason");
    QApplication::setApplicationName("Diapason");
    QApplication::setApplicationDisplayName("Diapason");
    QApplication::setApplicationVersion(DIAPASON_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription("Diapason: structural dynamics.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("PROJECT", "The project file to open.", "[PROJECT]");
    parser.process(application);

    diapason::MainWindow window;
    window.show();
    if (!parser.positionalArguments().isEmpty()) {
        window.open(parser.positionalArguments().front());
    }
    return QApplication::exec();
}
