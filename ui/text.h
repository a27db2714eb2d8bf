#pragma once

#include "solver/model/units.h"

#include <QIcon>
#include <QLabel>
#include <QString>

namespace diapason {

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A value to be read at a glance, with its unit.
inline QString withUnit(double value, Quantity quantity, UnitSystem units) {
    const bool whole = std::abs(value) >= 1e3 && std::abs(value) < 1e7;
    return (QString::number(value + 0.0, whole ? 'f' : 'g', whole ? 0 : 4) + ' ' +
            toQt(unitOf(quantity, units)))
        .trimmed();
}

/// A wrapping label in which a name such as <b> stays text.
inline QLabel* plainLabel(const QString& text = {}) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

inline QIcon icon(std::string_view name) {
    return QIcon(":/resources/icons/" + toQt(name) + ".svg");
}

} // namespace diapason
