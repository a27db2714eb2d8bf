// Opens a large frame in the real window, and prints how long each step takes, with its painting.
// Usage: bench_building PROJECT

#include "ui/render/canvas.h"
#include "ui/results/results_pane.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QKeyEvent>
#include <QSettings>
#include <QTemporaryDir>
#include <QTimer>

#include <cstdio>
#include <sys/resource.h>

using namespace diapason;

namespace {

/// The seconds until the next frame is on the screen.
double secondsFor(Canvas& canvas, const std::function<void()>& step) {
    QEventLoop loop;
    QObject::connect(&canvas, &Canvas::frameSwapped, &loop, &QEventLoop::quit,
                     Qt::QueuedConnection);
    QElapsedTimer clock;
    clock.start();
    QTimer::singleShot(0, &loop, [&] {
        step();
        canvas.setScale(canvas.scale());
    });
    loop.exec();
    QCoreApplication::processEvents();
    return static_cast<double>(clock.elapsed()) / 1000;
}

double framesPerSecond(Canvas& canvas) {
    constexpr int frames = 20;
    double seconds = 0;
    for (int frame = 0; frame < frames; ++frame) {
        QKeyEvent turn(QEvent::KeyPress, Qt::Key_Right, {});
        seconds += secondsFor(canvas, [&] { QCoreApplication::sendEvent(&canvas, &turn); });
    }
    return frames / seconds;
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    MainWindow window;
    window.show();
    QCoreApplication::processEvents();
    Canvas& canvas = *window.findChild<Canvas*>();
    Document& document = window.document();
    const auto time = [&](const char* title, const std::function<void()>& step) {
        std::printf("  %-22s %.2f s\n", title, secondsFor(canvas, step));
    };
    time("opening", [&] { window.open(argv[argc - 1]); });
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("  %-22s %ld MB\n", "peak memory", usage.ru_maxrss / 1000);
    const ItemRef member{ItemKind::Member, document.project().members.size() / 2};
    const ItemRef node{ItemKind::Node, document.project().nodes.size() / 2};
    time("selecting a member", [&] { document.select(member); });
    time("selecting a node", [&] { document.select(node); });
    time("an edit", [&] {
        Node moved = document.project().nodes[node.index];
        moved.at[0] += 0.1;
        document.replace(node, moved);
    });
    time("undoing it", [&] { document.undoStack().undo(); });
    std::printf("  %-22s %.1f frames a second\n", "orbiting the model", framesPerSecond(canvas));

    document.select(ItemRef{ItemKind::Analysis, 0});
    window.findChild<QAction*>("runOne")->trigger();
    while (window.findChild<ResultsPane*>()->current() == nullptr) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    secondsFor(canvas, [] {});
    std::printf("  %-22s %.1f frames a second\n", "orbiting a result", framesPerSecond(canvas));
    time("selecting on it", [&] { document.select(member); });
}
