#include "ui/section_editor/templates.h"

#include "solver/core/limits.h"
#include "solver/io/dxf/dxf.h"
#include "ui/common/text.h"
#include "ui/document/new_items.h"
#include "ui/inputs/dialogs.h"
#include "ui/inputs/editors.h"
#include "ui/section_editor/handles.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QInputDialog>
#include <QPushButton>

#include <numbers>

namespace diapason {
namespace {

/// One row of a template: two lengths, then two counts.
struct Row {
    QString name;
    QString label;
    std::array<double, 2> lengths; ///< In metres, until the user has given them.
    std::array<int, 2> counts;
    QStringList headers{}; ///< Shown above the row; none to go on under the last.
};

/// Lets the user change the rows. Inputs are named NAME.0 to NAME.3.
bool ask(QWidget* parent, const QString& title, std::vector<Row>& rows, UnitSystem units) {
    const ShownUnit unit = shownUnit(Quantity::Length, units);
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* grid = new QGridLayout(&dialog);
    std::vector<QLineEdit*> inputs;
    for (const Row& row : rows) {
        const int above = grid->rowCount();
        for (int column = 0; column < row.headers.size(); ++column) {
            const QString& header = row.headers[column];
            grid->addWidget(new QLabel(column < 2 ? unit.after(header) : header), above,
                            column + 1);
        }
        const int line = above + 1;
        grid->addWidget(new QLabel(row.label), line, 0);
        for (std::size_t column = 0; column < 4; ++column) {
            QLineEdit* input = inputs.emplace_back(new QLineEdit(
                column < 2 ? figureOf(unit.factor * row.lengths[column] / metresIn(units), 3)
                           : QString::number(row.counts[column - 2])));
            input->setObjectName(QString("%1.%2").arg(row.name).arg(column));
            grid->addWidget(input, line, static_cast<int>(column) + 1);
        }
    }
    QLabel* complaint = plainLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    grid->addWidget(complaint, grid->rowCount(), 0, 1, -1);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, -1);

    const auto read = [&] {
        complaint->clear();
        for (std::size_t index = 0; index < inputs.size(); ++index) {
            const std::size_t column = index % 4;
            Row& row = rows[index / 4];
            const bool valid =
                column < 2
                    ? (row.lengths[column] = unit.parse(inputs[index]->text()).value_or(0)) > 0
                    : (row.counts[column - 2] = inputs[index]->text().toInt()) > 0 &&
                          row.counts[column - 2] <= limits::patchDivisions;
            if (!valid) {
                complaint->setText(QObject::tr("%1: \"%2\" is not %3.")
                                       .arg(row.label, inputs[index]->text(),
                                            column < 2 ? QObject::tr("a length above zero")
                                                       : QObject::tr("a whole number from 1 to %1")
                                                             .arg(limits::patchDivisions)));
            }
        }
        buttons->button(QDialogButtonBox::Ok)->setEnabled(complaint->text().isEmpty());
    };
    read();
    for (QLineEdit* input : inputs) {
        QObject::connect(input, &QLineEdit::textChanged, &dialog, read);
    }
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted;
}

QStringList patchHeaders() {
    return {QObject::tr("Width"), QObject::tr("Height"), QObject::tr("Fibres along y"),
            QObject::tr("Fibres along z")};
}

Patch patchOf(const Row& row, double bottom) {
    return {{-row.lengths[0] / 2, row.lengths[0] / 2},
            {tidy(bottom), tidy(bottom + row.lengths[1])},
            row.counts};
}

/// Drawings often state a default unit that is not theirs, so the user confirms it.
std::optional<double> askForUnit(QWidget* parent, const DxfOutline& outline) {
    static constexpr std::array metres{1e-3, 1e-2, 1.0, 0.0254, 0.3048};
    const QStringList names{"mm", "cm", "m", "in", "ft"};
    const auto [low, high] = std::ranges::minmax(outline.polygon.outline, {},
                                                 [](const Point2& point) { return point[1]; });
    const auto stated =
        std::ranges::find(metres, outline.metres.value_or(metres[0])) - metres.begin();
    QString notes;
    for (const std::string& note : outline.notes) {
        notes += QObject::tr("Note: %1.").arg(toQt(note)) + '\n';
    }
    bool accepted = false;
    const QString chosen = QInputDialog::getItem(
        parent, QObject::tr("Import DXF"),
        notes + QObject::tr("The outline is %1 units tall. Its unit is:").arg(high[1] - low[1]),
        names, static_cast<int>(stated), false, &accepted);
    return accepted ? std::optional(metres.at(static_cast<std::size_t>(names.indexOf(chosen))))
                    : std::nullopt;
}

} // namespace

