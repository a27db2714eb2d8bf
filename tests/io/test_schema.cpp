#include "solver/io/project/project_file.h"
#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace diapason;
using namespace diapason::testing;

namespace {

constexpr auto schemaPath = "resources/project.schema.json";

/// The exit status of Python's jsonschema, as Debian installs it.
int judge(const QStringList& files) {
    QStringList arguments{"-m", "jsonschema", "-F", "{error.validator} "};
    for (const QString& file : files) {
        arguments += {"-i", file};
    }
    return QProcess::execute("/usr/bin/python3", arguments << schemaPath);
}

QJsonObject documentOf(const std::string& text) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(text)).object();
}

/// Those of each object that is under the key `under`, or of all.
void gatherKeys(const QJsonValue& value, const QString& under, QSet<QString>& keys) {
    const QJsonObject object = value.toObject();
    for (const QString& key : (under.isEmpty() ? object : object[under].toObject()).keys()) {
        keys.insert(key);
    }
    for (const auto& inner : value.toArray()) {
        gatherKeys(inner, under, keys);
    }
    for (const auto& inner : object) {
        gatherKeys(inner, under, keys);
    }
}

/// `whole` may have more keys.
bool holdsAllOf(const QJsonValue& whole, const QJsonValue& part) {
    if (part.isArray()) {
        return std::ranges::equal(whole.toArray().toVariantList(), part.toArray().toVariantList(),
                                  holdsAllOf, &QJsonValue::fromVariant, &QJsonValue::fromVariant);
    }
    return part.isObject() ? std::ranges::all_of(part.toObject().keys(),
                                                 [&](const QString& key) {
                                                     return holdsAllOf(whole[key], part[key]);
                                                 })
                           : whole == part;
}

} // namespace

class TestSchema : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theShippedSchemaIsThatOfTheReader() {
        QVERIFY2(readTextFile(schemaPath) == projectSchema(), "run ./run docs");
    }

    void everyProjectMeetsIt() {
        QStringList files{"tests/io/every-key.json", "tests/io/version-1/every-key.json"};
        for (const QFileInfo& file : QDir("projects").entryInfoList({"*.json"})) {
            files.append(file.filePath());
        }
        QCOMPARE(judge(files), 0);
    }

    void itRefusesWhatTheReaderRefuses() {
        const Scratch scratch;
        const QString whole = QString::fromStdString(readTextFile("projects/shaken-frame.json"));
        for (const auto& [from, to] : {std::pair("\"poisson\"", "\"poison\""),
                                       {"\"timoshenko\"", "\"bernoulli\""},
                                       {"\"divisions\": 4", "\"divisions\": 2.5"},
                                       {"\"type\": \"buckling\"", "\"type\": \"static\""},
                                       {"\"ag\": 2", "\"ag\": \"2\""}}) {
            QVERIFY(whole.contains(from));
            const std::string path =
                scratch.write("bad.json", QString(whole).replace(from, to).toStdString());
            QVERIFY(!failureOf([&] { readProjectFile(path); }).isEmpty());
            QCOMPARE(judge({QString::fromStdString(path)}), 1);
        }
    }

    void oneFileHasEveryKey() {
        QSet<QString> described;
        QSet<QString> used;
        gatherKeys(documentOf(projectSchema()), "properties", described);
        gatherKeys(documentOf(readTextFile("tests/io/every-key.json")), "", used);
        QVERIFY(described.size() > 150);
        QCOMPARE((described - used).values().join(' '), "");
    }

    // These files must never be edited: they stand for what users have saved.
    void frozenFilesOpenWhole() {
        const std::string path = "tests/io/version-1/every-key.json";
        const Project project = readProjectFile(path);
        QCOMPARE(problemsOf(project), "");
        QJsonObject frozen = documentOf(readTextFile(path));
        frozen.remove("version");
        QVERIFY(holdsAllOf(documentOf(formatProject(project)), frozen));
    }
};

DIAPASON_TEST(test_schema, TestSchema)
#include "test_schema.moc"
