#include "ui/verification/verification.h"

#include "solver/analyses/run.h"
#include "ui/common/text.h"
#include "ui/files/project_files.h"
#include "ui/inputs/dialogs.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTableWidget>
#include <QVBoxLayout>

namespace diapason {
namespace {

/// Those that have the values of `where`.
Indices rowsWhere(const Table& table, const QJsonObject& where) {
    Indices rows;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (std::ranges::all_of(where.keys(), [&](const QString& key) {
                const Column& own = table.column(key.toStdString());
                return own.isText() ? toQt(own.text(row)) == where[key].toString()
                                    : own.at(row) == where[key].toDouble();
            })) {
            rows.push_back(row);
        }
    }
    return rows;
}

/// How far the translations in some rows are from the first, beside that. NaN for fewer than two.
double spreadOf(const Table& table, const Indices& rows) {
    if (rows.size() < 2) {
        return std::nan("");
    }
    const auto at = [&](std::size_t row) {
        return Vector3(table.column("ux").at(row), table.column("uy").at(row),
                       table.column("uz").at(row));
    };
    double sum = 0;
    for (const std::size_t row : rows) {
        sum += (at(row) - at(rows.front())).squaredNorm();
    }
    return std::sqrt(sum) / at(rows.front()).norm();
}

QString sourceName(const QString& source) {
    const QMap<QString, QString> names{{"Closed form", QObject::tr("Closed form")},
                                       {"The 360° mesh", QObject::tr("The 360° mesh")},
                                       {"Validation manual", QObject::tr("Validation manual")}};
    return names.value(source, source);
}

} // namespace

QString Verification::markdown() const {
    QStringList lines;
    for (const QStringList& row : rows) {
        lines.append("| " + row.join(" | ") + " |");
    }
    lines.insert(1, QString("|---").repeated(rows.front().size()) + '|');
    return lines.join('\n') + '\n';
}

Verification verify(const Progress& progress) {
    QFile file(":/resources/verification.json");
    const QJsonArray checks =
        QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : "").array();
    Verification outcome{
        {{QObject::tr("Case"), QObject::tr("Result"), QObject::tr("Source"),
          QObject::tr("Reference"), "Diapason", QObject::tr("Error"), QObject::tr("Tolerance")}}};
    std::map<QString, Result> results;
    for (const auto& entry : checks) {
        progress.report(outcome.rows.size() - 1, checks.size());
        const QJsonObject check = entry.toObject();
        const auto text = [&](const char* key) { return check[key].toString(); };
        Result& result = results[text("project") + '/' + text("analysis")];
        if (!result.structure) {
            result = runAnalysis(readProject(":/projects/" + text("project") + ".json"),
                                 text("analysis").toStdString());
        }
        const Table& table = result.table(text("table").toStdString());
        const Column& column = table.column(text("column").toStdString());
        const Indices rows = rowsWhere(table, check["where"].toObject());
        // A spread should be zero, so its error is absolute, and its round-off is not shown.
        const bool spread = check["spread"].toBool();
        const double ours = spread         ? std::round(1e12 * spreadOf(table, rows)) / 1e12
                            : rows.empty() ? std::nan("")
                                           : column.at(rows.front());
        const double reference = check["reference"].toDouble();
        const double tolerance = check["tolerance"].toDouble();
        const double error = std::abs(spread ? ours - reference : ours / reference - 1);
        const bool passes = error <= tolerance;
        const auto shown = [&](double value) {
            return (QString::number(value, 'g', 8) + ' ' + toQt(column.unit)).trimmed();
        };
        outcome.failures += passes ? 0 : 1;
        outcome.rows.append(
            {text("case"), text("quantity"), sourceName(text("source")), shown(reference),
             shown(ours),
             error < 1e-9 ? "< 1e-09" : QString::number(error, 'e', 1) + (passes ? "" : " ✗"),
             QString::number(tolerance, 'e', 1)});
    }
    return outcome;
}

void showVerification(QWidget* window) {
    Verification outcome;
    try {
        runWithProgress(window, QObject::tr("Running the verification cases…"),
                        [&](const Progress& progress) { outcome = verify(progress); });
    } catch (const Cancelled&) {
        return;
    } catch (const std::exception& error) {
        showFailure(window, QObject::tr("A verification case could not be run."), error.what());
        return;
    }
    const auto count = static_cast<int>(outcome.rows.size()) - 1;
    const auto width = static_cast<int>(outcome.rows.front().size());
    auto* table = new QTableWidget(count, width);
    table->setHorizontalHeaderLabels(outcome.rows.front());
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
    for (int cell = 0; cell < count * width; ++cell) {
        table->setItem(cell / width, cell % width,
                       new QTableWidgetItem(outcome.rows[cell / width + 1][cell % width]));
    }
    table->resizeColumnsToContents();
    table->horizontalHeader()->setStretchLastSection(true);

    QDialog dialog(window);
    dialog.setWindowTitle(QObject::tr("Verification"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(
        plainLabel(QObject::tr("%1 of %2 results, computed just now, are within their tolerance. "
                               "The cases are from code_aster's validation manual.")
                       .arg(count - outcome.failures)
                       .arg(count)));
    layout->addWidget(table);
    layout->addWidget(buttons);
    dialog.resize(940, 640);
    dialog.exec();
}

} // namespace diapason