std::optional<Shape> askForFibreI(QWidget* parent, UnitSystem units) {
    std::vector<Row> rows{{"top", QObject::tr("Top flange"), {0.2, 0.02}, {10, 2}, patchHeaders()},
                          {"web", QObject::tr("Web"), {0.01, 0.26}, {1, 12}},
                          {"bottom", QObject::tr("Bottom flange"), {0.2, 0.02}, {10, 2}}};
    if (!ask(parent, QObject::tr("I-beam of fibres"),

             rows, units)) {
        return std::nullopt;
    }
    const double top = (rows[0].lengths[1] + rows[1].lengths[1] + rows[2].lengths[1]) / 2;
    return FibreShape{{patchOf(rows[0], top - rows[0].lengths[1]),
                       patchOf(rows[1], rows[2].lengths[1] - top), patchOf(rows[2], -top)}};
}

std::optional<Shape> askForReinforcedRectangle(QWidget* parent, UnitSystem units,
                                               const std::string& barMaterial) {
    std::vector<Row> rows{{"body", QObject::tr("Rectangle"), {0.3, 0.5}, {6, 10}, patchHeaders()},
                          {"bars",
                           QObject::tr("Bars"),
                           {0.02, 0.05},
                           {2, 4},
                           {QObject::tr("Diameter"), QObject::tr("Cover to the axis"),
                            QObject::tr("Number on top"), QObject::tr("Number below")}}};
    if (!ask(parent, QObject::tr("Reinforced rectangle"),

             rows, units)) {
        return std::nullopt;
    }
    FibreShape shape{{patchOf(rows[0], -rows[0].lengths[1] / 2)}};
    const auto [diameter, cover] = rows[1].lengths;
    for (const std::size_t face : {0U, 1U}) {
        const int count = rows[1].counts[face];
        for (int bar = 0; bar < count; ++bar) {
            const double y =
                (rows[0].lengths[0] - 2 * cover) * (count > 1 ? bar / (count - 1.0) - 0.5 : 0);
            shape.bars.push_back(
                {{tidy(y), tidy((face == 0 ? 1 : -1) * (rows[0].lengths[1] / 2 - cover))},
                 tidy(std::numbers::pi * diameter * diameter / 4),
                 barMaterial});
        }
    }
    return shape;
}

std::optional<Shape> askForDxf(QWidget* parent, UnitSystem units) {
    const QString path =
        QFileDialog::getOpenFileName(parent, QObject::tr("Import DXF"), "",
                                     QObject::tr("Drawings (*.dxf *.DXF);;All files (*)"));
    std::optional<Shape> shape;
    importFile(parent, path, [&](const std::string& text) {
        DxfOutline outline = parseDxf(text);
        const std::optional<double> metres = askForUnit(parent, outline);
        if (!metres) {
            return;
        }
        for (std::size_t ring = 0; ring <= outline.polygon.holes.size(); ++ring) {
            for (Point2& point : ringOf(outline.polygon, ring)) {
                point = {tidy(point[0] * *metres / metresIn(units)),
                         tidy(point[1] * *metres / metresIn(units))};
            }
        }
        shape = outline.polygon;
    });
    return shape;
}

} // namespace diapason
