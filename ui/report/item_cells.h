#pragma once

// The fields of an item, as the cells of a table.

#include "solver/model/data/items.h"

#include <QStringList>

namespace diapason {

struct ItemCell {
    QString label;
    QString text;
    QString unit{};

    [[nodiscard]] QString header() const {
        return unit.isEmpty() ? label : label + " [" + unit + ']';
    }
    [[nodiscard]] QString value() const { return (text + ' ' + unit).trimmed(); }
};

using CellRow = QList<ItemCell>;

/// What an item gives, less its name, its blanks and its zeros.
struct ItemCells {
    CellRow own;
    QList<CellRow> entries; ///< Of its lists.
};

ItemCells cellsOf(Item item, const Project& project);

/// Each label, and its value with the unit.
QList<std::pair<QString, QString>> factsOf(const CellRow& row);

/// With a column for each label that any row has, under a row of headers.
QList<QStringList> tabulated(const QList<CellRow>& rows);

} // namespace diapason
