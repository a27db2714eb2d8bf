#pragma once

#include "ui/report/html.h"
#include "ui/scene/scene.h"

namespace diapason {

class Document;

/// From the usual side, each as wide as the page; but two to a row if they are `small`, or the
/// structure is much taller than wide.
void addPictures(Html& page, const Project& project, const std::vector<Drawing>& drawings,
                 bool small);

/// The saved views of a result; or with none, those of the model.
void addSavedViews(Html& page, const Document& document, const Result* result);

/// The shapes, the diagrams, the contours and the plots of a result.
void addResultPictures(Html& page, const Result& result);

} // namespace diapason
