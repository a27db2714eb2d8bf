#include "ui/common/shown_table.h"

#include "ui/common/display_units.h"

namespace diapason {
namespace {

/// Places and periods keep their units.
ShownUnit unitOfColumn(std::string_view name, std::string_view symbol) {
    return name == "x" || name.starts_with("period") || name.starts_with("about_")
               ? ShownUnit{.symbol = QString::fromStdString(std::string(symbol))}
               : shownUnit(symbol);
}

/// Rewrites labels such as `fx [N]`, and returns the factor on the values of each.
std::vector<double> convertLabels(Names& labels) {
    std::vector<double> factors;
    for (std::string& label : labels) {
        const auto [name, symbol] = splitHeader(label);
        const ShownUnit unit = unitOfColumn(name, symbol);
        label = unit.after(QString::fromStdString(name)).toStdString();
        factors.push_back(unit.factor);
    }
    return factors;
}

} // namespace

Table inShownUnits(const std::shared_ptr<const Table>& table) {
    std::vector<Column> columns;
    const Column* quantities = nullptr;
    std::vector<double> ofQuantities;
    for (const Column& column : table->columns()) {
        const ShownUnit unit = unitOfColumn(column.name, column.unit);
        Column& shown =
            columns.emplace_back(Column{column.name, unit.symbol.toStdString(), column.labels});
        if (column.name == "quantity") {
            quantities = &column;
            ofQuantities = convertLabels(shown.labels);
        }
        if (quantities != nullptr && (column.name == "min" || column.name == "max")) {
            shown.compute = [table, &column, quantities, ofQuantities](std::size_t row) {
                return ofQuantities[static_cast<std::size_t>(quantities->at(row))] * column.at(row);
            };
        } else {
            shown.compute = [table, &column, factor = unit.factor](std::size_t row) {
                return factor * column.at(row);
            };
        }
    }
    return {table->name(), table->rowCount(), std::move(columns)};
}

} // namespace diapason
