#include "ui/common/language.h"

#include "ui/common/text.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QSettings>
#include <QTranslator>

namespace diapason {
namespace {

constexpr auto languageKey = "language";

class Dictionary final : public QTranslator {
public:
    Dictionary(const QString& code, QObject* parent) : QTranslator(parent) {
        QFile file(":/resources/translations/" + code + ".json");
        const QJsonObject entries = file.open(QIODevice::ReadOnly)
                                        ? QJsonDocument::fromJson(file.readAll()).object()
                                        : QJsonObject();
        for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
            m_texts[entry.key()] = entry->toString();
            if (entry.key().contains("{}")) {
                QStringList parts = entry.key().split("{}");
                std::ranges::transform(parts, parts.begin(), [](const QString& part) {
                    return QRegularExpression::escape(part);
                });
                m_patterns.push_back({QRegularExpression("\\A" + parts.join("(.*?)") + "\\z"),
                                      entry->toString(),
                                      entry.key().size() - 2 * (parts.size() - 1)});
            }
        }
        std::ranges::stable_sort(m_patterns, std::greater(), &Pattern::fixedLength);
    }

    [[nodiscard]] bool isEmpty() const override { return m_texts.isEmpty(); }

    [[nodiscard]] QString translate(const char* /*context*/, const char* source,
                                    const char* /*comment*/, int /*count*/) const override {
        return m_texts.value(QString::fromUtf8(source));
    }

    [[nodiscard]] QString message(const QString& english) const {
        if (const auto found = m_texts.find(english); found != m_texts.end()) {
            return *found;
        }
        for (const Pattern& pattern : m_patterns) {
            if (const QRegularExpressionMatch match = pattern.form.match(english);
                match.hasMatch()) {
                const QStringList parts = pattern.text.split("{}");
                QString text = parts.front();
                for (int gap = 1; gap < parts.size(); ++gap) {
                    // What stands in quotes is a name.
                    const bool isName = match.capturedStart(gap) > 0 &&
                                        english[match.capturedStart(gap) - 1] == '"';
                    text +=
                        (isName ? match.captured(gap) : message(match.captured(gap))) + parts[gap];
                }
                return text;
            }
        }
        return english;
    }

private:
    struct Pattern {
        QRegularExpression form;
        QString text;
        qsizetype fixedLength;
    };

    QHash<QString, QString> m_texts;
    std::vector<Pattern> m_patterns; ///< The most exact first.
};

const Dictionary* inUse = nullptr;

} // namespace

void useLanguage(const QString& code) {
    delete inUse;
    auto* dictionary = new Dictionary(code, QCoreApplication::instance());
    inUse = dictionary;
    QCoreApplication::installTranslator(dictionary);
    // Installed later, so asked first.
    if (auto* ofQt = new QTranslator(dictionary);
        !dictionary->isEmpty() &&
        ofQt->load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(ofQt);
    }
}

QString preferredLanguage() {
    return QSettings()
        .value(languageKey, QLocale::system().uiLanguages().value(0).startsWith("fr") ? "fr" : "en")
        .toString();
}

void preferLanguage(const QString& code) {
    QSettings().setValue(languageKey, code);
}

QString translated(std::string_view english) {
    QStringList lines = toQt(english).split('\n');
    for (QString& line : lines) {
        line = inUse != nullptr ? inUse->message(line) : line;
    }
    return lines.join('\n');
}

} // namespace diapason
