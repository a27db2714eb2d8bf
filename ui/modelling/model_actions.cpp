#include "ui/modelling/model_actions.h"

#include "solver/core/limits.h"
#include "solver/editing/deletion.h"
#include "solver/editing/templates.h"
#include "solver/model/data/typical.h"
#include "ui/common/text.h"
#include "ui/modelling/value_dialog.h"
#include "ui/properties/property_panel.h"

#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QtMath>

namespace diapason {
namespace {

using enum Quantity;
using enum Range;

/// Puts its questions in a dialog, and passes what makes the edit to `run`.
struct Asking {
    ValueDialog& dialog;
    const Project& project;
    const std::vector<ItemRef>& items;
    double span;
    std::function<void(const std::function<Edited()>&)> run;
};

QAction* addAsking(Document& document, QWidget* window, QMenu& menu, const char* name,
                   const QString& text, void (*ask)(const Asking&),
                   const std::function<void()>& afterwards = {}) {
    QAction* action = menu.addAction(icon(name), text + "…", window, [=, &document] {
        commitTyping();
        const QString title = QString(text).remove('&');
        const UnitSystem units = document.project().heading.units;
        ValueDialog dialog(window, title, units);
        ask({dialog, document.project(), document.selected().items, typical(units).span,
             [&](const std::function<Edited()>& make) {
                 dialog.run([&] {
                     const Edited edited = make();
                     document.edit(edited.project, title, Selection(edited.selection));
                 });
             }});
        if (afterwards && dialog.result() == QDialog::Accepted) {
            afterwards();
        }
    });
    action->setObjectName(name);
    return action;
}

void askCantilever(const Asking& ask) {
    double length = 2 * ask.span;
    ask.dialog.addNumber("length", QObject::tr("Length"), Length, length, Positive);
    ask.run([&] { return addCantilever(ask.project, length); });
}

void askContinuousBeam(const Asking& ask) {
    int spans = 3;
    double span = 4 * ask.span;
    ask.dialog.addCount("spans", QObject::tr("Spans"), spans, 1, 1000);
    ask.dialog.addNumber("span", QObject::tr("Length of each"), Length, span, Positive);
    ask.run([&] { return addContinuousBeam(ask.project, spans, span); });
}

template <bool InSpace>
void askFrame(const Asking& ask) {
    std::array<int, 3> bays{InSpace ? 2 : 1, InSpace ? 1 : 0, InSpace ? 2 : 1};
    Point3 sizes{5 * ask.span, 4 * ask.span, 3 * ask.span};
    ask.dialog.addCount("baysX", QObject::tr("Bays along X"), bays[0], 1, 1000);
    ask.dialog.addNumber("spanX", QObject::tr("Span along X"), Length, sizes[0], Positive);
    if (InSpace) {
        ask.dialog.addCount("baysY", QObject::tr("Bays along Y"), bays[1], 1, 1000);
        ask.dialog.addNumber("spanY", QObject::tr("Span along Y"), Length, sizes[1], Positive);
    }
    ask.dialog.addCount("storeys", QObject::tr("Storeys"), bays[2], 1, 1000);
    ask.dialog.addNumber("height", QObject::tr("Height of each"), Length, sizes[2], Positive);
    ask.run([&] { return addFrame(ask.project, bays, sizes); });
}

void askStrikingBeam(const Asking& ask) {
    const Typical usual = typical(ask.project.heading.units);
    StrikingBeam beam{ask.span,    {ask.span / 50, ask.span / 50},
                      usual.steel, false,
                      0,           usual.stiffness,
                      ask.span,    0.02,
                      0.01};
    beam.material.strength.reset();
    int end = 0;
    ValueDialog& dialog = ask.dialog;
    dialog.addNumber("length", QObject::tr("Length"), Length, beam.length, Positive);
    dialog.askForSizes();
    dialog.addNumber("width", translated("Width"), Length, beam.shape.width, Positive);
    dialog.addNumber("height", translated("Height"), Length, beam.shape.height, Positive);
    dialog.addNumber("young", translated("Young's modulus"), Stress, beam.material.young, Positive);
    dialog.addNumber("poisson", translated("Poisson's ratio"), None, beam.material.poisson,
                     Poisson);
    dialog.addNumber("density", translated("Density"), Density, beam.material.density, Positive);
    dialog.addChoice("end", QObject::tr("Other end"), {QObject::tr("Pinned"), QObject::tr("Fixed")},
                     end);
    dialog.addNumber("gap", QObject::tr("Gap"), Length, beam.gap, NonNegative);
    dialog.addNumber("stiffness", QObject::tr("Stiffness of the stop"), ForcePerLength,
                     beam.stiffness, Positive);
    dialog.addNumber("speed", QObject::tr("Speed of the tip"), Velocity, beam.tipSpeed, Positive);
    dialog.addNumber("duration", translated("Duration"), Time, beam.duration, Positive);
    dialog.addNumber("damping", QObject::tr("Damping ratio"), None, beam.damping, Ratio);
    ask.run([&] {
        beam.isClamped = end == 1;
        return addStrikingBeam(ask.project, beam);
    });
}

void askSector(const Asking& ask) {
    int sectors = 12;
    Point3 sizes{ask.span / 20, ask.span / 5, ask.span / 100};
    ask.dialog.addCount("sectors", QObject::tr("Sectors"), sectors, 2, limits::sectors);
    ask.dialog.addNumber("bore", QObject::tr("Inner radius"), Length, sizes[0], NonNegative);
    ask.dialog.addNumber("radius", QObject::tr("Outer radius"), Length, sizes[1], Positive);
    ask.dialog.addNumber("height", QObject::tr("Height"), Length, sizes[2], Positive);
    ask.dialog.addNote(QObject::tr(
        "A disk is clamped at its bore. With no bore, it is a rod clamped at its base."));
    ask.run([&] { return addSector(ask.project, sectors, sizes[0], sizes[1], sizes[2]); });
}

void askMove(const Asking& ask) {
    Point3 by{};
    ask.dialog.addVector("by", QObject::tr("By"), Length, by);
    ask.run([&] { return moved(ask.project, ask.items, toVector(by)); });
}

void runCopies(const Asking& ask, const std::function<std::vector<Eigen::Affine3d>()>& placements) {
    bool join = true;
    ask.dialog.addFlag("join", QObject::tr("Join copies to the nodes that they land on"), join);
    ask.dialog.addNote(
        QObject::tr("Nodes and members are copied, without their supports and loads."));
    ask.run([&] { return copied(ask.project, ask.items, placements(), join); });
}

std::vector<Eigen::Affine3d> repeated(int copies,
                                      const std::function<Eigen::Affine3d(int)>& placement) {
    std::vector<Eigen::Affine3d> all(static_cast<std::size_t>(copies));
    std::ranges::generate(all, [&, number = 0]() mutable { return placement(++number); });
    return all;
}

void askCopy(const Asking& ask) {
    Point3 by{0, ask.span, 0};
    int copies = 1;
    ask.dialog.addVector("by", QObject::tr("Each further by"), Length, by, NonZero);
    ask.dialog.addCount("copies", QObject::tr("Copies"), copies, 1, 10'000);
    runCopies(ask, [&] {
        return repeated(copies, [&](int number) {
            return Eigen::Affine3d(Eigen::Translation3d(number * toVector(by)));
        });
    });
}

void askRing(const Asking& ask) {
    Point3 axis{0, 0, 1};
    Point3 through{};
    double angle = 60;
    int copies = 5;
    ask.dialog.addVector("axis", QObject::tr("Direction of the axis"), None, axis, NonZero);
    ask.dialog.addVector("through", QObject::tr("A point on it"), Length, through);
    ask.dialog.addNumber("angle", QObject::tr("Each further by"), Degrees, angle);
    ask.dialog.addCount("copies", QObject::tr("Copies"), copies, 1, 10'000);
    runCopies(ask, [&] {
        const Eigen::Translation3d centre(toVector(through));
        return repeated(copies, [&](int number) {
            return Eigen::Affine3d(
                centre *
                Eigen::AngleAxisd(qDegreesToRadians(number * angle), toVector(axis).normalized()) *
                centre.inverse());
        });
    });
}

void askMirror(const Asking& ask) {
    int normal = 0;
    double place = 0;
    ask.dialog.addChoice("plane", QObject::tr("In the plane"), {"X = …", "Y = …", "Z = …"}, normal);
    ask.dialog.addNumber("place", QObject::tr("At"), Length, place);
    runCopies(ask, [&] {
        const Vector3 across = Vector3::Unit(normal);
        return std::vector{Eigen::Affine3d(Eigen::Translation3d(2 * place * across) *
                                           Eigen::Scaling(Vector3(Vector3::Ones() - 2 * across)))};
    });
}

void askSplit(const Asking& ask) {
    int pieces = 2;
    ask.dialog.addCount("pieces", QObject::tr("Equal pieces"), pieces, 2, 1000);
    ask.run([&] { return split(ask.project, ask.items, pieces); });
}

void askMerge(const Asking& ask) {
    double tolerance = ask.span / 10'000;
    ask.dialog.addNumber("tolerance", QObject::tr("Closer than"), Length, tolerance, NonNegative);
    ask.dialog.addNote(
        QObject::tr("Among the selection, or among all nodes if nothing is selected."));
    const bool anyChosen = std::ranges::any_of(ask.items, [](ItemRef item) {
        return item.kind == ItemKind::Node || item.kind == ItemKind::Member;
    });
    ask.run([&] {
        return merged(ask.project, anyChosen ? ask.items : std::vector<ItemRef>{}, tolerance);
    });
}

QString listOf(const Project& project, const std::vector<ItemRef>& items) {
    constexpr std::size_t mostNamed = 8;
    QStringList names;
    for (const ItemRef item : std::span(items).first(std::min(mostNamed, items.size()))) {
        names.append(toQt(describeItem(item, nameOf(project, item))));
    }
    return names.join(", ") + (items.size() > mostNamed
                                   ? QObject::tr(" and %1 more").arg(items.size() - mostNamed)
                                   : "");
}

} // namespace

void addTemplateActions(Document& document, QWidget* window, QMenu& menu,
                        const std::function<void()>& afterwards) {
    addAsking(document, window, menu, "cantilever", QObject::tr("&Cantilever"), askCantilever,
              afterwards);
    addAsking(document, window, menu, "continuous-beam", QObject::tr("Continuous &beam"),
              askContinuousBeam, afterwards);
    addAsking(document, window, menu, "portal-frame", QObject::tr("&Portal frame"), askFrame<false>,
              afterwards);
    addAsking(document, window, menu, "space-frame", QObject::tr("&Space frame"), askFrame<true>,
              afterwards);
    addAsking(document, window, menu, "striking-beam", QObject::tr("Beam striking a s&top"),
              askStrikingBeam, afterwards);
    addAsking(document, window, menu, "sector", QObject::tr("C&yclic sector"), askSector,
              afterwards);
}

QList<QAction*> addFrameActions(Document& document, QWidget* window, QMenu& menu) {
    const QList<QAction*> actions{
        addAsking(document, window, menu, "move", QObject::tr("&Move"), askMove),
        addAsking(document, window, menu, "array", QObject::tr("&Copy or array"), askCopy),
        addAsking(document, window, menu, "ring-array", QObject::tr("Array about an a&xis"),
                  askRing),
        addAsking(document, window, menu, "mirror", QObject::tr("Mi&rror"), askMirror),
        addAsking(document, window, menu, "split", QObject::tr("&Split members"), askSplit)};
    actions[0]->setShortcut(QKeySequence("Ctrl+M"));
    actions[1]->setShortcut(QKeySequence("Ctrl+R"));
    addAsking(document, window, menu, "merge", QObject::tr("Mer&ge coincident nodes"), askMerge);
    const auto enable = [&document, actions] {
        const bool members = !document.selected().ofKind(ItemKind::Member).empty();
        for (QAction* action : actions) {
            action->setEnabled(members || (action != actions.back() &&
                                           !document.selected().ofKind(ItemKind::Node).empty()));
        }
    };
    QObject::connect(&document, &Document::changed, &menu, enable);
    QObject::connect(&document, &Document::selectionChanged, &menu, enable);
    enable();
    return actions;
}

void deleteSelected(Document& document, QWidget* window) {
    const Project project = document.project();
    const std::vector<ItemRef> items = document.selected().items;
    if (items.empty()) {
        return;
    }
    const Deletion deletion = deletionOf(project, items);
    bool all = true;
    if (!deletion.lost.empty() || !deletion.changed.empty()) {
        QMessageBox box(QMessageBox::Question, "Diapason", "",
                        QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, window);
        QStringList parts{QObject::tr("Other items depend on %1.").arg(listOf(project, items))};
        parts += deletion.lost.empty() ? QStringList()
                                       : QStringList{QObject::tr("These cannot do without it: %1.")
                                                         .arg(listOf(project, deletion.lost))};
        parts += deletion.changed.empty()
                     ? QStringList()
                     : QStringList{QObject::tr("These would lose a part: %1.")
                                       .arg(listOf(project, deletion.changed))};
        box.setTextFormat(Qt::PlainText);
        box.setText(parts.join("\n\n"));
        box.button(QMessageBox::Yes)->setText(QObject::tr("&Delete and update them"));
        box.button(QMessageBox::No)->setText(QObject::tr("Delete &only this"));
        const int answer = box.exec();
        if (answer == QMessageBox::Cancel) {
            return;
        }
        all = answer == QMessageBox::Yes;
    }
    if (items.size() == 1 && (!all || (deletion.lost.empty() && deletion.changed.empty()))) {
        document.remove(items.front());
    } else {
        document.edit(all ? deletion.project : without(project, items), QObject::tr("Delete"), {});
    }
}

} // namespace diapason
