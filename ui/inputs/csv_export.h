#pragma once

#include "solver/io/results/csv.h"

class QWidget;

namespace diapason {

class Document;

/// Asks where and in which form, and writes the rows in `order`, or all.
void exportCsv(QWidget* parent, Document& document, const Table& table,
               std::span<const std::size_t> order = {});

/// Tabs, with the decimal mark of the form last exported.
CsvStyle clipboardStyle();

} // namespace diapason
