#include "ui/inputs/csv_export.h"

#include "ui/common/shown_table.h"
#include "ui/common/text.h"
#include "ui/inputs/dialogs.h"

#include <QSettings>

namespace diapason {
namespace {

constexpr auto csvFormKey = "csvForm";
constexpr auto asShownKey = "exportAsShown";

} // namespace

void exportCsv(QWidget* parent, Document& document, const Table& table,
               std::span<const std::size_t> order) {
    FileForms forms{
        {QObject::tr("CSV tables"), QObject::tr("CSV with semicolons and decimal commas")},
        QSettings().value(csvFormKey).toInt()};
    exportFile(parent, document, toQt(table.name()), forms, "csv", [&](const QString& path) {
        QSettings().setValue(csvFormKey, forms.chosen);
        std::optional<Table> converted;
        const Table& written =
            exportsAsShown()
                ? converted.emplace(inShownUnits({std::shared_ptr<const Table>(), &table}))
                : table;
        runWithProgress(parent, QObject::tr("Writing the table…"), [&](const Progress& progress) {
            writeCsv(toPath(path), written, forms.chosen == 1 ? commaStyle : CsvStyle{}, order,
                     progress);
        });
    });
}

bool exportsAsShown() {
    return QSettings().value(asShownKey).toBool();
}

void exportAsShown(bool shown) {
    QSettings().setValue(asShownKey, shown);
}

CsvStyle clipboardStyle() {
    return {'\t', QSettings().value(csvFormKey).toInt() == 1 ? ',' : '.'};
}

} // namespace diapason
