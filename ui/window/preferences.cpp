#include "ui/window/preferences.h"

#include "ui/common/text.h"

#include <QActionGroup>
#include <QMenu>
#include <QMessageBox>

namespace diapason {
namespace {

void addChoice(QMenu& menu, const QString& name, const QString& text, bool chosen,
               const std::function<void()>& act) {
    auto* group = menu.findChild<QActionGroup*>();
    QAction* action =
        (group != nullptr ? group : new QActionGroup(&menu))->addAction(menu.addAction(text, act));
    action->setObjectName(name);
    action->setCheckable(true);
    action->setChecked(chosen);
}

} // namespace

void addPreferenceMenus(QMenu& menu) {
    QMenu* themes = menu.addMenu(QObject::tr("&Theme"));
    for (const Theme theme : {Theme::Light, Theme::Dark}) {
        const bool dark = theme == Theme::Dark;
        addChoice(*themes, dark ? "dark" : "light",
                  dark ? QObject::tr("&Dark") : QObject::tr("&Light"), currentTheme() == theme,
                  [theme] {
                      preferTheme(theme);
                      useTheme(theme);
                  });
    }
    QMenu* languages = menu.addMenu(QObject::tr("&Language"));
    for (const QString code : {"en", "fr"}) {
        // The notice is in the language chosen, which may be the only one that the user reads.
        addChoice(*languages, code, code == "en" ? "English" : "Français",
                  preferredLanguage() == code, [code, window = menu.parentWidget()] {
                      preferLanguage(code);
                      QMessageBox::information(
                          window, "Diapason",
                          code == "en" ? "Diapason will be in English when it next starts."
                                       : "Diapason sera en français au prochain démarrage.");
                  });
    }
}

} // namespace diapason
