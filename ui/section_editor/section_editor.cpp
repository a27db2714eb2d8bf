#include "ui/section_editor/section_editor.h"

#include "ui/common/text.h"
#include "ui/common/words.h"
#include "ui/document/new_items.h"
#include "ui/section_editor/catalogue.h"
#include "ui/section_editor/geometry_tables.h"
#include "ui/section_editor/section_canvas.h"
#include "ui/section_editor/section_painter.h"
#include "ui/section_editor/section_worker.h"
#include "ui/section_editor/templates.h"

#include <QActionGroup>
#include <QComboBox>
#include <QHeaderView>
#include <QMenu>
#include <QSplitter>
#include <QToolBar>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace diapason {

SectionEditor::SectionEditor(Document& document)
    : m_document(document), m_worker(new SectionWorker),
      m_canvas(new SectionCanvas(document, *m_worker)), m_tables(new GeometryTables(document)),
      m_material(new QComboBox), m_constants(new QTreeWidget), m_status(plainLabel()),
      m_hint(new QLabel) {
    m_worker->setParent(this);
    m_constants->setObjectName("constants");
    m_constants->setRootIsDecorated(false);
    m_constants->setAlternatingRowColors(true);
    m_constants->setHeaderLabels({tr("Constant"), tr("Value"), tr("Unit")});
    m_constants->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_constants->header()->setMinimumSectionSize(20);
    m_constants->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_status->setObjectName("sectionStatus");
    m_status->setMargin(3);
    m_hint->setMargin(3);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* bar = new QToolBar;
    bar->setIconSize({18, 18});
    addTemplates(*bar);
    addTools(*bar);
    const auto column = [](QWidget* owner, std::initializer_list<QWidget*> widgets, int stretched) {
        auto* layout = new QVBoxLayout(owner);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(0);
        for (QWidget* widget : widgets) {
            layout->addWidget(widget, layout->count() == stretched ? 1 : 0);
        }
        return owner;
    };
    auto* splitter = new QSplitter;
    splitter->addWidget(column(new QWidget, {m_canvas, m_hint}, 0));
    splitter->addWidget(column(new QWidget, {m_constants, m_status}, 0));
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({540, 280});
    column(this, {bar, splitter}, 1);

    connect(&document, &Document::wasReset, this, [this] { m_shown.reset(); });
    connect(&document, &Document::changed, this, &SectionEditor::refresh);
    connect(&document, &Document::selectionChanged, this, &SectionEditor::refresh);
    connect(m_worker, &SectionWorker::answered, this, &SectionEditor::showConstants);
    connect(m_tables, &GeometryTables::partChosen, m_canvas, &SectionCanvas::selectPart);
    connect(m_tables, &GeometryTables::removalWanted, m_canvas, &SectionCanvas::removeSelectedPart);
    connect(m_canvas, &SectionCanvas::partSelected, this, [this] {
        m_tables->showPart(m_canvas->selectedPart());
        showMaterial();
    });
}

QWidget* SectionEditor::tables() const {
    return m_tables;
}

void SectionEditor::setVisible(bool visible) {
    QWidget::setVisible(visible);
    m_tables->setVisible(visible && m_tables->isNeeded());
}

