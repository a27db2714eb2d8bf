#pragma once

#include "solver/results/result.h"

#include <QTreeWidget>

namespace diapason {

/// The values that govern a result, a line each, then its warnings.
class SummaryView : public QTreeWidget {
    Q_OBJECT

public:
    SummaryView();

    void setResult(const Result& result);
    /// With tabs between the cells.
    [[nodiscard]] QString text() const;

Q_SIGNALS:
    /// Its place among the result's findings.
    void findingChosen(int index);
};

/// Its title, its value with the unit, and its place.
QStringList cellsOf(const Finding& finding, UnitSystem units);

} // namespace diapason
