#pragma once

#include "ui/common/display_units.h"
#include "ui/common/language.h"
#include "ui/common/theme.h"

#include <QFile>

#include <QLabel>
#include <QString>
#include <QToolButton>

class QToolBar;

namespace diapason {

struct MassProperties;
struct Project;

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

template <class Strings>
QStringList toQtList(const Strings& strings) {
    QStringList list;
    for (const auto& string : strings) {
        list.append(toQt(string));
    }
    return list;
}

inline std::string toPath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

/// A stored value, to be read at a glance in its display unit.
inline QString withUnit(double value, const ShownUnit& unit) {
    return (figureOf(unit.factor * value, 4) + ' ' + unit.symbol).trimmed();
}

inline QString withUnit(double value, Quantity quantity, UnitSystem units) {
    return withUnit(value, shownUnit(quantity, units));
}

QString pointText(const std::array<double, 3>& point, UnitSystem units);

/// For a model with a cyclic analysis, it gives the whole wheel's mass too.
QString massText(const MassProperties& mass, const Project& project);

inline QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

/// A wrapping label in which a name such as <b> stays text.
QLabel* plainLabel(const QString& text = {});
/// The same, on a tint that suits both themes.
QLabel* bannerLabel(const QColor& colour, const QString& text = {});

/// `name` is its icon and its object name.
QToolButton* toolButton(std::string_view name, const QString& text, const QString& tip);
/// A button that drops the menu down.
QToolButton* addMenuButton(QToolBar& toolBar, QMenu& menu);

QByteArray pngOf(const QImage& image);

} // namespace diapason
