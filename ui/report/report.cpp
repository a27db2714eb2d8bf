#include "ui/report/report.h"

#include "solver/io/text/text_file.h"
#include "solver/model/checks/cautions.h"
#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/common/words.h"
#include "ui/document/document.h"
#include "ui/report/methods.h"
#include "ui/report/pictures.h"
#include "ui/report/result_tables.h"
#include "ui/results/summary_view.h"

#include <QCoreApplication>
#include <QDate>
#include <QFileInfo>

namespace diapason {

namespace {

/// An analysis that the report covers, and its result; null if it has none that is up to date.
using Covered = std::pair<const Analysis*, const Result*>;

void addTitleBlock(Html& page, const Document& document) {
    const Heading& heading = document.project().heading;
    const ReportSettings& report = heading.report;
    page.facts(
        {{translated("Reference"), toQt(report.reference)},
         {translated("Revision"), toQt(report.revision)},
         {translated("Prepared by"), toQt(report.author)},
         {translated("Checked by"), toQt(report.checker)},
         {QObject::tr("Date"), QDate::currentDate().toString(Qt::ISODate)},
         {QObject::tr("File"), QFileInfo(document.path()).fileName()},
         {QObject::tr("Program"), "Diapason " + QCoreApplication::applicationVersion()},
         {translated("Units"), toQt(unitSystemNames.at(static_cast<std::size_t>(heading.units)))}},
        2);
    page.paragraph(toQt(heading.notes));
}

QStringList findingHeaders() {
    return {QObject::tr("Quantity"), QObject::tr("Value"), QObject::tr("Where")};
}

void addGoverning(Html& page, const Document& document, const std::vector<Covered>& covered) {
    QList<QStringList> rows{QStringList{translated("Analysis")} + findingHeaders()};
    QStringList warnings;
    for (const Problem& problem : document.problems()) {
        warnings.append(capitalised(inWords(problem, document.project())));
    }
    for (const Problem& caution : cautionsOf(document.project())) {
        warnings.append(capitalised(inWords(caution, document.project())));
    }
    for (const auto& [analysis, result] : covered) {
        QString name = toQt(analysis->name);
        if (result == nullptr) {
            warnings.append(
                name + ": " +
                QObject::tr("This analysis has no results for the model as it is now."));
            continue;
        }
        for (const std::string& warning : result->warnings) {
            warnings.append(name + ": " + capitalised(inWords(warning, *result)) + '.');
        }
        for (const Finding& finding : result->findings) {
            if (finding.isKey) {
                rows.append(QStringList{std::exchange(name, {})} +
                            cellsOf(finding, document.project().heading.units));
            }
        }
        if (!name.isEmpty()) {
            rows.append({name, capitalised(inWords(result->summary(), *result))});
        }
    }
    if (rows.size() > 1) {
        page.heading(3, QObject::tr("Governing results"));
        page.table(rows);
    }
    page.heading(3, QObject::tr("Warnings"));
    page.paragraph(warnings.isEmpty() ? QObject::tr("There are none.") : "");
    std::ranges::for_each(warnings, [&](const QString& text) { page.warning(text); });
}

void addAnalysis(Html& page, const Document& document, const Analysis& analysis,
                 const Result* result) {
    const Project& project = document.project();
    const ReportSettings& settings = project.heading.report;
    page.heading(2, QObject::tr("Results of %1").arg(toQt(analysis.name)));
    if (result == nullptr) {
        page.warning(QObject::tr("This analysis has no results for the model as it is now."));
        return;
    }
    QList<QStringList> rows{findingHeaders()};
    for (const Finding& finding : result->findings) {
        rows.append(cellsOf(finding, project.heading.units));
    }
    rows.size() > 1 ? page.table(rows)
                    : page.paragraph(capitalised(inWords(result->summary(), *result)) + '.');
    for (const std::string& warning : result->warnings) {
        page.warning(QObject::tr("Warning: %1").arg(inWords(warning, *result)));
    }
    if (settings.methods) {
        addMethod(page, project, analysis);
        page.paragraph(
            result->check().empty() ? "" : QObject::tr("Check: %1.").arg(toQt(result->check())));
    }
    if (settings.pictures) {
        page.heading(3, translated("Diagrams and plots"));
        addResultPictures(page, *result);
    }
    addSavedViews(page, document, result);
    if (settings.tables) {
        addResultTables(page, *result);
    }
}

} // namespace

Html reportOf(const Document& document, const std::vector<SharedResult>& results,
              const std::function<void()>& pulse) {
    const OnPaper paper;
    const Project& project = document.project();
    const ReportSettings& settings = project.heading.report;
    std::vector<Covered> covered;
    for (const Analysis* analysis : chosenFrom(project.analyses, settings.analyses)) {
        const auto found = std::ranges::find_if(results, [&](const SharedResult& result) {
            return result->analysis == analysis->name &&
                   document.sameModelAs(result->structure->project());
        });
        covered.emplace_back(analysis, found != results.end() ? found->get() : nullptr);
    }

    Html page(project.heading.title.empty() ? QObject::tr("Untitled")
                                            : toQt(project.heading.title));
    if (pulse) {
        page.pulse = [&] { paper.setAsideFor(pulse); };
    }
    addTitleBlock(page, document);
    addGoverning(page, document, covered);
    page.contents();
    if (settings.model) {
        addModel(page, document);
    } else if (std::ranges::count(project.views, "", &SavedView::analysis) > 0) {
        page.heading(2, QObject::tr("Model"));
    }
    addSavedViews(page, document, nullptr);
    if (settings.sections && document.problems().empty()) {
        addSections(page, project);
    }
    if (settings.methods && !covered.empty()) {
        addConventions(page, project);
    }
    for (const auto& [analysis, result] : covered) {
        addAnalysis(page, document, *analysis, result);
    }
    page.pulse = nullptr;
    return page;
}

void writeReport(const QString& path, const Html& report, const Progress& progress) {
    const QByteArray bytes =
        path.endsWith(".pdf", Qt::CaseInsensitive) ? report.toPdf() : report.toHtml();
    progress.report(1);
    writeFileAtomically(toPath(path), bytes.toStdString(), Durability::Buffered);
}

} // namespace diapason