void SectionEditor::addTemplates(QToolBar& bar) {
    QToolButton* button =
        toolButton("section", tr("Start from"),
                   tr("Replace this section by a template, a rolled section or a drawing"));
    button->setObjectName("startFrom");
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(this));
    bar.addWidget(button);
    bar.addSeparator();
    QMenu& menu = *button->menu();
    const auto add = [&](const char* name, const QString& text,
                         const std::function<std::optional<Shape>(UnitSystem)>& make) {
        menu.addAction(text, this,
                       [this, make] { adopt(make(m_document.project().heading.units)); })
            ->setObjectName(name);
    };
    add("fibreI", tr("I-beam of fibres…"),
        [this](UnitSystem units) { return askForFibreI(this, units); });
    add("reinforced", tr("Reinforced rectangle…"), [this](UnitSystem units) {
        const std::vector<Material>& materials = m_document.project().materials;
        return askForReinforcedRectangle(
            this, units,
            materials.empty() ? "" : std::ranges::max(materials, {}, &Material::young).name);
    });
    add("rolled", tr("Catalogue…"), [this](UnitSystem units) {
        const std::optional<Item> item = chooseFromCatalogue(this, ItemKind::Section, units);
        return item ? std::optional(std::get<Section>(*item).shape) : std::nullopt;
    });
    add("dxf", tr("DXF outline…"), [this](UnitSystem units) { return askForDxf(this, units); });
    menu.addSeparator();
    const std::vector<std::pair<QString, Shape>> shapes{
        {tr("Rectangle"), Rectangle{}}, {tr("Circle"), Circle{}},
        {tr("Tube"), Tube{}},           {tr("I"), IShape{}},
        {tr("Channel"), Channel{}},     {tr("Tee"), Tee{}},
        {tr("Angle"), Angle{}},         {tr("Box"), Box{}}};
    for (const auto& [text, shape] : shapes) {
        add("", text, [this, type = shape.index()](UnitSystem units) {
            return startingShape(type, selectedSection(m_document)->shape, units);
        });
    }
}

void SectionEditor::addTools(QToolBar& bar) {
    using Tool = SectionCanvas::Tool;
    auto* tools = new QActionGroup(this);
    bar.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto add = [&](std::string_view name, const QString& text, Tool tool,
                         const QString& hint) {
        QAction* action = tools->addAction(bar.addAction(icon(name), text));
        action->setObjectName(toQt(name));
        action->setCheckable(true);
        action->setToolTip(hint);
        connect(action, &QAction::triggered, this, [this, tool, hint] {
            m_canvas->setTool(tool);
            m_hint->setText(hint);
        });
        return action;
    };
    m_select =
        add("select", tr("Select"), Tool::Select,
            tr("Drag a handle, a patch or the reference axis. Scroll to zoom, right-drag to pan."));
    add("patch", tr("Patch"), Tool::Patch,
        tr("Drag from corner to corner. Patches replace any other kind of shape."));
    add("bar", tr("Bar"), Tool::Bar,
        tr("Click to place a bar. Bars go with patches, and replace other shapes."));
    add("outline", tr("Outline"), Tool::Outline,
        tr("Click each corner, then the first again. It replaces the shape."));
    add("hole", tr("Hole"), Tool::Hole,
        tr("Click each corner, then the first again. The shape becomes a polygon."));
    bar.addSeparator();

    m_material->setObjectName("paint");
    m_material->setToolTip(tr("The material of the selected patch or bar, and of new ones"));
    m_material->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_material->setMinimumContentsLength(11);
    bar.addWidget(m_material);
    connect(m_material, &QComboBox::activated, this, &SectionEditor::applyMaterial);
    QAction* snap = bar.addAction(icon("snap"), tr("Snap"));
    snap->setCheckable(true);
    snap->setChecked(true);
    connect(snap, &QAction::toggled, m_canvas, &SectionCanvas::setSnapping);
    bar.addAction(icon("fit"), tr("Fit"), m_canvas, &SectionCanvas::fitSection);
}

void SectionEditor::adopt(const std::optional<Shape>& shape) {
    if (const Section* section = selectedSection(m_document); section != nullptr && shape) {
        // The old overrides and reference axis would be silently wrong for the new shape.
        m_shown.reset();
        m_select->trigger();
        m_document.replace(m_document.selection(), Section{section->name, *shape});
    }
}

