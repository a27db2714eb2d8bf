#include "ui/viewport/legend_menu.h"

#include "solver/model/data/quantities.h"
#include "ui/common/text.h"
#include "ui/modelling/value_dialog.h"

#include <QMenu>

namespace diapason {
namespace {

void askForRange(QWidget* parent, const Legend& legend, LegendStyle& style) {
    double low = rounded(legend.unit.factor * legend.low, 4);
    double high = rounded(legend.unit.factor * legend.high, 4);
    ValueDialog dialog(parent, QObject::tr("Range of the legend"), {});
    dialog.addNumber("high", legend.unit.after(QObject::tr("Highest")), Quantity::None, high);
    dialog.addNumber("low", legend.unit.after(QObject::tr("Lowest")), Quantity::None, low);
    dialog.addNote(QObject::tr("A value beyond the range takes the colour of that end."));
    dialog.run([&] {
        if (!(low < high)) {
            throw ValueError(Tr::tr("the highest must be above the lowest"));
        }
        style.range = {low, high};
    });
}

} // namespace

bool openLegendMenu(QWidget* parent, QPoint at, const Legend& legend, LegendStyle& style) {
    QMenu menu(parent);
    QAction* range = menu.addAction(QObject::tr("Set the &range…"));
    range->setObjectName("legendRange");
    QAction* automatic =
        menu.addAction(QObject::tr("&Fit the range to the values"), [&] { style.range.reset(); });
    automatic->setObjectName("legendFit");
    automatic->setEnabled(style.range.has_value());
    QAction* bands = menu.addAction(QObject::tr("&Bands"), [&](bool on) { style.banded = on; });
    bands->setObjectName("legendBands");
    bands->setCheckable(true);
    bands->setChecked(style.banded);
    const QAction* chosen = menu.exec(at);
    if (chosen == range) {
        askForRange(parent, legend, style);
    }
    return chosen != nullptr;
}

} // namespace diapason
