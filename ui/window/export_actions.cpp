#include "ui/window/export_actions.h"

#include "solver/io/results/workbook.h"
#include "ui/common/text.h"
#include "ui/inputs/dialogs.h"
#include "ui/properties/property_panel.h"
#include "ui/report/report.h"
#include "ui/results/results_pane.h"
#include "ui/viewport/viewport.h"

#include <QApplication>
#include <QMenu>
#include <QScopeGuard>

namespace diapason {
namespace {

void exportReport(QWidget* window, Document& document, const ResultsPane& results,
                  const QString& suffix) {
    commitTyping();
    exportFile(window, document, QObject::tr("report"),
               QObject::tr("%1 documents").arg(suffix.toUpper()), suffix, [&](const QString& path) {
                   QApplication::setOverrideCursor(Qt::WaitCursor);
                   const auto restore = qScopeGuard(&QApplication::restoreOverrideCursor);
                   writeReport(path, reportOf(document, results.all()));
               });
}

void exportWorkbook(QWidget* window, Document& document, const ResultsPane& results) {
    // Held here, as a run may replace them meanwhile.
    const std::vector<SharedResult> held(results.all().begin(), results.all().end());
    std::vector<const Result*> all(held.size());
    std::ranges::transform(held, all.begin(), &SharedResult::get);
    exportFile(window, document, QObject::tr("results"), QObject::tr("Excel workbooks"), "xlsx",
               [&](const QString& path) {
                   runWithProgress(window, QObject::tr("Writing the workbook…"),
                                   [&](const Progress& progress) {
                                       writeWorkbook(toPath(path), all, progress);
                                   });
                   for (const Result* result : all) {
                       if (!document.sameModelAs(result->structure->project())) {
                           Q_EMIT document.editRefused(
                               QObject::tr("The tables of %1 in the workbook are out of date.")
                                   .arg(toQt(result->analysis)));
                       }
                   }
               });
}

} // namespace

void addExportActions(Document& document, ResultsPane& results, Viewport& viewport, QMenu& menu) {
    QWidget* window = menu.parentWidget();
    const auto add = [&](const char* name, const char* iconName, const QString& text,
                         const QKeySequence& keys, const std::function<void()>& act) {
        QAction* action = menu.addAction(icon(iconName), text, keys, window, act);
        action->setObjectName(name);
        return action;
    };
    add("reportPdf", "report", QObject::tr("Report as &PDF…"), QKeySequence::Print,
        [&, window] { exportReport(window, document, results, "pdf"); });
    add("reportHtml", "report", QObject::tr("Report as &HTML…"), {},
        [&, window] { exportReport(window, document, results, "html"); });
    QAction* workbook =
        add("workbook", "sheet", QObject::tr("All tables as &XLSX…"), QKeySequence("Ctrl+E"),
            [&, window] { exportWorkbook(window, document, results); });
    add("viewPicture", "picture", QObject::tr("The &view as PNG…"), {},
        [&] { viewport.exportPicture(); });
    workbook->setEnabled(false);
    QObject::connect(&results, &ResultsPane::listChanged, workbook,
                     [&results, workbook] { workbook->setEnabled(!results.all().empty()); });
}

} // namespace diapason
