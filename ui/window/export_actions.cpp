#include "ui/window/export_actions.h"

#include "solver/io/results/workbook.h"
#include "ui/common/shown_table.h"
#include "ui/common/text.h"
#include "ui/document/new_items.h"
#include "ui/inputs/csv_export.h"
#include "ui/inputs/dialogs.h"
#include "ui/modelling/value_dialog.h"
#include "ui/properties/property_panel.h"
#include "ui/report/report.h"
#include "ui/results/results_pane.h"
#include "ui/viewport/viewport.h"

#include <QApplication>
#include <QMenu>

#include <QElapsedTimer>
#include <QProgressDialog>

namespace diapason {
namespace {

/// Plots are widgets, so this is on the window's thread, which it keeps alive. It works on copies,
/// as a run or a changed file may replace the originals meanwhile.
Html drawReport(QWidget* window, const Document& document, std::span<const SharedResult> results) {
    Document copy;
    copy.reset(document.project(), document.path());
    QProgressDialog dialog(QObject::tr("Drawing the report…"), QObject::tr("Cancel"), 0, 0, window);
    dialog.setWindowModality(Qt::WindowModal);
    QElapsedTimer clock;
    clock.start();
    return reportOf(copy, {results.begin(), results.end()}, [&] {
        if (clock.elapsed() > 300) {
            dialog.show();
            QApplication::processEvents();
        }
        if (dialog.wasCanceled()) {
            throw Cancelled();
        }
    });
}

void exportReport(QWidget* window, Document& document, const ResultsPane& results,
                  const QString& suffix) {
    commitTyping();
    exportFile(window, document, QObject::tr("report"),
               QObject::tr("%1 documents").arg(suffix.toUpper()), suffix, [&](const QString& path) {
                   const Html report = drawReport(window, document, results.all());
                   runWithProgress(
                       window, QObject::tr("Writing the report…"),
                       [&](const Progress& progress) { writeReport(path, report, progress); });
               });
}

void chooseContents(QWidget* window, Document& document) {
    commitTyping();
    const Project& project = document.project();
    Heading heading = project.heading;
    ReportSettings& report = heading.report;
    ValueDialog dialog(window, QObject::tr("Contents of the report"), heading.units);
    dialog.addText("reference", translated("Reference"), report.reference);
    dialog.addText("revision", translated("Revision"), report.revision);
    dialog.addText("author", translated("Prepared by"), report.author);
    dialog.addText("checker", translated("Checked by"), report.checker);
    dialog.addNote(QObject::tr("The governing results and the warnings are always given."));
    dialog.addFlag("model", translated("Model"), report.model);
    dialog.addFlag("sections", translated("Sections"), report.sections);
    dialog.addFlag("methods", translated("Methods"), report.methods);
    dialog.addFlag("pictures", translated("Diagrams and plots"), report.pictures);
    dialog.addFlag("tables", translated("Tables of results"), report.tables);
    // More would not fit on the screen. The project's own form lists any number.
    const Names analyses =
        project.analyses.size() <= 12 ? namesIn(project, ItemKind::Analysis) : Names{};
    std::map<std::string, bool> chosen;
    for (const std::string& name : analyses) {
        chosen[name] = !report.analyses || std::ranges::count(*report.analyses, name) > 0;
        dialog.addFlag("analysis " + toQt(name),
                       QObject::tr("Analysis %1").arg(toQt(name).replace('&', "&&")), chosen[name]);
    }
    dialog.run([&] {
        if (!analyses.empty()) {
            Names kept;
            std::ranges::copy_if(analyses, std::back_inserter(kept),
                                 [&](const std::string& name) { return chosen[name]; });
            report.analyses = kept == analyses ? std::nullopt : std::optional(kept);
        }
        document.replace({}, heading);
    });
}

void saveView(Document& document, const Viewport& viewport) {
    SavedView view = viewport.savedView();
    view.name = nameFor(document.project(), ItemKind::View);
    document.add(view);
    Q_EMIT document.noted(
        QObject::tr("The report will have this view, as %1.").arg(toQt(view.name)));
}

SharedResult withShownTables(const SharedResult& result) {
    const auto shown =
        std::make_shared<Result>(Result{result->analysis, result->structure, result->solution});
    shown->findings = result->findings;
    for (const Table& table : result->tables) {
        shown->tables.push_back(inShownUnits({result, &table}));
    }
    return shown;
}

void exportWorkbook(QWidget* window, Document& document, const ResultsPane& results) {
    // Held here, as a run may replace them meanwhile.
    std::vector<SharedResult> held = results.all();
    if (exportsAsShown()) {
        std::ranges::transform(held, held.begin(), withShownTables);
    }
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
    add("reportContents", "report", QObject::tr("&Contents of the report…"), {},
        [&, window] { chooseContents(window, document); });
    add("saveView", "saved-view", QObject::tr("&Add this view to the report"),
        QKeySequence("Ctrl+Shift+P"), [&] { saveView(document, viewport); });
    menu.addSeparator();
    QAction* workbook =
        add("workbook", "sheet", QObject::tr("All tables as &XLSX…"), QKeySequence("Ctrl+E"),
            [&, window] { exportWorkbook(window, document, results); });
    add("viewPicture", "picture", QObject::tr("The &view as PNG…"), {},
        [&] { viewport.exportPicture(); });
    QAction* asShown = menu.addAction(QObject::tr("Tables in the display &units"), &exportAsShown);
    asShown->setObjectName("exportAsShown");
    asShown->setCheckable(true);
    asShown->setChecked(exportsAsShown());
    workbook->setEnabled(false);
    QObject::connect(&results, &ResultsPane::listChanged, workbook,
                     [&results, workbook] { workbook->setEnabled(!results.all().empty()); });
}

} // namespace diapason
