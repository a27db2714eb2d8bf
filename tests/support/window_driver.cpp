#include "tests/support/window_driver.h"

#include "ui/tree/model_tree.h"
#include "ui/window/message_list.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QOpenGLWidget>
#include <QSettings>
#include <QTabBar>
#include <QTableView>
#include <QTest>
#include <QTimer>
#include <QToolBar>

namespace diapason::testing {
namespace {

void require(bool condition, const QString& what) {
    if (!condition) {
        throw std::runtime_error(what.toStdString());
    }
}

} // namespace

WindowDriver::WindowDriver() {
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, m_scratch.path());
    m_window = std::make_unique<MainWindow>();
    m_window->show();
    m_window->activateWindow();
    require(QTest::qWaitForWindowActive(m_window.get()), "the window did not open");
}

QAction& WindowDriver::action(const QString& name) {
    auto* found = m_window->findChild<QAction*>(name);
    require(found != nullptr, "no action " + name);
    return *found;
}

void WindowDriver::click(const QString& name) {
    QWidget* target = nullptr;
    for (const QToolBar* bar : m_window->findChildren<QToolBar*>()) {
        target = target != nullptr ? target
                                   : bar->widgetForAction(bar->parent()->findChild<QAction*>(name));
    }
    if (target == nullptr) {
        target = &find(name);
    }
    QTest::mouseClick(target, Qt::LeftButton, {}, {8, target->height() / 2});
}

void WindowDriver::press(const QKeySequence& keys) {
    QTest::keySequence(m_window->windowHandle(), keys);
}

void WindowDriver::type(const QString& name, const QString& text) {
    auto& input = find<QLineEdit>(name);
    input.setFocus();
    input.selectAll();
    QTest::keyClicks(&input, text);
}

void WindowDriver::enter(const QString& name, const QString& text) {
    type(name, text);
    press(Qt::Key_Return);
}

void WindowDriver::choose(const QString& comboBox, const QString& text) {
    auto& box = find<QComboBox>(comboBox);
    require(box.findText(text) >= 0, "no choice " + text);
    box.setCurrentText(text);
    Q_EMIT box.activated(box.currentIndex());
}

void WindowDriver::clickTreeRow(ItemRef item) {
    auto& tree = find<ModelTree>();
    tree.scrollToItem(tree.rowOf(item));
    tree.setFocus();
    QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                      tree.visualItemRect(tree.rowOf(item)).center());
}

void WindowDriver::clickTableRow(int row) {
    auto& table = find<QTableView>();
    table.setFocus();
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualRect(table.model()->index(row, 0)).center());
}

void WindowDriver::clickTab(const QString& text, const QString& bar) {
    auto& tabs = find<QTabBar>(bar);
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.tabText(tab) == text) {
            QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(tab).center());
            return;
        }
    }
    require(false, "no tab " + text);
}

void WindowDriver::runAndWait() {
    click("run");
    waitForRun();
}

void WindowDriver::waitForRun() {
    require(QTest::qWaitFor([this] { return action("run").isEnabled(); }, 120'000),
            "the run did not end");
}

QString WindowDriver::cell(int row, const QString& header) {
    const QAbstractItemModel& model = *find<QTableView>().model();
    for (int column = 0; column < model.columnCount(); ++column) {
        if (model.headerData(column, Qt::Horizontal).toString() == header) {
            return model.index(row, column).data().toString();
        }
    }
    return "no column " + header;
}

QString WindowDriver::messages() {
    const auto& list = find<MessageList>();
    QStringList lines;
    for (int row = 0; row < list.count(); ++row) {
        lines.append(list.item(row)->text());
    }
    return lines.join('\n');
}

QImage WindowDriver::picture() {
    return find<QOpenGLWidget>().grabFramebuffer();
}

void WindowDriver::withDialogs(const std::vector<DialogAnswer>& answers,
                               const std::function<void()>& trigger) {
    std::size_t answered = 0;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        if (QWidget* dialog = QApplication::activeModalWidget();
            dialog != nullptr && answered < answers.size()) {
            answers[answered++](*dialog);
        }
    });
    watch.start(20);
    trigger();
    require(answered == answers.size(), "a dialog did not open");
    // Without a window manager, nothing gives the focus back.
    m_window->activateWindow();
    require(QTest::qWaitForWindowActive(m_window.get()), "the window did not come back");
}

WindowDriver::DialogAnswer WindowDriver::choosingFile(const QString& path) {
    return [path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    };
}

void WindowDriver::withFile(const QString& path, const std::function<void()>& trigger) {
    withDialogs({choosingFile(path)}, trigger);
}

QString WindowDriver::withAnswer(int button, const std::function<void()>& trigger) {
    QString text;
    const auto press = [&](QWidget& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        text = box.text();
        QTest::mouseClick(box.button(static_cast<QMessageBox::StandardButton>(button)),
                          Qt::LeftButton);
    };
    withDialogs({press}, trigger);
    return text;
}

} // namespace diapason::testing
