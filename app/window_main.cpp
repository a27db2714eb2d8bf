#include "solver/analyses/run.h"
#include "solver/core/translation.h"
#include "solver/model/checks/validation.h"
#include "ui/common/display_units.h"
#include "ui/common/text.h"
#include "ui/files/project_files.h"
#include "ui/render/open_gl.h"
#include "ui/report/report.h"
#include "ui/verification/verification.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>

#include <iostream>

namespace diapason {
namespace {

/// The exit status is as for `diapason-cli run`.
int report(const QString& projectPath, const QString& path) {
    try {
        Document document;
        document.reset(readProject(projectPath), projectPath);
        if (!document.problems().empty()) {
            throw InputError(document.problems());
        }
        std::vector<SharedResult> results;
        for (const Analysis& analysis : document.project().analyses) {
            try {
                results.push_back(
                    std::make_shared<Result>(runAnalysis(document.project(), analysis.name)));
            } catch (const SolveError& error) {
                std::cerr << Tr::tr("error: analysis \"{}\": {}", analysis.name, error.what())
                          << '\n';
            }
        }
        writeReport(path, reportOf(document, results));
        return results.size() == document.project().analyses.size() ? 0 : 1;
    } catch (const std::runtime_error& error) {
        std::cerr << Tr::tr("error: {}", error.what()) << '\n';
        return 2;
    }
}

bool needsNoWindow(std::string_view word) {
    word.remove_prefix(word.starts_with("--") ? 1 : 0);
    return word.starts_with("-report") || word.starts_with("-h") || word == "-v" ||
           word == "-version" || word == "-verify";
}

/// Qt aborts if it cannot reach a display.
void explainStart(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        std::cerr
            << "error: Diapason cannot open a window: there is no display, or it cannot be used.\n"
               "Start it from a desktop, or use diapason-cli or diapason --report, which need "
               "none.\n";
        std::_Exit(2);
    }
    if (type != QtInfoMsg && type != QtDebugMsg) {
        std::cerr << message.toStdString() << '\n';
    }
}

} // namespace
} // namespace diapason

int main(int argc, char** argv) {
    if (std::any_of(argv, argv + argc, diapason::needsNoWindow)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    qInstallMessageHandler(diapason::explainStart);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Diapason");
    QApplication::setApplicationName("Diapason");
    QApplication::setApplicationDisplayName("Diapason");
    QApplication::setApplicationVersion(DIAPASON_VERSION);
    QApplication::setDesktopFileName("diapason");

    QCommandLineParser parser;
    parser.setApplicationDescription("Diapason: structural dynamics.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(
        {"report", "With no window, run every analysis and write a .pdf or .html report.", "FILE"});
    parser.addOption(
        {"verify", "With no window, run the verification cases and print their table."});
    parser.addOption({"language", "en or fr, in place of the one chosen in Settings.", "CODE"});
    parser.addPositionalArgument("PROJECT", "The project file to open.", "[PROJECT]");
    parser.process(application);

    diapason::useLanguage(parser.isSet("language") ? parser.value("language")
                                                   : diapason::preferredLanguage());
    if (parser.isSet("verify")) {
        const diapason::Verification outcome = diapason::verify();
        std::cout << outcome.markdown().toStdString();
        return outcome.failures == 0 ? 0 : 1;
    }
    diapason::useUnits(diapason::preferredUnits());
    const QString project = parser.positionalArguments().value(0);
    if (parser.isSet("report") && project.isEmpty()) {
        std::cerr << "error: --report needs a PROJECT\n";
        return 2;
    }
    if (parser.isSet("report")) {
        return diapason::report(project, parser.value("report"));
    }
    if (!diapason::hasOpenGl()) {
        std::cerr << "warning: OpenGL 3.2 is not available, so the views are drawn without it, "
                     "more slowly\n";
    }
    qInstallMessageHandler(nullptr);
    diapason::useTheme(diapason::preferredTheme());
    diapason::MainWindow window;
    window.show();
    const bool recovered = window.offerRecovery();
    if (!project.isEmpty() &&
        !(recovered && QFileInfo(project) == QFileInfo(window.document().path()))) {
        window.open(project);
    }
    return QApplication::exec();
}
