#include "ui/properties/property_panel.h"

#include "ui/document/new_items.h"
#include "ui/plot/chart.h"
#include "ui/properties/item_form.h"
#include "ui/text.h"

#include <QApplication>
#include <QPointer>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QScrollBar>
#include <QVBoxLayout>

namespace diapason {

void commitTyping() {
    if (const QPointer<QWidget> focused = QApplication::focusWidget()) {
        focused->clearFocus();
        if (focused && focused->isVisible()) {
            focused->setFocus();
        }
    }
}

PropertyPanel::PropertyPanel(Document& document)
    : m_document(document), m_title(plainLabel()), m_problems(plainLabel()),
      m_scroll(new QScrollArea), m_curve(new Chart) {
    m_title->setStyleSheet("font-weight: bold; padding: 4px;");
    m_problems->setObjectName("itemProblems");
    m_problems->setStyleSheet("color: #8e1b1b; background: #fdecea; padding: 6px;");
    m_curve->setObjectName("preview");
    m_curve->setFixedHeight(170);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);

    // The problems come last, so that the inputs stay put as they come and go.
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_title);
    layout->addWidget(m_scroll, 1);
    layout->addWidget(m_curve);
    layout->addWidget(m_problems);

    connect(&document, &Document::changed, this, &PropertyPanel::refresh);
    connect(&document, &Document::selectionChanged, this, &PropertyPanel::refresh);
    connect(&document, &Document::editRefused, this, [this](const QString& reason) {
        m_problems->setText(reason);
        m_problems->show();
    });
    refresh();
}

void PropertyPanel::refresh() {
    if (!m_committing) {
        rebuild();
    }
    const ItemRef ref = m_document.selection();
    QString title = toQt(describeItem(ref, nameOf(m_document.project(), ref)));
    title[0] = title[0].toUpper();
    m_title->setText(title);
    showCurve();
    showProblems();
}

void PropertyPanel::rebuild() {
    const bool sameItem = m_form != nullptr && m_form->ref() == m_document.selection();
    const int scrolled = sameItem ? m_scroll->verticalScrollBar()->value() : 0;
    const QWidget* focused = QApplication::focusWidget();
    const QString focusedName =
        sameItem && m_form->isAncestorOf(focused) ? focused->objectName() : "";
    if (m_form != nullptr) {
        // One of its inputs may be in the middle of a signal, and losing the focus must not commit.
        m_form->disconnect();
        m_scroll->takeWidget()->deleteLater();
    }
    m_form = new ItemForm(m_document.project(), m_document.selection());
    connect(m_form, &ItemForm::edited, this, &PropertyPanel::commit);
    connect(m_form, &ItemForm::refused, &m_document, &Document::editRefused);
    m_scroll->setWidget(m_form);
    m_scroll->verticalScrollBar()->setValue(scrolled);
    if (auto* again = m_form->findChild<QWidget*>(focusedName);
        again != nullptr && !focusedName.isEmpty()) {
        again->setFocus();
    }
}

void PropertyPanel::commit(bool reshaped) {
    const QScopedValueRollback guard(m_committing, true);
    Item item = m_form->item();
    // Another type of section starts from a usable shape, without the overrides of the old one.
    if (auto* section = std::get_if<Section>(&item)) {
        const Project& project = m_document.project();
        if (const Shape& old = project.sections[m_form->ref().index].shape;
            old.index() != section->shape.index()) {
            *section = {section->name,
                        startingShape(section->shape.index(), old, project.heading.units)};
        }
    }
    if (!m_document.replace(m_form->ref(), item) || reshaped) {
        rebuild();
    }
}

void PropertyPanel::showCurve() {
    const Project& project = m_document.project();
    const ItemRef ref = m_document.selection();
    const bool valid = std::ranges::none_of(
        m_document.problems(), [&](const Problem& problem) { return problem.item == ref; });
    std::vector<Curve> curves;
    if (valid && ref.kind == ItemKind::Function) {
        curves.push_back(curveOf(project.functions[ref.index]));
    } else if (valid && ref.kind == ItemKind::Measurement) {
        curves.push_back(curveOf(project.measurements[ref.index]));
    }
    m_curve->setCurves(curves, tr("Time [s]"), project.heading.units);
    m_curve->resetZoom();
    m_curve->setVisible(!curves.empty());
}

void PropertyPanel::showProblems() {
    constexpr qsizetype mostLines = 4;
    QStringList lines;
    for (const Problem& problem : m_document.problems()) {
        if (problem.item == m_document.selection() && lines.size() < mostLines) {
            lines.append(toQt(problem.field + ": " + problem.message));
        }
    }
    m_problems->setText(lines.join('\n'));
    m_problems->setVisible(!lines.isEmpty());
}

} // namespace diapason
