#include "solver/model/geometry/layout.h"
#include "solver/results/mass_properties.h"
#include "solver/sections/section_report.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/inputs/editors.h"
#include "ui/render/raster.h"
#include "ui/report/report.h"
#include "ui/scene/scene.h"
#include "ui/section_editor/section_painter.h"

#include <QPainter>

namespace diapason {
namespace {

constexpr std::size_t mostItems = 200;

/// What is given in an item: no zeros, blanks or defaults.
QString describeFields(const Item& item, UnitSystem units) {
    QString text;
    std::string owner;
    for (const FieldEntry& entry : fieldsOf(item)) {
        const QString value = entry.kind == FieldEntry::Kind::Choice
                                  ? translated(textOf(entry.value).toStdString())
                                  : textOf(entry.value);
        const bool isZero = entry.value == FieldValue(0.0) && entry.field.absent != "not imposed" &&
                            !entry.path.starts_with("at.");
        if (value.isEmpty() || isZero || entry.value == FieldValue(false) ||
            entry.value == FieldValue(std::string("computed")) || entry.path == "name" ||
            entry.path.ends_with('#') || entry.path.ends_with('?')) {
            continue;
        }
        // Each entry of a list has a line of its own.
        const std::size_t own = entry.path.find("].");
        const std::string list = own == std::string::npos ? "" : entry.path.substr(0, own + 2);
        text += text.isEmpty() ? "" : std::exchange(owner, list) == list ? "; " : "\n";
        owner = list;
        const QString key = toQt(entry.path.substr(list.size()));
        const QString label = key.contains('.') ? key : translated(entry.field.label);
        text += entry.value == FieldValue(true)
                    ? label
                    : QString("%1 = %2 %3")
                          .arg(label, value,
                               toQt(unitOf(std::holds_alternative<double>(entry.value)
                                               ? entry.field.quantity
                                               : Quantity::None,
                                           units)))
                          .trimmed();
    }
    return text;
}

void addList(Html& page, const Project& project, const ListInfo& list) {
    const std::size_t count = itemCount(project, list.kind);
    if (count == 0) {
        return;
    }
    page.heading(3, translated(list.title));
    const bool isNode = list.kind == ItemKind::Node;
    const QString unit = " [" + toQt(unitOf(Quantity::Length, project.heading.units)) + ']';
    QList<QStringList> rows{QStringList{QObject::tr("Name")} +
                            (isNode ? QStringList{'x' + unit, 'y' + unit, 'z' + unit}
                                    : QStringList{QObject::tr("Values")})};
    for (std::size_t index = 0; index < std::min(count, mostItems); ++index) {
        QStringList& row =
            rows.emplace_back(QStringList{toQt(nameOf(project, {list.kind, index}))});
        if (isNode) {
            std::ranges::transform(project.nodes[index].at, std::back_inserter(row), numberText);
        } else {
            row.append(describeFields(itemAt(project, {list.kind, index}), project.heading.units));
        }
    }
    page.table(rows);
    page.paragraph(count > mostItems
                       ? QObject::tr("%L1 more are in the project file.").arg(count - mostItems)
                       : "");
}

QImage pictureOf(const SectionReport& report, const Project& project) {
    PlaneView view;
    view.resize(340, 300);
    view.fit(extentOf(report.section().shape), {56, 40, 44, 56});
    QImage image(2 * view.size(), QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    image.fill(colours::paper);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    const SectionPainter layers{painter, view};
    layers.shape(report.section(), project.materials, true);
    layers.dimensions(extentOf(report.section().shape), 30, colours::ink);
    layers.centres(report);
    return image;
}

void addSection(Html& page, const Project& project, const Section& section) {
    page.heading(4, toQt(section.name));
    try {
        const SectionReport report(section, project.materials, usualMaterial(project, section));
        QList<QStringList> rows{
            {QObject::tr("Constant"), QObject::tr("Value"), QObject::tr("Unit")}};
        for (const SectionConstant& constant : report.constants()) {
            if (const QString value = valueText(report, constant); constant.value && value != "0") {
                rows.append({translated(constant.label), value,
                             toQt(unitOf(constant.quantity, project.heading.units))});
            }
        }
        extentOf(section.shape).isEmpty() ? page.table(rows)
                                          : page.figure(pictureOf(report, project), rows);
    } catch (const std::runtime_error& error) {
        page.paragraph(capitalised(toQt(error.what())));
    }
}

} // namespace

void addModel(Html& page, const Document& document) {
    const Project& project = document.project();
    page.heading(2, QObject::tr("Model"));
    for (std::size_t loadCase = 0;
         !Layout(project).positions().empty() &&
         loadCase < std::clamp<std::size_t>(project.loadCases.size(), 1, 6);
         ++loadCase) {
        const Drawing drawing = drawModel(project, document.problems(), {}, loadCase,
                                          {.nodeNames = project.nodes.size() <= 60});
        page.pictures({pictureOf(drawing, {{Html::width, 340}, usualView(project)})});
    }
    if (const std::optional<MassProperties> mass = massOf(project, document.problems())) {
        page.paragraph(massText(*mass, project));
    }
    for (const Problem& problem :
         std::span(document.problems()).first(std::min(mostItems, document.problems().size()))) {
        page.paragraph(capitalised(toQt(problem.text())));
    }
    for (const ListInfo& list : projectLists) {
        addList(page, project, list);
        for (std::size_t index = 0; list.kind == ItemKind::Section && document.problems().empty() &&
                                    index < std::min(project.sections.size(), mostItems);
             ++index) {
            addSection(page, project, project.sections[index]);
        }
    }
}

} // namespace diapason
