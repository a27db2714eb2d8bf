#include "ui/common/language.h"

#include "ui/common/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace diapason {
namespace {

constexpr auto languageKey = "language";

std::string translateForSolver(std::string_view english) {
    return QCoreApplication::translate("Tr", std::string(english).c_str()).toStdString();
}

} // namespace

void useLanguage(const QString& code) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(languageKey));
    const auto install = [&](const QString& name, const QString& folder) {
        auto* translator = new QTranslator(application);
        translator->setObjectName(languageKey);
        return translator->load(name + '_' + code, folder) &&
               QCoreApplication::installTranslator(translator);
    };
    const bool known = install("diapason", ":/translations");
    if (known) {
        install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }
    setTranslator(known ? translateForSolver : nullptr);
}

QString preferredLanguage() {
    return QSettings()
        .value(languageKey, QLocale::system().uiLanguages().value(0).startsWith("fr") ? "fr" : "en")
        .toString();
}

void preferLanguage(const QString& code) {
    QSettings().setValue(languageKey, code);
}

QString translated(std::string_view label) {
    return toQt(Tr::shown(label));
}

} // namespace diapason
