#include "ui/report/report.h"

#include "solver/io/text/text_file.h"
#include "solver/results/result.h"
#include "ui/common/text.h"
#include "ui/document/document.h"

#include <QCoreApplication>
#include <QDate>

namespace diapason {

Html reportOf(const Document& document, const std::vector<SharedResult>& results) {
    const OnPaper paper;
    const Project& project = document.project();
    Html page(project.heading.title.empty() ? QObject::tr("Untitled")
                                            : toQt(project.heading.title));
    page.paragraph(
        QObject::tr("Diapason %1, %2. Units: %3.")
            .arg(QCoreApplication::applicationVersion(), QDate::currentDate().toString(Qt::ISODate),
                 toQt(unitSystemNames.at(static_cast<std::size_t>(project.heading.units)))));
    page.paragraph(toQt(project.heading.notes));
    addModel(page, document);
    for (const Analysis& analysis : project.analyses) {
        page.heading(2, QObject::tr("Results of %1").arg(toQt(analysis.name)));
        const auto found = std::ranges::find_if(results, [&](const SharedResult& result) {
            return result->analysis == analysis.name &&
                   document.sameModelAs(result->structure->project());
        });
        if (found != results.end()) {
            addResult(page, **found);
        } else {
            page.paragraph(QObject::tr("This analysis has no results for the model as it is now."));
        }
    }
    return page;
}

void writeReport(const QString& path, const Html& report) {
    writeFileAtomically(
        toPath(path),
        (path.endsWith(".pdf", Qt::CaseInsensitive) ? report.toPdf() : report.toHtml())
            .toStdString(),
        Durability::Buffered);
}

} // namespace diapason
