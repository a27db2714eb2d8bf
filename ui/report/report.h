#pragma once

#include "solver/core/progress.h"
#include "ui/document/runner.h"
#include "ui/report/html.h"

namespace diapason {

class Document;

/// The parts that the project asks for, with those of `results` that are of the model as it is now.
Html reportOf(const Document& document, const std::vector<SharedResult>& results,
              const std::function<void()>& pulse = {});

/// As PDF if the path ends in .pdf, and otherwise as HTML. Throws FileError.
void writeReport(const QString& path, const Html& report, const Progress& progress = {});

// The parts of a report.
void addModel(Html& page, const Document& document);
void addSections(Html& page, const Project& project);

} // namespace diapason
