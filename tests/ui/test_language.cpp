#include "solver/io/project/project_file.h"
#include "solver/io/text/text_file.h"
#include "solver/model/fields/field_values.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "ui/common/text.h"

#include <QDirIterator>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

using namespace diapason;
using namespace diapason::testing;

namespace {

QJsonObject french() {
    return QJsonDocument::fromJson(
               QByteArray::fromStdString(readTextFile("resources/translations/fr.json")))
        .object();
}

} // namespace

class TestLanguage : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyTextOfTheWindowIsInFrench() {
        const QJsonObject entries = french();
        const QRegularExpression call("\\btr\\(\\s*((?:\"(?:[^\"\\\\]|\\\\.)*\"\\s*)+)\\)");
        int found = 0;
        for (QDirIterator file("ui", {"*.cpp", "*.h"}, QDir::Files, QDirIterator::Subdirectories);
             file.hasNext();) {
            for (const QRegularExpressionMatch& match :
                 call.globalMatch(toQt(readTextFile(toPath(file.next()))))) {
                QString text =
                    match.captured(1).trimmed().remove(QRegularExpression("\"\\s*\\n\\s*\""));
                text = text.mid(1, text.size() - 2).replace("\\\"", "\"").replace("\\n", "\n");
                QVERIFY2(entries.contains(text), qPrintable(text));
                ++found;
            }
        }
        QVERIFY(found > 400);
    }

    void everyLabelAndHelpIsInFrench() {
        const QJsonObject entries = french();
        const Project project = readProjectFile("tests/io/every-key.json");
        for (const ItemRef item : allItems(project)) {
            for (const FieldEntry& entry : fieldsOf(itemAt(project, item))) {
                for (const QString& text : {toQt(entry.field.label), toQt(entry.field.help)}) {
                    QVERIFY2(text.size() < 5 || entries.contains(text), qPrintable(text));
                }
            }
        }
    }

    void translationsKeepTheirGaps() {
        const QJsonObject entries = french();
        for (const QString& text : entries.keys()) {
            for (const char* gap : {"{}", "%1", "%2", "%3", "%4", "%L1"}) {
                QVERIFY2(text.count(gap) == entries[text].toString().count(gap), qPrintable(text));
            }
        }
    }

    void messagesAreTranslatedButNotTheNamesInThem() {
        useLanguage("fr");
        Project project = example("sdll150");
        project.materials[0] = {"material", -1, 0.3, 7800};
        project.members[0].material = "material";
        CHECK_HOLDS(
            translated(refusal(project, "Modes").toStdString()).replace(QChar::Nbsp, ' '),
            "matériau « material », young : vaut -1 ; donnez une valeur strictement positive");
        QCOMPARE(QObject::tr("&File"), "&Fichier");
        useLanguage("en");
        QCOMPARE(QObject::tr("&File"), "&File");
    }
};

DIAPASON_TEST(test_language, TestLanguage)
#include "test_language.moc"
