#include "ui/common/text.h"

#include "solver/results/mass_properties.h"

#include <QBuffer>
#include <QMenu>
#include <QToolBar>

namespace diapason {

QString pointText(const std::array<double, 3>& point, UnitSystem units) {
    const auto part = [&](std::size_t axis) {
        return QString::number(point.at(axis) + 0.0, 'g', 5);
    };
    return QString("(%1, %2, %3) %4")
        .arg(part(0), part(1), part(2), toQt(unitOf(Quantity::Length, units)));
}

QString massText(const MassProperties& mass, const Project& project) {
    const UnitSystem units = project.heading.units;
    const auto centred = [&](const QString& text) {
        const QString total = text.arg(withUnit(mass.total, Quantity::Mass, units));
        return mass.total > 0
                   ? QObject::tr("%1, centred at %2").arg(total, pointText(mass.centre, units))
                   : total;
    };
    for (const Analysis& analysis : project.analyses) {
        if (const auto* wheel = std::get_if<CyclicAnalysis>(&analysis.type)) {
            return QObject::tr("%1; wheel of %2 sectors %3")
                .arg(centred(QObject::tr("Mass of one sector %1")))
                .arg(wheel->sectors)
                .arg(withUnit(wheel->sectors * mass.total, Quantity::Mass, units));
        }
    }
    return centred(QObject::tr("Mass %1"));
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* bannerLabel(const QColor& colour, const QString& text) {
    QLabel* label = plainLabel(text);
    QPalette tinted;
    tinted.setColor(QPalette::Window, faded(colour, 55));
    label->setPalette(tinted);
    label->setAutoFillBackground(true);
    label->setMargin(5);
    return label;
}

QToolButton* toolButton(std::string_view name, const QString& text, const QString& tip) {
    auto* result = new QToolButton;
    result->setObjectName(toQt(name));
    result->setIcon(icon(name));
    result->setText(text);
    result->setToolTip(tip);
    result->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    result->setAutoRaise(true);
    return result;
}

QToolButton* addMenuButton(QToolBar& toolBar, QMenu& menu) {
    toolBar.addAction(menu.menuAction());
    auto* button = qobject_cast<QToolButton*>(toolBar.widgetForAction(menu.menuAction()));
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QByteArray pngOf(const QImage& image) {
    QBuffer file;
    image.save(&file, "PNG");
    return file.data();
}

} // namespace diapason
