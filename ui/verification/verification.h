#pragma once

#include "solver/core/progress.h"

#include <QStringList>

class QWidget;

namespace diapason {

struct Verification {
    QList<QStringList> rows; ///< The first is the header.
    int failures = 0;

    [[nodiscard]] QString markdown() const;
};

/// Runs the examples that resources/verification.json lists, and sets each result beside its
/// reference.
Verification verify(const Progress& progress = {});

void showVerification(QWidget* window);

} // namespace diapason
