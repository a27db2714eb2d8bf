#include "solver/io/project/project_file.h"
#include "solver/io/text/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"
#include "tests/support/window_driver.h"
#include "ui/files/project_files.h"

#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QStandardPaths>

using namespace diapason;
using namespace diapason::testing;

namespace {

QString saveExample(const WindowDriver& user) {
    QString path = user.scratchFile("beam.json");
    writeProjectFile(path.toStdString(), example("sdll150"));
    return path;
}

} // namespace

class TestSafeKeeping : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void resultsComeBackUnlessDamagedOrStale() {
        WindowDriver user;
        const QString path = saveExample(user);
        const QString kept = user.scratchFile("beam.diapason-results");
        user.window().open(path);
        user.runAndWait();
        QTRY_VERIFY(QFile::exists(kept));
        user.window().open(path);
        user.clickTab("Frequencies");
        QCOMPARE(user.cell(0, "frequency [Hz]"), "1.97406");

        Project stiffer = user.project();
        stiffer.materials[0].young *= 4;
        writeProjectFile(path.toStdString(), stiffer);
        user.window().open(path);
        CHECK_HOLDS(user.messages(), "the model has changed");
        QVERIFY(QFile::resize(kept, 200));
        user.window().open(path);
        CHECK_HOLDS(user.messages(), "damaged");
        user.runAndWait();
        user.clickTab("Frequencies");
        QCOMPARE(user.cell(0, "frequency [Hz]"), "3.94812");
    }

    void editsSurviveAKill() {
        WindowDriver user;
        const QString path = saveExample(user);
        user.window().open(path);
        user.window().document().add(ItemKind::Node);
        const Project edited = user.project();
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery");
        const auto listed = [&] { return QDir(copies.path()).entryInfoList({"*.json"}); };
        QTRY_COMPARE_WITH_TIMEOUT(listed().size(), 1, 30'000);
        QVERIFY2(!user.window().offerRecovery(), "a living window's copy was offered");

        // A killed program leaves the same files, with a lock that nothing holds.
        const QString stem = copies.filePath(listed()[0].baseName());
        for (const QString suffix : {".json", ".origin"}) {
            QVERIFY(QFile::copy(stem + suffix, copies.filePath("killed" + suffix)));
        }
        user.withAnswer(QMessageBox::Discard, [&] { user.press(QKeySequence::New); });
        QCOMPARE(listed().size(), 1);
        user.withAnswer(QMessageBox::Cancel, [&] { user.window().offerRecovery(); });
        CHECK_HOLDS(user.withAnswer(QMessageBox::Yes, [&] { user.window().offerRecovery(); }),
                    "beam.json");
        QVERIFY(user.project() == edited && user.window().isWindowModified());
        user.press(QKeySequence::Save);
        QVERIFY(readProjectFile(path.toStdString()) == edited);
        QVERIFY(listed().isEmpty());
    }

    void aChangeByAnotherProgramIsNoticed() {
        WindowDriver user;
        const QString path = saveExample(user);
        user.window().open(path);
        Project other = user.project();
        other.heading.title = "theirs";
        writeProjectFile(path.toStdString(), other);
        CHECK_HOLDS(user.withAnswer(QMessageBox::Yes,
                                    [&] { QTRY_COMPARE(user.project().heading.title, "theirs"); }),
                    "Read it again?");

        other.heading.title = "theirs again";
        writeProjectFile(path.toStdString(), other);
        CHECK_HOLDS(user.withAnswer(QMessageBox::No,
                                    [&] { user.window().findChild<ProjectFiles*>()->save(); }),
                    "Replace its changes");
        QVERIFY(readProjectFile(path.toStdString()) == other);
    }

    void aMissingMeshIsLocatedAndAChangedOneReadAgain() {
        WindowDriver user;
        const std::string path = user.scratchFile("p.json").toStdString();
        writeFileAtomically(path, formatProject(solidModel(MeshFile{"gone.msh"})),
                            Durability::Buffered);
        createFolder(user.scratchFile("meshes").toStdString());
        const QString mesh = user.scratchFile("meshes/found.msh");
        QVERIFY(QFile::copy("tests/io/two-bricks.msh", mesh));
        const auto agree = [](QWidget& box) {
            dynamic_cast<QMessageBox&>(box).button(QMessageBox::Yes)->click();
        };
        user.withDialogs({agree, WindowDriver::choosingFile(mesh)},
                         [&] { user.window().open(QString::fromStdString(path)); });
        QCOMPARE(problemsOf(user.project()), "");
        user.press(QKeySequence::Save);
        CHECK_HOLDS(QString::fromStdString(readTextFile(path)), "\"meshes/found.msh\"");

        writeFileAtomically(mesh.toStdString(),
                            QString::fromStdString(readTextFile(mesh.toStdString()))
                                .replace("corner", "far corner")
                                .toStdString(),
                            Durability::Buffered);
        user.withAnswer(QMessageBox::Yes, [&] {
            QTRY_VERIFY(findNamed(meshOf(user.project().solids[0], {})->groups, "far corner") !=
                        nullptr);
        });
    }

    void closingDuringARunAsks() {
        WindowDriver user;
        Project project = oscillator(1e6, 1e5);
        transient(project).step = 1e-4;
        user.window().document().reset(project, "");
        user.press(Qt::Key_F5);
        CHECK_HOLDS(user.withAnswer(QMessageBox::No, [&] { user.window().close(); }), "is running");
        QVERIFY(user.window().isVisible() && user.action("cancel").isEnabled());
    }

    void csvWithDecimalCommas() {
        WindowDriver user;
        user.click("sdll150");
        user.runAndWait();
        user.clickTab("Frequencies");
        const QString path = user.scratchFile("f.csv");
        user.withDialogs({[&](QWidget& dialog) {
                             QTest::keyClick(dialog.findChild<QComboBox*>("fileTypeCombo"),
                                             Qt::Key_Down);
                             WindowDriver::choosingFile(path)(dialog);
                         }},
                         [&] { user.click("export"); });
        CHECK_HOLDS(QString::fromStdString(readTextFile(path.toStdString())), "\n1;1,97405");
    }

    void helpRunsTheVerification() {
        WindowDriver user;
        QString shown;
        QTimer watch;
        connect(&watch, &QTimer::timeout, [&] {
            if (QApplication::activeModalWidget() != nullptr &&
                QApplication::activeModalWidget()->windowTitle() == "Verification") {
                shown = QApplication::activeModalWidget()->findChild<QLabel*>()->text();
                QApplication::activeModalWidget()->close();
            }
        });
        watch.start(50);
        user.action("verification").trigger();
        CHECK_HOLDS(shown, "26 of 26 results");
    }

    void withNoDisplayOrNoOpenGl() {
        const Scratch scratch;
        const auto start = [&](QProcess& process, const QStringList& settings) {
            process.start(
                "env", settings + QStringList{
                                      "XDG_DATA_HOME=" + QString::fromStdString(scratch.path("")),
                                      "XDG_CONFIG_HOME=" + QString::fromStdString(scratch.path("")),
                                      qEnvironmentVariable("DIAPASON_BIN") + "/diapason",
                                      "projects/sdll150.json"});
        };
        QProcess blind;
        start(blind, {"-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM=xcb"});
        QVERIFY(blind.waitForFinished() && blind.exitStatus() == QProcess::NormalExit);
        QCOMPARE(blind.exitCode(), 2);
        CHECK_HOLDS(blind.readAllStandardError(), "there is no display");

        QProcess plain;
        start(plain, {"QT_QPA_PLATFORM=xcb", "QT_XCB_GL_INTEGRATION=none"});
        QString said;
        QTRY_VERIFY_WITH_TIMEOUT(
            said.append(plain.readAllStandardError()).contains("drawn without it"), 60'000);
        QVERIFY(!plain.waitForFinished(3000));
        plain.kill();
        plain.waitForFinished();
    }
};

DIAPASON_TEST(test_safe_keeping, TestSafeKeeping)
#include "test_safe_keeping.moc"
