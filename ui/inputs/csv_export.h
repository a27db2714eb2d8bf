#pragma once

#include "solver/io/results/csv.h"

class QWidget;

namespace diapason {

class Document;

/// Asks where and in which form, and writes the rows in `order`, or all.
void exportCsv(QWidget* parent, Document& document, const Table& table,
               std::span<const std::size_t> order = {});

/// Whether tables are exported in the display units, or else in the stored ones.
bool exportsAsShown();
void exportAsShown(bool shown);

/// Tabs, with the decimal mark of the form last exported.
CsvStyle clipboardStyle();

} // namespace diapason
