#include "ui/plot/curve_picker.h"

#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/common/words.h"
#include "ui/inputs/editors.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace diapason {
namespace {

using Kind = CurveSource::Kind;

/// Keeps the choice if the new list has it.
void refill(QComboBox& box, const Names& names, QString (*titleOf)(std::string_view) = toQt) {
    const QSignalBlocker blocker(box);
    const QString chosen = box.currentText();
    box.clear();
    for (const std::string& name : names) {
        box.addItem(titleOf(name), toQt(name));
    }
    box.setCurrentText(chosen);
}

} // namespace

CurvePicker::CurvePicker(QWidget* parent, std::vector<SharedResult> results, Names measurements)
    : QDialog(parent), m_results(std::move(results)), m_measurements(std::move(measurements)),
      m_rows(new QFormLayout(this)), m_kind(new QComboBox), m_analysis(new QComboBox),
      m_item(new QComboBox), m_component(new QComboBox), m_hint(plainLabel()) {
    setWindowTitle(tr("Add a curve"));
    setMinimumWidth(360);
    m_rows->setSizeConstraint(QLayout::SetMinimumSize);
    m_kind->addItems({tr("Node"), tr("Stop"), tr("Gauge"), tr("Place in a member"),
                      tr("Energy balance"), tr("Measurement"),
                      tr("Base, support, spring, link or cut")});
    for (const SharedResult& result : m_results) {
        m_analysis->addItem(toQt(result->analysis));
    }
    const auto addRow = [this](const QString& label, QWidget* input, const char* name) {
        input->setObjectName(name);
        m_rows->addRow(label, input);
    };
    addRow(tr("Of a"), m_kind, "kind");
    addRow(tr("Analysis"), m_analysis, "analysis");
    addRow(tr("Item"), m_item, "item");

    const QStringList labels{tr("From its start [%1]"), tr("Section y [%1]"), tr("Section z [%1]")};
    for (std::size_t axis = 0; axis < m_place.size(); ++axis) {
        m_place[axis] = new QLineEdit("0");
        addRow(labels[static_cast<qsizetype>(axis)].arg(unitAlong(axis).symbol), m_place[axis],
               std::array{"x", "y", "z"}[axis]);
        connect(m_place[axis], &QLineEdit::textChanged, this, &CurvePicker::listComponents);
    }
    addRow(tr("Quantity"), m_component, "component");
    m_rows->addRow(m_hint);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_rows->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &CurvePicker::listItems);
    connect(m_analysis, &QComboBox::currentIndexChanged, this, &CurvePicker::listItems);
    connect(m_item, &QComboBox::currentIndexChanged, this, &CurvePicker::listComponents);
    listItems();
}

const Result& CurvePicker::chosenResult() const {
    return *m_results[static_cast<std::size_t>(m_analysis->currentIndex())];
}

Kind CurvePicker::kind() const {
    return static_cast<Kind>(m_kind->currentIndex());
}

CurveSource CurvePicker::source() const {
    const std::string item = m_item->currentText().toStdString();
    if (kind() == Kind::Measurement) {
        return {.kind = kind(), .item = item};
    }
    const auto number = [this](std::size_t axis) {
        return kind() == Kind::Member ? unitAlong(axis).parse(m_place[axis]->text()).value_or(0)
                                      : 0;
    };
    return {kind(),    chosenResult().analysis,
            item,      m_component->currentData().toString().toStdString(),
            number(0), {number(1), number(2)}};
}

ShownUnit CurvePicker::unitAlong(std::size_t axis) const {
    const UnitSystem units = chosenResult().structure->project().heading.units;
    return axis == 0 ? positionUnit(units) : shownUnit(Quantity::Length, units);
}

void CurvePicker::listItems() {
    refill(*m_item, kind() == Kind::Measurement ? m_measurements : itemsOf(chosenResult(), kind()));
    m_rows->setRowVisible(m_analysis, kind() != Kind::Measurement);
    m_rows->setRowVisible(m_component, kind() != Kind::Measurement);
    m_rows->setRowVisible(m_item, kind() != Kind::Energy);
    for (QLineEdit* input : m_place) {
        m_rows->setRowVisible(input, kind() == Kind::Member);
    }
    listComponents();
}

void CurvePicker::listComponents() {
    const Names components = componentsOf(chosenResult(), source());
    const bool numbers = std::ranges::all_of(
        m_place, [](const QLineEdit* input) { return parseNumber(input->text()).has_value(); });
    if (m_item->count() == 0) {
        m_hint->setText(tr("There is none of this kind."));
    } else if (kind() == Kind::Member && (!numbers || components.empty())) {
        m_hint->setText(tr("Give three numbers, the first from 0 to the member's length."));
    } else {
        m_hint->clear();
        refill(*m_component, components, columnTitle);
    }
    m_accept->setEnabled(m_hint->text().isEmpty());
}

} // namespace diapason
