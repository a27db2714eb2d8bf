#include "ui/window/units_dialog.h"

#include "ui/common/text.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QScopeGuard>
#include <QSpinBox>

namespace diapason {
namespace {

QString symbolUnder(const DisplayUnits& units, Quantity quantity, UnitSystem stored) {
    const auto restore = qScopeGuard([before = displayUnits()] { useUnits(before); });
    useUnits(units);
    return shownUnit(quantity, stored).symbol;
}

} // namespace

std::optional<DisplayUnits> askForUnits(QWidget* parent, UnitSystem stored) {
    DisplayUnits units = displayUnits();
    QDialog dialog(parent);
    dialog.setWindowTitle(QObject::tr("Display units"));
    auto* grid = new QGridLayout(&dialog);
    auto* set = new QComboBox;
    set->setObjectName("set");
    set->addItems({QObject::tr("To suit the project"), QObject::tr("Metric"),
                   QObject::tr("US customary"), QObject::tr("As stored")});
    set->setCurrentIndex(static_cast<int>(units.set));
    auto* digits = new QSpinBox;
    digits->setObjectName("digits");
    digits->setRange(3, 9);
    digits->setValue(units.digits);
    int place = 0;
    const auto add = [&](const QString& label, QWidget* input) {
        input->setAccessibleName(label);
        grid->addWidget(new QLabel(label), place / 2, 2 * (place % 2));
        grid->addWidget(input, place / 2, 2 * (place % 2) + 1);
        ++place;
    };
    add(QObject::tr("Set of units"), set);
    add(QObject::tr("Significant digits"), digits);
    QObject::connect(set, &QComboBox::currentIndexChanged, &dialog,
                     [&](int index) { units = {static_cast<UnitSet>(index)}; });
    for (const UnitChoice& choice : unitChoices()) {
        auto* input = new QComboBox;
        input->setObjectName(toQt(choice.label));
        const auto fill = [&, input] {
            const QString current = symbolUnder(units, choice.quantity, stored);
            QStringList symbols = QStringList{current, choice.metric, choice.unitedStates} +
                                  QString(choice.others).split(' ');
            symbols.removeDuplicates();
            const QSignalBlocker blocker(input);
            input->clear();
            input->addItems(symbols);
        };
        fill();
        QObject::connect(set, &QComboBox::currentIndexChanged, input, fill);
        QObject::connect(input, &QComboBox::currentTextChanged, &dialog,
                         [&](const QString& symbol) { units.chosen[choice.quantity] = symbol; });
        add(translated(choice.label), input);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    grid->addWidget(plainLabel(QObject::tr("Coordinates, spans and the points of functions stay in "
                                           "the project's own units. The file does not change.")),
                    grid->rowCount(), 0, 1, -1);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, -1);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    units.digits = digits->value();
    return units;
}

} // namespace diapason