void SectionEditor::refresh() {
    const Section* section = selectedSection(m_document);
    const auto before = std::exchange(
        m_shown, section != nullptr
                     ? std::optional(std::pair(m_document.selection(), section->shape.index()))
                     : std::nullopt);
    const bool another = !before || !m_shown || before->first != m_shown->first;
    if (another || obstacle(m_document) != nullptr) {
        m_worker->clear();
    }
    m_tables->refresh();
    setVisible(!isHidden());
    if (section == nullptr) {
        return;
    }
    if (obstacle(m_document) == nullptr) {
        const Material* material = usualMaterial(m_document.project(), *section);
        SectionRequest request{*section, m_document.project().materials,
                               material != nullptr ? std::optional(*material) : std::nullopt};
        // No constant depends on it, so dragging it costs nothing.
        request.section.referenceAxis.reset();
        m_worker->request(std::move(request));
    }
    if (another) {
        m_select->trigger();
        m_canvas->selectPart(std::nullopt);
    }
    // While the user draws, the view stays put.
    if (before != m_shown && m_select->isChecked()) {
        m_canvas->fitSection();
    }
    showMaterial();
    showConstants();
}

void SectionEditor::showMaterial() {
    const Project& project = m_document.project();
    QString chosen = m_material->currentData().toString();
    if (const std::optional<Part> part = m_canvas->selectedPart()) {
        Shape shape = selectedSection(m_document)->shape;
        const std::string* material = materialOf(shape, *part);
        chosen = material != nullptr ? toQt(*material) : chosen;
    }
    Names names = namesIn(project, ItemKind::Material);
    names.insert(names.begin(), "");
    m_material->clear();
    for (const std::string& name : names) {
        QPixmap swatch(14, 14);
        swatch.fill(colourOfMaterial(project.materials, name));
        m_material->addItem(swatch, name.empty() ? tr("(member's)") : toQt(name), toQt(name));
    }
    m_material->setCurrentIndex(std::max(0, m_material->findData(chosen)));
    m_canvas->setMaterial(m_material->currentData().toString().toStdString());
}

void SectionEditor::applyMaterial() {
    const std::string name = m_material->currentData().toString().toStdString();
    m_canvas->setMaterial(name);
    if (const std::optional<Part> part = m_canvas->selectedPart(); part && m_select->isChecked()) {
        Section section = *selectedSection(m_document);
        if (std::string* material = materialOf(section.shape, *part)) {
            *material = name;
            m_document.replace(m_document.selection(), section);
        }
    }
}

void SectionEditor::showConstants() {
    const SectionAnswer* answer = m_worker->answer();
    m_constants->setEnabled(!m_worker->isBusy());
    if (answer == nullptr) {
        m_constants->clear();
        const Problem* problem = obstacle(m_document);
        m_status->setText(problem != nullptr   ? inWords(*problem, m_document.project())
                          : m_worker->isBusy() ? tr("Computing…")
                                               : m_worker->failure());
        return;
    }
    const SectionReport& report = answer->report;
    int index = 0;
    bool overridden = false;
    for (const SectionConstant& constant : report.constants()) {
        QTreeWidgetItem* row = index < m_constants->topLevelItemCount()
                                   ? m_constants->topLevelItem(index)
                                   : new QTreeWidgetItem(m_constants);
        row->setText(0, translated(constant.label) + (constant.overridden ? " *" : ""));
        row->setText(1, valueText(report, constant, m_document.project().heading.units));
        row->setText(2, shownUnit(constant.quantity, m_document.project().heading.units).symbol);
        row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        row->setData(1, Qt::BackgroundRole,
                     constant.overridden ? QVariant(faded(colours::caution, 70)) : QVariant());
        overridden = overridden || constant.overridden;
        ++index;
    }
    QStringList notes;
    if (overridden) {
        notes.append(tr("* Overridden, not computed."));
    }
    if (!report.reference().name.empty()) {
        notes.append(tr("In terms of %1.").arg(toQt(report.reference().name)));
    }
    m_status->setText(notes.join(' '));
}

} // namespace diapason
